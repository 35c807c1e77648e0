package dev.satisfier.processor.regex;

import java.util.HashSet;
import java.util.Set;

/** The {@code int} variables in scope, so that each is declared where it is first assigned. */
final class Locals {
  private final Set<String> declared = new HashSet<>();

  /** Returns the left side of an assignment to {@code name}. */
  String assign(String name) {
    return declared.add(name) ? "int " + name : name;
  }

  /** Returns the scope of a block that opens here. */
  Locals inner() {
    Locals inner = new Locals();
    inner.declared.addAll(declared);
    return inner;
  }
}
