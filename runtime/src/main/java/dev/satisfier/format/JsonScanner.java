package dev.satisfier.format;

import java.util.Arrays;

/** RFC 8259's grammar, with one bit for each open bracket in place of recursion. */
final class JsonScanner {
  private static final int FAILED = -1;
  private static final long[] NO_WORDS = {};

  private JsonScanner() {}

  static boolean isJson(CharSequence text) {
    // A set bit is an object. Each 64 levels fill the word, which then moves to the array.
    long inner = 0;
    long[] outer = NO_WORDS;
    int depth = 0;
    int i = 0;
    while (true) {
      if (depth > 0 && (inner & 1) != 0) {
        i = skipKey(text, i);
        if (i == FAILED) {
          return false;
        }
      }
      i = skipSpace(text, i);
      char first = at(text, i);
      if (first == '{' || first == '[') {
        if (depth > 0 && depth % Long.SIZE == 0) {
          outer = store(outer, depth / Long.SIZE - 1, inner);
        }
        inner = (inner << 1) | (first == '{' ? 1 : 0);
        depth++;
        i = skipSpace(text, i + 1);
        if (at(text, i) != closer(inner)) {
          continue;
        }
      } else {
        i = skipScalar(text, i);
        if (i == FAILED) {
          return false;
        }
        i = skipSpace(text, i);
      }
      while (depth > 0 && at(text, i) == closer(inner)) {
        depth--;
        inner = depth > 0 && depth % Long.SIZE == 0 ? outer[depth / Long.SIZE - 1] : inner >>> 1;
        i = skipSpace(text, i + 1);
      }
      if (depth == 0) {
        return i == text.length();
      }
      if (at(text, i++) != ',') {
        return false;
      }
    }
  }

  private static char closer(long brackets) {
    return (brackets & 1) != 0 ? '}' : ']';
  }

  private static long[] store(long[] words, int index, long word) {
    long[] room = index < words.length ? words : Arrays.copyOf(words, index * 2 + 4);
    room[index] = word;
    return room;
  }

  private static int skipKey(CharSequence text, int from) {
    int i = skipSpace(text, from);
    i = at(text, i) == '"' ? skipString(text, i + 1) : FAILED;
    if (i == FAILED) {
      return FAILED;
    }
    i = skipSpace(text, i);
    return at(text, i) == ':' ? i + 1 : FAILED;
  }

  private static int skipScalar(CharSequence text, int i) {
    return switch (at(text, i)) {
      case '"' -> skipString(text, i + 1);
      case 't' -> skipWord(text, i, "true");
      case 'f' -> skipWord(text, i, "false");
      case 'n' -> skipWord(text, i, "null");
      case '-' -> skipMagnitude(text, i + 1);
      default -> skipMagnitude(text, i);
    };
  }

  private static int skipWord(CharSequence text, int from, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (at(text, from + i) != word.charAt(i)) {
        return FAILED;
      }
    }
    return from + word.length();
  }

  private static int skipString(CharSequence text, int from) {
    int i = from;
    for (char c = at(text, i++); c != '"'; c = at(text, i++)) {
      if (c < ' ') {
        return FAILED;
      }
      if (c == '\\') {
        i = skipEscape(text, i);
        if (i == FAILED) {
          return FAILED;
        }
      }
    }
    return i;
  }

  private static int skipEscape(CharSequence text, int from) {
    if (at(text, from) != 'u') {
      return "\"\\/bfnrt".indexOf(at(text, from)) >= 0 ? from + 1 : FAILED;
    }
    for (int i = 1; i <= 4; i++) {
      if (!Ascii.isHexDigit(at(text, from + i))) {
        return FAILED;
      }
    }
    return from + 5;
  }

  private static int skipMagnitude(CharSequence text, int from) {
    int i = at(text, from) == '0' ? from + 1 : skipSomeDigits(text, from);
    if (i != FAILED && at(text, i) == '.') {
      i = skipSomeDigits(text, i + 1);
    }
    if (i != FAILED && (at(text, i) == 'e' || at(text, i) == 'E')) {
      char sign = at(text, i + 1);
      i = skipSomeDigits(text, sign == '+' || sign == '-' ? i + 2 : i + 1);
    }
    return i;
  }

  private static int skipSomeDigits(CharSequence text, int from) {
    int i = Ascii.skipDigits(text, from, text.length());
    return i > from ? i : FAILED;
  }

  private static int skipSpace(CharSequence text, int from) {
    int i = from;
    for (char c = at(text, i); c == ' ' || c == '\n' || c == '\r' || c == '\t'; c = at(text, i)) {
      i++;
    }
    return i;
  }

  /** Past the end this is NUL, which JSON allows nowhere. */
  private static char at(CharSequence text, int i) {
    return i < text.length() ? text.charAt(i) : '\0';
  }
}
