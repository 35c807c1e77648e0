package dev.satisfier.blackbox.shapes.random;

import java.util.Objects;

/** Thrown by an oracle. Failures of one kind are counted together, and only one is shown. */
final class Broken extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String kind;

  Broken(String kind, String detail) {
    super(detail);
    this.kind = kind;
  }

  static void unlessEqual(Object expected, Object actual, String kind) {
    if (!Objects.equals(expected, actual)) {
      throw new Broken(kind, "expected " + expected + "\nbut got  " + actual);
    }
  }
}
