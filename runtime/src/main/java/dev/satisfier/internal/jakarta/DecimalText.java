package dev.satisfier.internal.jakarta;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A number in the syntax of {@link BigDecimal}, whose own constructor takes quadratic time.
 *
 * @param digits the unscaled value in ASCII without leading zeros, so empty for zero
 */
public record DecimalText(int signum, String digits, long scale) {
  private static final long NO_EXPONENT = Long.MIN_VALUE;

  public static @Nullable DecimalText parse(CharSequence text) {
    StringBuilder digits = new StringBuilder();
    boolean anyDigit = false;
    boolean afterPoint = false;
    long scale = 0;
    for (int i = afterSign(text, 0); i < text.length(); i++) {
      char c = text.charAt(i);
      int digit = Character.digit(c, 10);
      if (digit >= 0) {
        anyDigit = true;
        scale += afterPoint ? 1 : 0;
        if (digit > 0 || digits.length() > 0) {
          digits.append(digit);
        }
      } else if (c == '.' && !afterPoint) {
        afterPoint = true;
      } else {
        long exponent = c == 'e' || c == 'E' ? exponent(text, i + 1) : NO_EXPONENT;
        if (exponent == NO_EXPONENT) {
          return null;
        }
        scale -= exponent;
        break;
      }
    }
    if (!anyDigit || scale != (int) scale) {
      return null;
    }
    int signum = digits.length() == 0 ? 0 : text.charAt(0) == '-' ? -1 : 1;
    return new DecimalText(signum, digits.toString(), scale);
  }

  /** Returns the number of digits before the point, which is negative for 0.01. */
  public long magnitude() {
    return Math.max(1, digits.length()) - scale;
  }

  public int compareWith(BigDecimal other) {
    if (signum != other.signum() || signum == 0) {
      return Integer.compare(signum, other.signum());
    }
    int order = Long.compare(magnitude(), (long) other.precision() - other.scale());
    String theirs = other.unscaledValue().abs().toString();
    for (int i = 0; order == 0 && i < Math.max(digits.length(), theirs.length()); i++) {
      order = Character.compare(digitAt(digits, i), digitAt(theirs, i));
    }
    return signum * order;
  }

  private static char digitAt(String digits, int index) {
    return index < digits.length() ? digits.charAt(index) : '0';
  }

  private static long exponent(CharSequence text, int start) {
    int first = afterSign(text, start);
    long exponent = 0;
    for (int i = first; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), 10);
      exponent = exponent * 10 + digit;
      if (digit < 0 || exponent > Integer.MAX_VALUE) {
        return NO_EXPONENT;
      }
    }
    if (first == text.length()) {
      return NO_EXPONENT;
    }
    return text.charAt(start) == '-' ? -exponent : exponent;
  }

  private static int afterSign(CharSequence text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }
}
