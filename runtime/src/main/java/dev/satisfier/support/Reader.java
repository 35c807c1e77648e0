package dev.satisfier.support;

import org.jspecify.annotations.Nullable;

/** Turns one non-null node of a tree into a value of some type. */
abstract class Reader {
  /** What is read from a node that has been reported as unusable. */
  static final Object FAILED = new Object();

  /** Returns the value, {@link #FAILED}, or a {@link Reading} that will give one of these. */
  abstract Object read(Object input, Parser parser);

  /** Returns the value that stands for null, if null is allowed. */
  @Nullable Object empty() {
    return null;
  }

  /** A container with stand-ins for the parts that failed. Its size can still be checked. */
  static final class Incomplete {
    final Object container;

    Incomplete(Object container) {
      this.container = container;
    }
  }
}
