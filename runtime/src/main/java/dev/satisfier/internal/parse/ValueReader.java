package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/** Turns one non-null node of a tree into a value of some type. */
abstract class ValueReader {
  /** What is read from a node that has been reported as unusable. */
  static final Object FAILED = new Object();

  /** What is read from a node that stands for null, as when a converter returns null. */
  static final Object NULL = new Object();

  private @Nullable Class<?> plainType;

  /**
   * Returns the value, {@link #FAILED}, {@link #NULL}, or a {@link ParseFrame} that will give one.
   */
  abstract Object read(Object input, TreeParser parser);

  /** Like {@link #read}, for null or a missing key. {@link #NULL} leaves it to the rule on null. */
  Object readAbsent(TreeParser parser, boolean missing) {
    return NULL;
  }

  InputKind kind() {
    return InputKind.SCALAR;
  }

  /** Returns what a direct reading may take this reader's values for, if they are that simple. */
  DirectScalar.@Nullable Kind directKind() {
    return null;
  }

  /** Returns the type, if it has no parts and nothing but the type says how it is read. */
  @Nullable Class<?> plainType() {
    return plainType;
  }

  ValueReader ofPlainType(Class<?> type) {
    plainType = type;
    return this;
  }

  /** Returns whether null counts as not being there: as a missing key, or as no element. */
  boolean skipsNull() {
    return false;
  }

  /** Returns whether user's code makes the value, so that its parts have not been checked yet. */
  boolean makesUncheckedParts() {
    return false;
  }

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
