package dev.satisfier.internal.value;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules about text that both the annotations and {@code Expectations} use. */
public final class TextRules {
  private TextRules() {}

  /** Returns whether the length in code points is within the bounds. */
  public static boolean hasLength(CharSequence text, int min, int max) {
    // A code point is one or two chars, which decides most texts without a scan.
    int chars = text.length();
    int fewest = chars - chars / 2;
    if (chars < min || fewest > max) {
      return false;
    }
    if (chars <= max && fewest >= min) {
      return true;
    }
    int count =
        text instanceof String string
            ? string.codePointCount(0, chars)
            : Character.codePointCount(text, 0, chars);
    return count >= min && count <= max;
  }

  /** Returns whether some character lacks Unicode's White_Space property. */
  public static boolean isNotBlank(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isWhiteSpace(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the text without the Unicode white space at its ends. */
  public static String trim(CharSequence text) {
    int start = 0;
    int end = text.length();
    while (start < end && isWhiteSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isWhiteSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.subSequence(start, end).toString();
  }

  private static boolean isWhiteSpace(char c) {
    return c < 0x80 ? c == ' ' || (c >= '\t' && c <= '\r') : c == 0x85 || Character.isSpaceChar(c);
  }

  /**
   * Runs a pattern over the whole text, or searches for it.
   *
   * @return the verdict, or null if {@code java.util.regex} ran out of stack
   */
  public static @Nullable Boolean match(Pattern pattern, CharSequence text, boolean whole) {
    try {
      return whole ? pattern.matcher(text).matches() : pattern.matcher(text).find();
    } catch (StackOverflowError e) {
      return null;
    }
  }

  /** Returns whether a text is five groups of 8, 4, 4, 4 and 12 hexadecimal digits. */
  public static boolean isUuid(CharSequence text) {
    if (text.length() != 36) {
      return false;
    }
    for (int i = 0; i < 36; i++) {
      char c = text.charAt(i);
      boolean betweenGroups = i == 8 || i == 13 || i == 18 || i == 23;
      if (betweenGroups ? c != '-' : !HexFormat.isHexDigit(c)) {
        return false;
      }
    }
    return true;
  }
}
