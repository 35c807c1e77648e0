package dev.satisfier.format;

/** The character classes of the RFCs' grammars, which {@link Character}'s are wider than. */
final class Ascii {
  private Ascii() {}

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  static boolean isLetterOrDigit(int c) {
    return isLetter(c) || isDigit(c);
  }

  static boolean isHexDigit(int c) {
    return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
  }

  /** Returns the index after the run of digits at {@code from}, which may be empty. */
  static int skipDigits(CharSequence text, int from, int end) {
    int i = from;
    while (i < end && isDigit(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Returns whether the lower-case {@code word} stands at {@code from}, in either case. */
  static boolean hasIgnoringCase(CharSequence text, int from, String word) {
    if (text.length() - from < word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      char c = text.charAt(from + i);
      if ((isLetter(c) ? c | 0x20 : c) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
