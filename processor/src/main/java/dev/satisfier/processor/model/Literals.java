package dev.satisfier.processor.model;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TextConversions;
import dev.satisfier.internal.value.ValueText;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Values that annotations give as text. */
public final class Literals {
  private Literals() {}

  /**
   * Returns the value of {@code type} that the text spells, or null. A number is a {@link
   * BigDecimal} that need not fit the type, and an enum constant is its name.
   */
  public static @Nullable Object parse(ValueType type, String text) {
    return switch (type.category()) {
      case TEXT -> text;
      case NUMBER -> number(text);
      case TIME -> type.time().parse(text);
      case ENUM -> type.constants().contains(text) ? text : null;
      default -> null;
    };
  }

  /** Like {@link #parse}, but null for a number that the type cannot hold. */
  public static @Nullable Object parseExactly(ValueType type, String text) {
    Object value = parse(type, text);
    return value instanceof BigDecimal number && !type.number().holds(number) ? null : value;
  }

  /** Returns a key that is equal for values that are, such as 1.0 and 1.00. */
  public static Object keyOf(Object value) {
    return value instanceof Number number ? Numbers.canonical(number) : value;
  }

  /** Returns how a report shows a parsed value. */
  public static String show(ValueType type, Object value) {
    return type.is(ValueType.Category.ENUM) ? value.toString() : ValueText.of(value);
  }

  /** A bound is rounded and spelt out in places, so its exponent is limited like its digits. */
  public static @Nullable BigDecimal number(String text) {
    BigDecimal value = TextConversions.number(text);
    return value != null && Math.abs((long) value.scale()) <= TextConversions.MAX_DIGITS
        ? value
        : null;
  }
}
