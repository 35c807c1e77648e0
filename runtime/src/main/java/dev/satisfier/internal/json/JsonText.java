package dev.satisfier.internal.json;

import static dev.satisfier.internal.json.JsonCursor.EACH_BYTE;
import static dev.satisfier.internal.json.JsonCursor.HIGH_BITS;

import java.util.Arrays;
import java.util.HexFormat;

/** Reads text in quotes. The cursor stands at the opening one. */
public final class JsonText {
  // Bytes of input, which are at least as many as the other reader counts for its limits.
  private static final int MAX_TEXT = 20_000_000;
  static final int MAX_KEY = 50_000;

  private JsonText() {}

  @SuppressWarnings("deprecation") // This constructor is right for ASCII, and is the quickest.
  public static String read(JsonCursor json) {
    int from = json.position + 1;
    int end = endOfPlain(json, from);
    if (json.byteAt(end) != '"') {
      int length = decode(json, from);
      return new String(json.scratch().chars, 0, length);
    }
    json.position = end + 1;
    return new String(json.bytes, 0, from, end - from);
  }

  /** Reads a key. The cursor may stand before it. */
  public static String readKey(JsonCursor json) {
    GiveUp.unless(json.peek() == '"');
    int start = json.position;
    String key = read(json);
    GiveUp.unless(json.position - start <= MAX_KEY);
    return key;
  }

  static void skip(JsonCursor json) {
    int end = endOfPlain(json, json.position + 1);
    if (json.byteAt(end) == '"') {
      json.position = end + 1;
    } else {
      decode(json, json.position + 1);
    }
  }

  /** Returns the index of the first byte that does not stand for itself. */
  private static int endOfPlain(JsonCursor json, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long stops = stopsIn(json.wordAt(at));
      if (stops != 0) {
        int end = at + JsonCursor.firstMarked(stops);
        GiveUp.unless(end - from <= MAX_TEXT);
        return end;
      }
    }
  }

  /**
   * Marks the first quote, backslash, control character or byte beyond ASCII. The marks after the
   * first mean nothing.
   */
  static long stopsIn(long word) {
    // Flipping this bit turns the quote into the highest byte of the range of control characters.
    long quoteOrControl = (word ^ (0x02 * EACH_BYTE)) - 0x21 * EACH_BYTE;
    long backslash = (word ^ ('\\' * EACH_BYTE)) - EACH_BYTE;
    return (quoteOrControl | backslash | word) & HIGH_BITS;
  }

  /** Decodes any text into the scratch chars, and returns its length. */
  private static int decode(JsonCursor json, int from) {
    Scratch scratch = json.scratch();
    char[] chars = scratch.chars;
    int length = 0;
    json.position = from;
    for (int next = json.byteAt(from); next != '"'; next = json.byteAt(json.position)) {
      if (chars.length - length < 2) {
        GiveUp.unless(length <= MAX_TEXT);
        chars = Arrays.copyOf(chars, Math.max(32, 2 * length));
        scratch.chars = chars;
      }
      if (next >= ' ' && next != '\\') {
        chars[length++] = (char) next;
        json.position++;
      } else {
        length +=
            Character.toChars(next == '\\' ? escaped(json) : encoded(json, next), chars, length);
      }
    }
    GiveUp.unless(json.position++ - from <= MAX_TEXT);
    return length;
  }

  private static int escaped(JsonCursor json) {
    int letter = json.byteAt(json.position + 1);
    json.position += 2;
    return switch (letter) {
      case '"', '\\', '/' -> letter;
      case 'b' -> '\b';
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'u' -> numbered(json);
      default -> throw GiveUp.signal();
    };
  }

  private static int numbered(JsonCursor json) {
    char unit = hexUnit(json);
    if (!Character.isSurrogate(unit)) {
      return unit;
    }
    GiveUp.unless(json.byteAt(json.position) == '\\' && json.byteAt(json.position + 1) == 'u');
    json.position += 2;
    char low = hexUnit(json);
    GiveUp.unless(Character.isSurrogatePair(unit, low));
    return Character.toCodePoint(unit, low);
  }

  private static char hexUnit(JsonCursor json) {
    int unit = 0;
    for (int i = 0; i < 4; i++) {
      int digit = json.byteAt(json.position++);
      GiveUp.unless(HexFormat.isHexDigit(digit));
      unit = (unit << 4) | HexFormat.fromHexDigit(digit);
    }
    return (char) unit;
  }

  /** Decodes a sequence of two to four bytes, if it is the shortest for a character. */
  private static int encoded(JsonCursor json, int first) {
    int length = Integer.numberOfLeadingZeros(~first << 24);
    GiveUp.unless(length >= 2 && length <= 4);
    int point = first & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      int next = json.byteAt(json.position + i);
      GiveUp.unless((next & 0xC0) == 0x80);
      point = (point << 6) | (next & 0x3F);
    }
    json.position += length;
    GiveUp.unless(
        switch (length) {
          case 2 -> point >= 0x80;
          case 3 -> point >= 0x800 && !Character.isSurrogate((char) point);
          default -> Character.isSupplementaryCodePoint(point);
        });
    return point;
  }
}
