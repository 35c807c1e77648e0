package dev.satisfier.internal.json;

import java.math.BigInteger;

/** Rounds a decimal correctly where that is quick to prove, and else gives NaN. */
final class NearestDouble {
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Within this, no result overflows or is subnormal. */
  private static final int MAX_POWER = 100;

  private NearestDouble() {}

  /** Returns the double nearest to {@code digits} times ten to the {@code power}. */
  static double of(long digits, int power) {
    long size = Math.abs(digits);
    // Both operands are exact, so the one operation rounds once.
    if (size <= 1L << 53 && Math.abs(power) < EXACT_POWERS.length) {
      return power < 0
          ? (double) digits / EXACT_POWERS[-power]
          : (double) digits * EXACT_POWERS[power];
    }
    return size == 0 || Math.abs(power) > MAX_POWER
        ? Double.NaN
        : Math.copySign(byWideProduct(size, power), (double) digits);
  }

  /** Rounds a rounded double again, unless it lies where that could differ from rounding once. */
  static float narrow(double wide) {
    boolean isHalfway = (Double.doubleToRawLongBits(wide) & 0x1FFFFFFF) == 0x10000000;
    double size = Math.abs(wide);
    return wide == 0 || (!isHalfway && size >= Float.MIN_NORMAL && size <= Float.MAX_VALUE)
        ? (float) wide
        : Float.NaN;
  }

  /**
   * The first step of Eisel and Lemire's method. The digits times the leading 64 bits of the power
   * give 63 or 64 leading bits that are too small by less than two units. So they decide the
   * rounding, unless the point halfway between two doubles is that near.
   */
  private static double byWideProduct(long digits, int power) {
    int shift = Long.numberOfLeadingZeros(digits);
    long a = digits << shift;
    long b = Powers.LEADING_BITS[power + MAX_POWER];
    // Both have their highest bit set, which a signed product takes for a sign.
    long product = Math.multiplyHigh(a, b) + a + b;
    int dropped = product < 0 ? 11 : 10;
    long rest = product & ((1L << dropped) - 1);
    long half = 1L << (dropped - 1);
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long rounded = (product >>> dropped) + (rest > half ? 1 : 0);
    return Math.scalb(
        (double) rounded, Long.SIZE + dropped - shift + Powers.EXPONENTS[power + MAX_POWER]);
  }

  /** Each power of ten, rounded down to 64 bits times a power of two. Made on first use. */
  private static final class Powers {
    static final long[] LEADING_BITS = new long[2 * MAX_POWER + 1];
    static final int[] EXPONENTS = new int[2 * MAX_POWER + 1];

    static {
      int room = 4 * MAX_POWER + Long.SIZE;
      for (int power = -MAX_POWER; power <= MAX_POWER; power++) {
        BigInteger one = BigInteger.ONE.shiftLeft(room);
        BigInteger factor = BigInteger.TEN.pow(Math.abs(power));
        BigInteger wide = power < 0 ? one.divide(factor) : one.multiply(factor);
        int excess = wide.bitLength() - Long.SIZE;
        LEADING_BITS[power + MAX_POWER] = wide.shiftRight(excess).longValue();
        EXPONENTS[power + MAX_POWER] = excess - room;
      }
    }
  }
}
