package dev.satisfier.json;

/**
 * A place in the text as an editor shows it. Jackson's own columns count bytes and overflow at 2
 * GB.
 */
record Position(long line, long column, boolean afterReturn) {
  static final Position START = new Position(1, 1, false);

  /** Returns the position that is {@code length} bytes of UTF-8 further on. */
  Position after(byte[] utf8, int length) {
    long nextLine = line;
    long nextColumn = column;
    boolean returned = afterReturn;
    for (int i = 0; i < length; i++) {
      byte b = utf8[i];
      if (b == '\r' || b == '\n') {
        nextLine += b == '\n' && returned ? 0 : 1;
        nextColumn = 1;
      } else if ((b & 0xC0) != 0x80) {
        nextColumn++;
      }
      returned = b == '\r';
    }
    return new Position(nextLine, nextColumn, returned);
  }

  /** Returns the position of the character that holds the byte at {@code index}, or the end's. */
  Position of(byte[] utf8, int length, long index) {
    int start = (int) Math.max(0, Math.min(index, length));
    while (start > 0 && start < length && (utf8[start] & 0xC0) == 0x80) {
      start--;
    }
    return after(utf8, start);
  }
}
