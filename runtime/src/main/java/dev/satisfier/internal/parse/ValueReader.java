package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/** Turns one non-null node of a tree into a value of some type. */
abstract class ValueReader {
  /** What is read from a node that has been reported as unusable. */
  static final Object FAILED = new Object();

  /** Returns the value, {@link #FAILED}, or a {@link ParseFrame} that will give one of these. */
  abstract Object read(Object input, TreeParser parser);

  /** Returns the value that stands for null, if null is allowed. */
  @Nullable Object empty() {
    return null;
  }

  /** Returns what a field of the type starts as, if the type is primitive, and else null. */
  @Nullable Object zero() {
    return null;
  }

  /** Returns whether the input may have a secret in it, which nothing marks before it is read. */
  boolean mayHoldSecrets() {
    return false;
  }

  /** Returns a reader that passes over some keys of the objects that it reads. */
  ValueReader filteredBy(IgnoredKeys filter) {
    return this;
  }

  /** A container with stand-ins for the parts that failed. Its size can still be checked. */
  static final class Incomplete {
    final Object container;

    Incomplete(Object container) {
      this.container = container;
    }
  }
}
