package dev.satisfier.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FloatingPointLiteralPrecision") // JDK 17 prints 2e23 otherwise: the very point.
class NumbersTest {
  @Test
  void aDoubleMeansItsShortestDecimal() {
    assertThat(Numbers.decimal(2e23)).isEqualByComparingTo("2e23");
    assertThat(Numbers.decimal(1e23)).isEqualByComparingTo("1e23");
    assertThat(Numbers.decimal(0.1 + 0.2)).isEqualByComparingTo("0.30000000000000004");
    assertThat(Numbers.decimal(Double.MIN_VALUE)).isEqualByComparingTo("5e-324");
    assertThat(Numbers.decimal(0.3f)).isEqualByComparingTo("0.3");
  }

  @Test
  void theShortestDecimalReadsBackAndNoShorterOneDoes() {
    Random random = new Random(3);
    for (int i = 0; i < 4000; i++) {
      double value =
          i < 2000 ? Math.scalb(1.0, i - 1000) : Double.longBitsToDouble(random.nextLong());
      if (!Double.isFinite(value)) {
        continue;
      }
      BigDecimal decimal = Numbers.decimal(value);
      assertThat(Double.parseDouble(decimal.toString())).isEqualTo(value);
      for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
        BigDecimal shorter =
            new BigDecimal(value).round(new MathContext(decimal.precision() - 1, mode));
        assertThat(decimal.precision() == 1 || Double.parseDouble(shorter.toString()) != value)
            .as("%s", value)
            .isTrue();
      }
    }
  }

  @Test
  void numbersOfAllTypesShareOneOrderAndOneKey() {
    List<List<Number>> ascending =
        List.of(
            List.of(Double.NEGATIVE_INFINITY, Float.NEGATIVE_INFINITY),
            List.of(new BigDecimal("-1e999999999")),
            List.of(0, -0.0, 0f, new BigDecimal("0e99"), new AtomicLong()),
            List.of(new BigDecimal("1e-999999999")),
            List.of(0.3, 0.3f, new BigDecimal("0.30")),
            List.of((byte) 3, 3L, 3.0, BigInteger.valueOf(3), new BigDecimal("3.00")),
            List.of(1L << 53, 0x1p53),
            List.of((1L << 53) + 1),
            List.of(Long.MAX_VALUE, BigInteger.valueOf(Long.MAX_VALUE)),
            List.of(2e23, 2e23f, new BigDecimal("2e23")),
            List.of(Double.POSITIVE_INFINITY));
    for (int i = 0; i < ascending.size(); i++) {
      for (int j = 0; j < ascending.size(); j++) {
        for (Number a : ascending.get(i)) {
          for (Number b : ascending.get(j)) {
            assertThat(Integer.signum(Numbers.compare(a, b)))
                .as("%s to %s", a, b)
                .isEqualTo(Integer.compare(i, j));
            assertThat(new HashSet<>(List.of(Numbers.canonical(a), Numbers.canonical(b))))
                .hasSize(i == j ? 1 : 2);
          }
        }
      }
    }
  }

  @Test
  void extremeExponentsAreNeverWrittenOut() {
    assertThat(Numbers.isInteger(new BigDecimal("1e999999999"))).isTrue();
    assertThat(Numbers.isInteger(new BigDecimal("1e-999999999"))).isFalse();
    assertThat(Numbers.text(new BigDecimal("1e999999999"))).isEqualTo("1E+999999999");
  }
}
