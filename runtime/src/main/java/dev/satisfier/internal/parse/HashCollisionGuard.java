package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps input from filling a hash table with values of one hash code, which takes quadratic time. A
 * record's hash code is easy to steer.
 */
final class HashCollisionGuard {
  private static final int MAX_SHARING = 1000;

  static final Reason CROWDED = Reason.of("unique.hash", MAX_SHARING);

  private final @Nullable Map<Integer, Integer> counts;

  /** Takes the most values that the table will get, or 0 if it does not hash them. */
  HashCollisionGuard(int size) {
    this.counts = size > MAX_SHARING ? new HashMap<>() : null;
  }

  boolean admits(@Nullable Object value) {
    // A hash table sorts texts and numbers that collide.
    return counts == null
        || value == null
        || value instanceof String
        || value instanceof Number
        || counts.merge(value.hashCode(), 1, Integer::sum) <= MAX_SHARING;
  }
}
