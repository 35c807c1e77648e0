package dev.satisfier.json;

/** The text around a fault. Offsets count chars from the start, without a byte-order mark. */
interface Source {
  /** Returns the position of the character at an offset, or that of the end. */
  Position positionOf(long offset);

  /** Returns the text between two offsets, as far as it exists and is still at hand. */
  String text(long from, long to);

  /** An input that is in memory as a whole. */
  record Whole(String all, Position start) implements Source {
    @Override
    public Position positionOf(long offset) {
      return start.of(all, offset);
    }

    @Override
    public String text(long from, long to) {
      return slice(all, from, to);
    }
  }

  /** Returns a part of a text. The ends may lie outside it. */
  static String slice(CharSequence text, long from, long to) {
    int end = (int) Math.max(0, Math.min(to, text.length()));
    return text.subSequence((int) Math.max(0, Math.min(from, end)), end).toString();
  }
}
