package dev.satisfier.processor.read.annotations;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Literals;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.RangeBound;
import dev.satisfier.processor.model.RangeEnd;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.ValueType;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads the ends of a range. One that cannot be read is left out, and the verifier says why. */
public final class BoundReader {
  private static final int FLOAT_DIGITS = 6;

  private BoundReader() {}

  public static Rule.Range range(AnnotationUse use, ValueType type) {
    return new Rule.Range(end(RangeEnd.LOWER, use, type), end(RangeEnd.UPPER, use, type));
  }

  public static @Nullable RangeBound fromText(String text, boolean open, ValueType type) {
    return Literals.parse(type, text) instanceof Comparable<?> value
        ? new RangeBound(value, open, Literals.show(type, value), text)
        : null;
  }

  private static @Nullable RangeBound end(RangeEnd end, AnnotationUse use, ValueType type) {
    Double number = end.numberIn(use);
    boolean open = end.isOpenIn(use);
    if (number == null) {
      return end.textIn(use).isEmpty() ? null : fromText(end.textIn(use), open, type);
    } else if (!Double.isFinite(number) || !type.is(ValueType.Category.NUMBER)) {
      return null;
    } else if (type.number().isIntegral() && Math.abs(number) == 0x1p63) {
      // That is what the limits of a long become as doubles.
      BigDecimal limit = BigDecimal.valueOf(number > 0 ? Long.MAX_VALUE : Long.MIN_VALUE);
      return new RangeBound(limit, open, limit.toString());
    }
    Number meant = asWritten(number, type.number());
    return new RangeBound(Numbers.decimal(meant), open, Numbers.text(meant));
  }

  /**
   * The compiler widens {@code 0.3f} to 0.30000001192092896, and {@code 1e11f} to 99999997952. A
   * bound that is exactly a float means that float's shortest decimal where the value is a float
   * too, or where it is so short that it was written as one. A whole number is taken at its word by
   * the types that a float widens to exactly.
   */
  private static Number asWritten(double number, NumberType target) {
    float narrow = (float) number;
    boolean isLiteral =
        number == Math.rint(number) && (target.isIntegral() || target == NumberType.DOUBLE);
    boolean meansFloat =
        narrow == number
            && (target == NumberType.FLOAT
                || (!isLiteral && Numbers.decimal(narrow).precision() <= FLOAT_DIGITS));
    if (meansFloat || Math.abs(number) == Float.MAX_VALUE) {
      return narrow;
    }
    return number;
  }
}
