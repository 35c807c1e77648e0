package dev.satisfier.json;

/** Finds where a JSON value ends, by its quotes and brackets alone. It does not judge the value. */
final class ValueEnd implements PartEnd {
  private long depth;
  private boolean inText;
  private boolean afterBackslash;

  static boolean isSpace(int b) {
    return b == ' ' || b == '\n' || b == '\r' || b == '\t';
  }

  /** Returns whether a byte can follow a value. */
  static boolean follows(int b) {
    return b == ',' || b == ']' || b == '}' || isSpace(b);
  }

  @Override
  public int find(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      byte b = bytes[i];
      if (inText) {
        inText = afterBackslash || b != '"';
        afterBackslash = !afterBackslash && b == '\\';
        if (!inText && depth == 0) {
          return i + 1;
        }
      } else if (b == '"') {
        inText = true;
      } else if (b == '{' || b == '[') {
        depth++;
      } else if (depth == 0 && follows(b)) {
        return i;
      } else if ((b == '}' || b == ']') && --depth == 0) {
        return i + 1;
      }
    }
    return NOT_YET;
  }
}
