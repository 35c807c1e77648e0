package dev.satisfier.processor.model;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TimeType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * One end of a range: a {@link BigDecimal} or a {@code java.time} value, and how to show it.
 *
 * @param source a text that parses to it, which the shown text of a far-off year does not
 */
public record RangeBound(Comparable<?> value, boolean open, String text, String source) {
  public RangeBound(Comparable<?> value, boolean open, String text) {
    this(value, open, text, text);
  }

  /** Compares a parsed value of the same kind with this bound. */
  public int compareWith(Object other) {
    return other instanceof Number number
        ? Numbers.compare(number, (Number) value)
        : -Integer.signum(TimeType.compare(value, other));
  }

  public BigDecimal decimal() {
    return (BigDecimal) value;
  }

  /** Returns whether no value is at or above this lower bound and at or below {@code upper}. */
  public boolean leavesNothingUpTo(@Nullable RangeBound upper) {
    if (upper == null) {
      return false;
    }
    int order = upper.compareWith(value);
    return order > 0 || (order == 0 && (open || upper.open));
  }

  /** Returns the outermost integer that is inside this bound. */
  public BigDecimal integerEdge(boolean isLower) {
    BigDecimal edge = decimal().setScale(0, isLower ? RoundingMode.CEILING : RoundingMode.FLOOR);
    return admits(edge, isLower) ? edge : edge.add(BigDecimal.valueOf(isLower ? 1 : -1));
  }

  /** Returns whether every value of an integer type is inside this bound. */
  public boolean admitsAll(NumberType number, boolean isLower) {
    return number.isFixed()
        && (isLower
            ? integerEdge(true).compareTo(number.min()) <= 0
            : integerEdge(false).compareTo(number.max()) >= 0);
  }

  public boolean admits(Object other, boolean isLower) {
    int order = compareWith(other);
    return order == 0 ? !open : (order > 0) == isLower;
  }
}
