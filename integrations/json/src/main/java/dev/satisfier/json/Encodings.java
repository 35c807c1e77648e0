package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.json.JsonException.Reason;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Tells the encodings of Unicode apart. */
final class Encodings {
  static final char BYTE_ORDER_MARK = '\uFEFF';
  static final int SIGNATURE_LENGTH = 4;

  private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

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
  static boolean isPlainUtf8(byte[] bytes) {
    return byteAt(bytes, 0) > 0
        && byteAt(bytes, 0) < 0x80
        && byteAt(bytes, 1) != 0
        && isValidUtf8(bytes);
  }

  // The JDK can only check by decoding, which adds a third to the time of a small document.
  static boolean isValidUtf8(byte[] bytes) {
    ByteBuffer words = ByteBuffer.wrap(bytes);
    int i = 0;
    while (i < bytes.length) {
      if (bytes.length - i >= Long.BYTES) {
        long high = words.getLong(i) & HIGH_BITS;
        if (high == 0) {
          i += Long.BYTES;
          continue;
        }
        i += Long.numberOfLeadingZeros(high) / Byte.SIZE;
      }
      int length = sequenceLength(bytes, i);
      if (length == 0) {
        return false;
      }
      i += length;
    }
    return true;
  }

  /** Returns the length of the character at {@code start}, or 0 if it is not well formed. */
  private static int sequenceLength(byte[] bytes, int start) {
    int lead = byteAt(bytes, start);
    if (lead < 0x80) {
      return 1;
    }
    // The second byte's range rules out overlong forms, surrogates and anything past U+10FFFF.
    int second = byteAt(bytes, start + 1);
    int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (lead < 0xC2 || lead > 0xF4 || second < least || second > most) {
      return 0;
    }
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    for (int i = 2; i < length; i++) {
      if ((byteAt(bytes, start + i) & 0xC0) != 0x80) {
        return 0;
      }
    }
    return length;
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
