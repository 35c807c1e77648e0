package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/**
 * What a user's rule threw while input was read, before any fault. {@code test} checks a
 * container's own rules before those of its parts, but a parser must read the parts first. So the
 * exception waits, and is dropped if a place around it breaks a rule, since {@code test} would have
 * stopped there.
 */
final class PostponedException {
  private @Nullable Throwable thrown;

  /** The depth of the outermost place around the rule that has been finished so far. */
  private int depth;

  /** Keeps the first exception, of a rule at a place of this depth. */
  void keep(Throwable exception, int placeDepth) {
    if (thrown == null) {
      thrown = exception;
      depth = placeDepth;
    }
  }

  /** Notes that a place has been read and checked. */
  void finishPlace(int placeDepth, boolean brokeOwnRule) {
    if (thrown != null && placeDepth < depth) {
      depth = placeDepth;
      thrown = brokeOwnRule ? null : thrown;
    }
  }

  boolean isEmpty() {
    return thrown == null;
  }

  void throwIfAny() {
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }
}
