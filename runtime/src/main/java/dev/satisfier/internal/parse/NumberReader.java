package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.internal.value.TextConversions;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads numbers without cutting or wrapping them. */
final class NumberReader extends ValueReader {
  /** The numeric {@link ScalarType}s, by the same names, with the range of each. */
  private enum Target {
    BYTE(Byte.MIN_VALUE, Byte.MAX_VALUE),
    SHORT(Short.MIN_VALUE, Short.MAX_VALUE),
    INT(Integer.MIN_VALUE, Integer.MAX_VALUE),
    LONG(Long.MIN_VALUE, Long.MAX_VALUE),
    BIG_INTEGER(0, 0),
    FLOAT(0, 0),
    DOUBLE(0, 0),
    BIG_DECIMAL(0, 0),
    NUMBER(0, 0);

    final long min;
    final long max;

    Target(long min, long max) {
      this.min = min;
      this.max = max;
    }

    boolean isIntegral() {
      return compareTo(BIG_INTEGER) <= 0;
    }
  }

  private final Target target;
  private final boolean isPrimitive;

  NumberReader(ScalarType type, boolean isPrimitive) {
    this.target = Target.valueOf(type.name());
    this.isPrimitive = isPrimitive;
  }

  @Override
  @Nullable Object zero() {
    return isPrimitive ? convert(0) : null;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    if (target == Target.INT && input instanceof Integer) {
      return input;
    }
    Number number = input instanceof Number given ? given : null;
    if (parser.convertsText() && input instanceof CharSequence text) {
      number = TextConversions.number(text);
    }
    if (number == null || (target.isIntegral() && !Numbers.isInteger(number))) {
      return parser.refuse(Reason.type(target.isIntegral() ? "integer" : "number"), input);
    }
    Object value = convert(number);
    if (value == null) {
      return parser.refuse(tooLarge(), input);
    }
    return target.isIntegral() && mayHaveLostDigits(number)
        ? parser.refuse(Reason.of("type.inexact").expecting("integer"), input)
        : value;
  }

  /** Returns whether the number is so large that several integers round to this float or double. */
  private static boolean mayHaveLostDigits(Number number) {
    return (number instanceof Double wide && Math.abs(wide) >= 0x1p53)
        || (number instanceof Float narrow && Math.abs(narrow) >= 0x1p24);
  }

  private @Nullable Object convert(Number number) {
    return switch (target) {
      case BYTE, SHORT, INT, LONG -> whole(number);
      case BIG_INTEGER -> bigInteger(number);
      case FLOAT, DOUBLE -> floating(number);
      case BIG_DECIMAL -> Numbers.isFinite(number) ? Numbers.decimal(number) : null;
      case NUMBER -> number;
    };
  }

  private @Nullable Object whole(Number number) {
    if (!Numbers.fitsLongType(number)
        && (Numbers.compare(number, target.min) < 0 || Numbers.compare(number, target.max) > 0)) {
      return null;
    }
    long value =
        Numbers.fitsLongType(number) ? number.longValue() : (Long) Numbers.canonical(number);
    if (value < target.min || value > target.max) {
      return null;
    }
    return switch (target) {
      case BYTE -> (Object) (byte) value;
      case SHORT -> (Object) (short) value;
      case INT -> (Object) (int) value;
      default -> (Object) value;
    };
  }

  private static @Nullable BigInteger bigInteger(Number number) {
    BigDecimal value = Numbers.decimal(number);
    if (value.signum() == 0) {
      return BigInteger.ZERO;
    }
    // A few bytes such as 1e999999999 must not become a billion digits.
    return value.scale() < -TextConversions.MAX_DIGITS ? null : value.toBigInteger();
  }

  private @Nullable Object floating(Number number) {
    boolean isFloat = target == Target.FLOAT;
    if (!Numbers.isFinite(number)
        || (isFloat ? number instanceof Float : number instanceof Double)) {
      return isFloat ? (Object) number.floatValue() : (Object) number.doubleValue();
    }
    // By way of text, which rounds once and correctly on every JDK.
    String text = Numbers.decimal(number).toString();
    Number value = isFloat ? (Number) Float.valueOf(text) : (Number) Double.valueOf(text);
    return Double.isFinite(value.doubleValue()) ? value : null;
  }

  private Reason tooLarge() {
    String range =
        switch (target) {
          case BIG_INTEGER ->
              "(-1E+" + TextConversions.MAX_DIGITS + "...1E+" + TextConversions.MAX_DIGITS + ")";
          case FLOAT ->
              "[" + Numbers.text(-Float.MAX_VALUE) + "..." + Numbers.text(Float.MAX_VALUE) + "]";
          case DOUBLE ->
              "[" + Numbers.text(-Double.MAX_VALUE) + "..." + Numbers.text(Double.MAX_VALUE) + "]";
          case BIG_DECIMAL, NUMBER -> "(-Infinity...Infinity)";
          default -> "[" + target.min + "..." + target.max + "]";
        };
    return Reason.of(target.isIntegral() ? "type.integerIn" : "type.numberIn", range)
        .expecting(range);
  }

  @Override
  DirectScalar.@Nullable Kind directKind() {
    return DirectScalar.Kind.like(target);
  }
}
