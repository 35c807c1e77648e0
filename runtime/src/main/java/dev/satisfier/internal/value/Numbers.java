package dev.satisfier.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Compares numbers by value across types. A float or a double means its shortest decimal. */
public final class Numbers {
  private static final long EXACT_IN_DOUBLE = 1L << 53;
  private static final int MAX_SHOWN_BITS = 4096;

  private Numbers() {}

  public static boolean isNaN(Number number) {
    return !fitsLongType(number) && !isBig(number) && Double.isNaN(number.doubleValue());
  }

  public static boolean isFinite(Number number) {
    return fitsLongType(number) || isBig(number) || Double.isFinite(number.doubleValue());
  }

  /** Returns whether the number's type holds only values of {@code long}. */
  public static boolean fitsLongType(Number number) {
    return number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte
        || number instanceof AtomicInteger
        || number instanceof AtomicLong
        || number instanceof LongAdder;
  }

  /** Returns whether the number has no fraction, whatever its type. */
  public static boolean isInteger(Number number) {
    if (fitsLongType(number) || number instanceof BigInteger) {
      return true;
    }
    if (!isFinite(number)) {
      return false;
    }
    BigDecimal value = decimal(number);
    if (value.scale() <= 0 || value.signum() == 0) {
      return true;
    }
    // The first test keeps 1e-999999999 from being expanded.
    return value.scale() < value.precision()
        && value.unscaledValue().mod(BigInteger.TEN.pow(value.scale())).signum() == 0;
  }

  /** NaN equals NaN, and -0.0 equals 0. */
  public static boolean equal(Number a, Number b) {
    return (isNaN(a) || isNaN(b)) ? (isNaN(a) && isNaN(b)) : compare(a, b) == 0;
  }

  /** Compares two numbers, neither of which is NaN. */
  public static int compare(Number a, Number b) {
    if (fitsLongType(a) && fitsLongType(b)) {
      return Long.compare(a.longValue(), b.longValue());
    }
    // Distinct doubles have distinct shortest decimals, in the same order. So do floats.
    if ((isDouble(a) && isDouble(b)) || (a instanceof Float && b instanceof Float)) {
      return order(a.doubleValue(), b.doubleValue());
    }
    if (!isFinite(a) || !isFinite(b)) {
      return order(isFinite(a) ? 0 : a.doubleValue(), isFinite(b) ? 0 : b.doubleValue());
    }
    return decimal(a).compareTo(decimal(b));
  }

  /** Returns a value that is {@code equals} for equal numbers. */
  public static Object canonical(Number number) {
    if (fitsLongType(number)) {
      return number.longValue();
    }
    if (!isFinite(number)) {
      return number.doubleValue();
    }
    BigDecimal value = decimal(number);
    if (value.signum() == 0) {
      return 0L;
    }
    if ((long) value.precision() - value.scale() <= 19 && isInteger(value)) {
      BigInteger whole = value.toBigInteger();
      if (whole.bitLength() < Long.SIZE) {
        return whole.longValue();
      }
    }
    return new Decimal(value);
  }

  /** Returns the value of a finite number. */
  public static BigDecimal decimal(Number number) {
    if (number instanceof BigDecimal value) {
      return value;
    } else if (number instanceof BigInteger value) {
      return new BigDecimal(value);
    } else if (fitsLongType(number)) {
      return BigDecimal.valueOf(number.longValue());
    } else if (number instanceof Float value) {
      return shortest(value, Float.toString(value), true);
    } else if (!(number instanceof Double)) {
      // JSON libraries have number classes of their own, which keep the exact text.
      try {
        return new BigDecimal(number.toString());
      } catch (NumberFormatException e) {
        return decimal(number.doubleValue());
      }
    }
    return shortest(number.doubleValue(), Double.toString(number.doubleValue()), false);
  }

  public static String text(Number number) {
    if (!isFinite(number)) {
      return String.valueOf(number.doubleValue());
    }
    BigDecimal value = decimal(number);
    int bits = value.unscaledValue().bitLength();
    if (bits > MAX_SHOWN_BITS) {
      return "a number of about " + Math.round(bits * Math.log10(2)) + " digits";
    }
    return !isBig(number) && Math.abs(value.scale()) < 20 && value.precision() - value.scale() < 21
        ? value.toPlainString()
        : value.toString();
  }

  /** JDK 17's own text for a double is sometimes a digit longer than it need be, as for 2e23. */
  private static BigDecimal shortest(double value, String text, boolean isFloat) {
    BigDecimal printed = new BigDecimal(text).stripTrailingZeros();
    boolean normal = Math.abs(value) >= (isFloat ? Float.MIN_NORMAL : Double.MIN_NORMAL);
    // No two decimals of this few digits share a normal float or double.
    int unique = !normal ? 1 : isFloat ? 6 : 15;
    if (value == 0 || printed.precision() <= unique) {
      return printed;
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = unique; ; digits++) {
      // At a power of two the gap above is wider, so the farther neighbour may be the one that
      // fits.
      for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        String candidate = rounded.toString();
        if (value == (isFloat ? Float.parseFloat(candidate) : Double.parseDouble(candidate))) {
          return rounded.stripTrailingZeros();
        }
      }
    }
  }

  private static boolean isBig(Number number) {
    return number instanceof BigDecimal || number instanceof BigInteger;
  }

  private static boolean isDouble(Number number) {
    return number instanceof Double
        || (fitsLongType(number)
            && number.longValue() > -EXACT_IN_DOUBLE
            && number.longValue() < EXACT_IN_DOUBLE);
  }

  private static int order(double a, double b) {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  /** A key that ignores scale without stripping zeros, which takes quadratic time. */
  private static final class Decimal implements Comparable<Decimal> {
    // Chosen at random, so that nobody can send numbers that are equal modulo it.
    private static final BigInteger PRIME = BigInteger.probablePrime(31, new Random());
    private final BigDecimal value;

    Decimal(BigDecimal value) {
      this.value = value;
    }

    @Override
    public int compareTo(Decimal other) {
      return value.compareTo(other.value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Decimal decimal && compareTo(decimal) == 0;
    }

    @Override
    public int hashCode() {
      BigInteger power = BigInteger.TEN.modPow(BigInteger.valueOf(-(long) value.scale()), PRIME);
      return value.unscaledValue().mod(PRIME).multiply(power).mod(PRIME).intValue();
    }
  }
}
