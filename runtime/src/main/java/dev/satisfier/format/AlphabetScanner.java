package dev.satisfier.format;

/** The formats that only limit which characters stand where. */
final class AlphabetScanner {
  private AlphabetScanner() {}

  static boolean isDigits(CharSequence text) {
    int end = text.length();
    return end > 0 && Ascii.skipDigits(text, 0, end) == end;
  }

  static boolean isBase64(CharSequence text) {
    int length = text.length();
    if (length % 4 != 0) {
      return false;
    }
    int end = length;
    while (end > 0 && length - end < 2 && text.charAt(end - 1) == '=') {
      end--;
    }
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (!Ascii.isLetterOrDigit(c) && c != '+' && c != '/') {
        return false;
      }
    }
    return true;
  }

  static boolean isLowerCase(CharSequence text) {
    for (int i = 0; i < text.length(); ) {
      int c = Character.codePointAt(text, i);
      if (Character.toLowerCase(c) != c || isOfCase(c, Character.UPPERCASE_LETTER)) {
        return false;
      }
      i += Character.charCount(c);
    }
    return true;
  }

  static boolean isUpperCase(CharSequence text) {
    for (int i = 0; i < text.length(); ) {
      int c = Character.codePointAt(text, i);
      if (Character.toUpperCase(c) != c || isOfCase(c, Character.LOWERCASE_LETTER)) {
        return false;
      }
      i += Character.charCount(c);
    }
    return true;
  }

  // The case mapping alone misses letters with no single twin, such as the German sharp s.
  private static boolean isOfCase(int c, int category) {
    int type = Character.getType(c);
    return type == category || type == Character.TITLECASE_LETTER;
  }
}
