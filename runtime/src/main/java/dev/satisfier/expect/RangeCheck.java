package dev.satisfier.expect;

import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TimeType;
import dev.satisfier.internal.value.ValueText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds for a value between two bounds, of which one may be left out. */
final class RangeCheck extends SingleReasonCheck {
  // Exact for any two doubles, and keeps 1e999999999 from being written out.
  private static final MathContext WIDE = new MathContext(2000);

  private final Reason reason;
  private final @Nullable Bound min;
  private final boolean minOpen;
  private final @Nullable Bound max;
  private final boolean maxOpen;
  private final Object sample;

  private RangeCheck(
      Reason reason, @Nullable Object min, boolean minOpen, @Nullable Object max, boolean maxOpen) {
    this.reason = reason;
    this.min = min == null ? null : Bound.of(min);
    this.minOpen = minOpen;
    this.max = max == null ? null : Bound.of(max);
    this.maxOpen = maxOpen;
    this.sample = Objects.requireNonNull(min != null ? min : max, "bound");
    if (isNaN(min) || isNaN(max)) {
      throw new IllegalArgumentException("A bound of " + reason.code() + " must not be NaN");
    }
    if (min != null && max != null && !precedes(compare(min, max), minOpen || maxOpen)) {
      throw new IllegalArgumentException("No value is in " + reason.expected());
    }
  }

  static RangeCheck between(String code, Object min, boolean minOpen, Object max, boolean maxOpen) {
    String from = ValueText.of(Objects.requireNonNull(min, "min"));
    String to = ValueText.of(Objects.requireNonNull(max, "max"));
    return new RangeCheck(
        Reason.range(code, from, minOpen, to, maxOpen), min, minOpen, max, maxOpen);
  }

  static RangeCheck above(Reason reason, Object bound, boolean open) {
    return new RangeCheck(reason, bound, open, null, false);
  }

  static RangeCheck below(Reason reason, Object bound, boolean open) {
    return new RangeCheck(reason, null, false, bound, open);
  }

  static RangeCheck gt(Object bound) {
    return above(Reason.of("gt", Reason.shown(bound)), bound, true);
  }

  static RangeCheck ge(Object bound) {
    return above(Reason.of("ge", Reason.shown(bound)), bound, false);
  }

  static RangeCheck lt(Object bound) {
    return below(Reason.of("lt", Reason.shown(bound)), bound, true);
  }

  static RangeCheck le(Object bound) {
    return below(Reason.of("le", Reason.shown(bound)), bound, false);
  }

  static RangeCheck closeTo(Number value, Number tolerance) {
    Reason reason = Reason.of("closeTo", Numbers.text(value), Numbers.text(tolerance));
    if (!Numbers.isFinite(value)
        || !Numbers.isFinite(tolerance)
        || Numbers.compare(tolerance, 0) < 0) {
      throw new IllegalArgumentException(
          reason.expected() + " needs a finite value and a finite tolerance that is not negative");
    }
    BigDecimal middle = Numbers.decimal(value);
    BigDecimal reach = Numbers.decimal(tolerance);
    return new RangeCheck(
        reason, middle.subtract(reach, WIDE), false, middle.add(reach, WIDE), false);
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual != null
        && fits(actual)
        && !isNaN(actual)
        && (min == null || precedes(min.compareWith(actual), minOpen))
        && (max == null || precedes(-max.compareWith(actual), maxOpen));
  }

  @Override
  public Reason reason() {
    return reason;
  }

  @Override
  public Reason reasonFor(@Nullable Object actual) {
    if (actual == null || fits(actual)) {
      return super.reasonFor(actual);
    } else if (sample instanceof Number) {
      return Reason.type("number");
    }
    Class<?> type =
        sample instanceof Enum<?> constant ? constant.getDeclaringClass() : sample.getClass();
    return Reason.typeNamed(ValueText.nameOf(type));
  }

  private boolean fits(Object actual) {
    if (sample instanceof Number) {
      return actual instanceof Number;
    } else if (sample.getClass() == actual.getClass()) {
      return true;
    }
    // Only compareTo knows which other classes it takes: a Date takes a Timestamp.
    try {
      compare(sample, actual);
      return true;
    } catch (ClassCastException e) {
      return false;
    }
  }

  private static int compare(Object bound, Object value) {
    return Integer.signum(
        bound instanceof Number a && value instanceof Number b
            ? Numbers.compare(a, b)
            : TimeType.compare((Comparable<?>) bound, value));
  }

  private static boolean precedes(int order, boolean strictly) {
    return strictly ? order < 0 : order <= 0;
  }

  private static boolean isNaN(@Nullable Object value) {
    return value instanceof Number number && Numbers.isNaN(number);
  }

  /**
   * A bound with its nearest double and float. Rounding keeps order, so only a value that rounds to
   * the same one needs its decimal worked out, which is slow.
   */
  private record Bound(Object value, double nearDouble, float nearFloat) {
    static Bound of(Object value) {
      if (!(value instanceof Number number) || !Numbers.isFinite(number)) {
        return new Bound(value, Double.NaN, Float.NaN);
      }
      String decimal = Numbers.decimal(number).toString();
      return new Bound(value, Double.parseDouble(decimal), Float.parseFloat(decimal));
    }

    int compareWith(Object actual) {
      double gap = 0;
      if (actual instanceof Integer || actual instanceof Long || actual instanceof Double) {
        gap = nearDouble - ((Number) actual).doubleValue();
      } else if (actual instanceof Float single) {
        gap = nearFloat - single;
      }
      return gap < 0 ? -1 : gap > 0 ? 1 : compare(value, actual);
    }
  }
}
