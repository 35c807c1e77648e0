package dev.satisfier.internal.value;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the numbers and booleans that forms, CSV files and environment variables hold as text. */
public final class TextConversions {
  /** Parsing takes quadratic time in the number of digits. */
  public static final int MAX_DIGITS = 1000;

  private TextConversions() {}

  /** Returns the decimal number that the whole text spells in ASCII, or null. */
  public static @Nullable BigDecimal number(CharSequence text) {
    if (text.length() > MAX_DIGITS || !text.chars().allMatch(c -> c < 0x80)) {
      return null;
    }
    try {
      return new BigDecimal(text.toString());
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Returns the boolean for exactly "true" or "false", in any case, or null. */
  public static @Nullable Boolean bool(CharSequence text) {
    return switch (text.length() > 5 ? "" : text.toString().toLowerCase(Locale.ROOT)) {
      case "true" -> Boolean.TRUE;
      case "false" -> Boolean.FALSE;
      default -> null;
    };
  }
}
