package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.json.JsonException.Reason;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Tells the encodings of Unicode apart. */
final class Encodings {
  static final char BYTE_ORDER_MARK = '\uFEFF';
  static final int SIGNATURE_LENGTH = 4;

  private static final int SMALL = 1 << 16;
  private static final char REPLACEMENT = '\uFFFD';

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

  /** Returns the text of a small input in valid UTF-8, and null for any other. */
  static @Nullable String decodeSmall(byte[] bytes) {
    return detect(bytes).equals(UTF_8) ? decodeSmall(bytes, lengthOfMark(bytes)) : null;
  }

  /** Like {@link #decodeSmall(byte[])}, for the end of an array that is known to be UTF-8. */
  static @Nullable String decodeSmall(byte[] bytes, int from) {
    if (bytes.length > SMALL) {
      return null;
    }
    // The JDK writes the replacement character for every invalid sequence.
    String text = new String(bytes, from, bytes.length - from, UTF_8);
    return text.indexOf(REPLACEMENT) < 0 ? text : null;
  }

  /** Returns 3 if the bytes start with the byte-order mark of UTF-8, and else 0. */
  static int lengthOfMark(byte[] bytes) {
    return byteAt(bytes, 0) == 0xEF && byteAt(bytes, 1) == 0xBB && byteAt(bytes, 2) == 0xBF ? 3 : 0;
  }

  /** Returns valid bytes of any encoding as UTF-8. */
  static byte[] asUtf8(byte[] bytes) {
    Charset encoding = detect(bytes);
    return encoding.equals(UTF_8) ? bytes : new String(bytes, encoding).getBytes(UTF_8);
  }

  /** Encodes a text, with an invalid byte where the JDK would write "?" for half of a pair. */
  static byte[] utf8Of(String text) {
    int half = indexOfHalfPair(text, 0);
    if (half < 0) {
      return text.getBytes(UTF_8);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int from = 0;
    for (; half >= 0; half = indexOfHalfPair(text, from)) {
      bytes.writeBytes(text.substring(from, half).getBytes(UTF_8));
      bytes.write(0xFF);
      from = half + 1;
    }
    bytes.writeBytes(text.substring(from).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  /** Like {@link #utf8Of}, with a byte-order mark, so that no other encoding is detected. */
  static byte[] markedUtf8Of(String text) {
    return utf8Of(BYTE_ORDER_MARK + withoutMark(text));
  }

  /** Returns a text without its byte-order mark, or throws if it is not valid Unicode. */
  static String checked(String text) {
    String body = withoutMark(text);
    int half = indexOfHalfPair(body, 0);
    if (half >= 0) {
      throw new JsonException(
          Reason.ENCODING,
          "the text has half of a surrogate pair",
          Position.START.after(body, half));
    }
    return body;
  }

  /** Returns the index of the first surrogate that is not in a pair, or -1. */
  static int indexOfHalfPair(CharSequence text, int from) {
    int length = text.length();
    int first = from;
    while (first < length && !Character.isSurrogate(text.charAt(first))) {
      first++;
    }
    for (int i = first; i < length; ) {
      int c = Character.codePointAt(text, i);
      if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
        return i;
      }
      i += Character.charCount(c);
    }
    return -1;
  }

  private static String withoutMark(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  private static int byteAt(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] & 0xFF : -1;
  }
}
