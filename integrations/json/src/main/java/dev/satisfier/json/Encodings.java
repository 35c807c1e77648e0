package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.json.JsonException.Reason;
import java.nio.charset.Charset;

/** Tells the encodings of Unicode apart. */
final class Encodings {
  static final char BYTE_ORDER_MARK = '\uFEFF';
  static final int SIGNATURE_LENGTH = 4;

  // Past this, the copy that isShortPlainUtf8 makes costs more than a stream's buffers.
  private static final int SHORT = 1 << 16;

  private Encodings() {}

  /** JSON starts with a byte-order mark or an ASCII character, whose zero bytes give it away. */
  static Charset detect(byte[] bytes) {
    int first = byteAt(bytes, 0);
    int second = byteAt(bytes, 1);
    if (first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (first == 0 || (first == 0xFE && second == 0xFF)) {
      return UTF_16BE;
    }
    if (second == 0 || (first == 0xFF && second == 0xFE)) {
      return byteAt(bytes, 2) == 0 && byteAt(bytes, 3) == 0
          ? Charset.forName("UTF-32LE")
          : UTF_16LE;
    }
    return UTF_8;
  }

  /** Returns true only for valid UTF-8 with no byte-order mark, which Jackson can take as it is. */
  static boolean isShortPlainUtf8(byte[] bytes) {
    // This is the JDK's fastest strict decoder. It turns every invalid sequence into U+FFFD.
    return bytes.length <= SHORT
        && byteAt(bytes, 0) > 0
        && byteAt(bytes, 0) < 0x80
        && byteAt(bytes, 1) != 0
        && new String(bytes, UTF_8).indexOf('\uFFFD') < 0;
  }

  static byte[] toUtf8(String text) {
    String body = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    for (int i = 0; i < body.length(); ) {
      int c = body.codePointAt(i);
      // getBytes would silently write a question mark for it.
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        byte[] before = body.substring(0, i).getBytes(UTF_8);
        Position position = Position.START.after(before, before.length);
        throw new JsonException(Reason.ENCODING, "the text has half of a surrogate pair", position);
      }
      i += Character.charCount(c);
    }
    return body.getBytes(UTF_8);
  }

  private static int byteAt(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] & 0xFF : -1;
  }
}
