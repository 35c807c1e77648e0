package dev.satisfier.processor.rule;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TimeType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One end of a range: a {@link BigDecimal} or a {@code java.time} value, and how to show it.
 *
 * @param source a text that parses to it, which the shown text of a far-off year does not
 */
record Bound(Comparable<?> value, boolean open, String text, String source) {
  Bound(Comparable<?> value, boolean open, String text) {
    this(value, open, text, text);
  }

  /** Compares a parsed value of the same kind with this bound. */
  int compareWith(Object other) {
    return other instanceof Number number
        ? Numbers.compare(number, (Number) value)
        : -Integer.signum(TimeType.compare(value, other));
  }

  BigDecimal decimal() {
    return (BigDecimal) value;
  }

  /** Returns whether no value is at or above this lower bound and at or below {@code upper}. */
  boolean leavesNothingUpTo(@Nullable Bound upper) {
    if (upper == null) {
      return false;
    }
    int order = upper.compareWith(value);
    return order > 0 || (order == 0 && (open || upper.open));
  }
}
