package dev.satisfier.processor.model;

import dev.satisfier.internal.value.Numbers;
import java.math.BigDecimal;

/** The number types that get code of their own. */
public enum NumberType {
  BYTE(Byte.MIN_VALUE, Byte.MAX_VALUE),
  SHORT(Short.MIN_VALUE, Short.MAX_VALUE),
  INT(Integer.MIN_VALUE, Integer.MAX_VALUE),
  LONG(Long.MIN_VALUE, Long.MAX_VALUE),
  BIG_INTEGER(0, 0),
  FLOAT(0, 0),
  DOUBLE(0, 0),
  BIG_DECIMAL(0, 0),
  /** Any other {@code Number}, whose type is only known at run time. */
  OTHER(0, 0);

  private final long min;
  private final long max;

  NumberType(long min, long max) {
    this.min = min;
    this.max = max;
  }

  static NumberType of(String className) {
    return switch (className) {
      case "byte", "java.lang.Byte" -> BYTE;
      case "short", "java.lang.Short" -> SHORT;
      case "int", "java.lang.Integer" -> INT;
      case "long", "java.lang.Long" -> LONG;
      case "float", "java.lang.Float" -> FLOAT;
      case "double", "java.lang.Double" -> DOUBLE;
      case "java.math.BigInteger" -> BIG_INTEGER;
      case "java.math.BigDecimal" -> BIG_DECIMAL;
      default -> OTHER;
    };
  }

  /** Returns whether it is an integer type with a least and a greatest value. */
  public boolean isFixed() {
    return min != max;
  }

  public boolean isIntegral() {
    return isFixed() || this == BIG_INTEGER;
  }

  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  public BigDecimal min() {
    return BigDecimal.valueOf(min);
  }

  public BigDecimal max() {
    return BigDecimal.valueOf(max);
  }

  /** Returns the float or double that is nearest to {@code value}, which may be infinite. */
  public Number nearest(BigDecimal value) {
    return this == FLOAT
        ? (Number) Float.valueOf(value.toString())
        : (Number) Double.valueOf(value.toString());
  }

  /** Returns whether some value of this type equals {@code value}. */
  public boolean holds(BigDecimal value) {
    if (isFloating()) {
      return Numbers.equal(nearest(value), value);
    }
    boolean inside = !isFixed() || (value.compareTo(min()) >= 0 && value.compareTo(max()) <= 0);
    return inside && (!isIntegral() || Numbers.isInteger(value));
  }
}
