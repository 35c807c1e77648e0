package dev.satisfier.internal.json;

import static dev.satisfier.internal.json.JsonCursor.EACH_BYTE;
import static dev.satisfier.internal.json.JsonCursor.HIGH_BITS;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers whose digits fit a {@code long}. The cursor stands at the number. A method that has
 * no answer may leave it anywhere in the number.
 */
public final class JsonNumbers {
  /** What {@link #integer} gives in place of an answer. */
  public static final long NO_INTEGER = Long.MIN_VALUE;

  private static final int NO_SCALE = Integer.MIN_VALUE;
  private static final int LONG_DIGITS = 19;

  /** Far below the limits of the other reader. */
  private static final int MAX_DIGITS = 400;

  private static final int MAX_EXPONENT_DIGITS = 4;

  private static final long[] POWERS = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private JsonNumbers() {}

  /** Reads a number that has no fraction and no exponent. */
  public static long integer(JsonCursor json) {
    byte[] bytes = json.bytes;
    boolean isNegative = bytes[json.position] == '-';
    int from = isNegative ? json.position + 1 : json.position;
    int at = from;
    long value = 0;
    int next = bytes[at];
    while (next >= '0' && next <= '9') {
      value = value * 10 + (next - '0');
      next = bytes[++at];
    }
    json.position = at;
    int count = at - from;
    if (count == 0
        || count > LONG_DIGITS
        || value < 0
        || next == '.'
        || isExponent(next)
        || (bytes[from] == '0' && count > 1)) {
      return NO_INTEGER;
    }
    return isNegative ? -value : value;
  }

  /** Returns the nearest double, or NaN. */
  public static double nearestDouble(JsonCursor json) {
    int scale = scaled(json);
    return scale == NO_SCALE ? Double.NaN : NearestDouble.of(json.bits, -scale);
  }

  /** Returns the nearest float, or NaN. */
  public static float nearestFloat(JsonCursor json) {
    return NearestDouble.narrow(nearestDouble(json));
  }

  public static @Nullable BigDecimal decimal(JsonCursor json) {
    int scale = scaled(json);
    return scale == NO_SCALE ? null : BigDecimal.valueOf(json.bits, scale);
  }

  /** Reads any number as a tree holds it, or gives up. */
  static Number node(JsonCursor json) {
    int start = json.position;
    long whole = integer(json);
    if (whole != NO_INTEGER) {
      return whole == (int) whole ? (Number) (int) whole : (Number) whole;
    }
    json.position = start;
    skip(json);
    String text = new String(json.bytes, start, json.position - start, StandardCharsets.US_ASCII);
    if (text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0) {
      return new BigDecimal(text);
    }
    BigInteger large = new BigInteger(text);
    return large.bitLength() < Long.SIZE ? (Number) large.longValue() : large;
  }

  static void skip(JsonCursor json) {
    int start = json.position;
    scaled(json);
    GiveUp.unless(json.position > start && json.position - start <= MAX_DIGITS);
  }

  /**
   * Passes the number, if one starts here. Leaves its signed digits in the cursor's bits, and
   * returns how many of them stand after the point.
   */
  private static int scaled(JsonCursor json) {
    boolean isNegative = takesSign(json);
    int count = wholePart(json);
    if (count == 0) {
      GiveUp.unless(!isNegative);
      return NO_SCALE;
    }
    int scale = 0;
    if (json.byteAt(json.position) == '.') {
      json.position++;
      // The zeros at the start of 0.00125 take no room.
      count = count == 1 && json.bits == 0 ? 0 : count;
      while (count == 0 && scale < LONG_DIGITS && json.byteAt(json.position) == '0') {
        json.position++;
        scale++;
      }
      int more = digits(json);
      count += more;
      scale += more;
      GiveUp.unless(scale > 0);
    }
    long digits = json.bits;
    if (isExponent(json.byteAt(json.position))) {
      scale -= exponent(json);
    }
    json.bits = isNegative ? -digits : digits;
    return count > LONG_DIGITS || digits < 0 ? NO_SCALE : scale;
  }

  private static int exponent(JsonCursor json) {
    int sign = json.byteAt(++json.position);
    json.position += sign == '-' || sign == '+' ? 1 : 0;
    json.bits = 0;
    int count = digits(json);
    GiveUp.unless(count > 0 && count <= MAX_EXPONENT_DIGITS);
    return (int) (sign == '-' ? -json.bits : json.bits);
  }

  private static boolean isExponent(int letter) {
    return (letter | 0x20) == 'e';
  }

  private static boolean takesSign(JsonCursor json) {
    boolean isNegative = json.byteAt(json.position) == '-';
    json.position += isNegative ? 1 : 0;
    return isNegative;
  }

  private static int wholePart(JsonCursor json) {
    boolean startsWithZero = json.byteAt(json.position) == '0';
    json.bits = 0;
    int count = digits(json);
    GiveUp.unless(count <= 1 || !startsWithZero);
    return count;
  }

  /** Appends a run of digits to the cursor's bits, which may overflow, and returns their count. */
  private static int digits(JsonCursor json) {
    int at = json.position;
    long value = json.bits;
    int count;
    do {
      long word = json.wordAt(at) ^ ('0' * EACH_BYTE);
      count = JsonCursor.firstMarked(((word + 0x76 * EACH_BYTE) | word) & HIGH_BITS);
      if (count > 0) {
        value = value * POWERS[count] + eightDigits(word << (Long.SIZE - Byte.SIZE * count));
        at += count;
      }
    } while (count == Long.BYTES);
    count = at - json.position;
    json.position = at;
    json.bits = value;
    return count;
  }

  /** Joins neighbouring digits into pairs, those into fours, and those into one number. */
  private static long eightDigits(long word) {
    long pairs = (word * 10 + (word >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
  }
}
