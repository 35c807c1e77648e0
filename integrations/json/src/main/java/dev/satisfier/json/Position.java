package dev.satisfier.json;

/**
 * A place in the text as an editor shows it. Jackson's own columns count UTF-16 units and overflow
 * at 2 GB.
 */
record Position(long line, long column, boolean afterReturn) {
  static final Position START = new Position(1, 1, false);

  /** Returns the position that is {@code length} chars further on. */
  Position after(CharSequence text, int length) {
    long nextLine = line;
    long nextColumn = column;
    boolean returned = afterReturn;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c == '\r' || c == '\n') {
        nextLine += c == '\n' && returned ? 0 : 1;
        nextColumn = 1;
      } else if (!Character.isLowSurrogate(c)) {
        nextColumn++;
      }
      returned = c == '\r';
    }
    return new Position(nextLine, nextColumn, returned);
  }

  /** Returns the position after some bytes of UTF-8. */
  Position after(byte[] bytes, int from, int to) {
    if (from == to) {
      return this;
    }
    long nextLine = line;
    long nextColumn = column;
    for (int i = from; i < to; i++) {
      byte b = bytes[i];
      if (b > '\r' || (b >= (byte) 0xC0 && b != '\r' && b != '\n')) {
        nextColumn++;
      } else if (b >= 0) {
        boolean returned = i == from ? afterReturn : bytes[i - 1] == '\r';
        nextLine += b == '\n' && returned ? 0 : 1;
        nextColumn = 1;
      }
    }
    return new Position(nextLine, nextColumn, bytes[to - 1] == '\r');
  }

  /** Returns where a text must start for its end to be here. It has no line break. */
  Position before(String text) {
    return new Position(line, column - text.length(), false);
  }

  /** Returns the position of the character that holds the char at {@code index}, or the end's. */
  Position of(CharSequence text, long index) {
    int start = (int) Math.max(0, Math.min(index, text.length()));
    boolean inPair =
        start > 0 && start < text.length() && Character.isLowSurrogate(text.charAt(start));
    return after(text, inPair ? start - 1 : start);
  }
}
