package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.assertFaults;
import static dev.satisfier.blackbox.rules.Verdicts.assertValid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Mismatch;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.NoneOf;
import dev.satisfier.annotation.OneOf;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

@SuppressWarnings("FloatingPointLiteralPrecision") // JDK 17 prints 2e23 with too many digits.
class NumberRulesTest {

  record Every(
      @InRange(min = 1, max = 5) byte a,
      @InRange(min = 1, max = 5) short b,
      @InRange(min = 1, max = 5) int c,
      @InRange(min = 1, max = 5) long d,
      @InRange(min = 1, max = 5) float e,
      @InRange(min = 1, max = 5) double f,
      @InRange(min = 1, max = 5) Byte g,
      @InRange(min = 1, max = 5) Short h,
      @InRange(min = 1, max = 5) Integer i,
      @InRange(min = 1, max = 5) Long j,
      @InRange(min = 1, max = 5) Float k,
      @InRange(min = 1, max = 5) Double l,
      @InRange(min = 1, max = 5) BigInteger m,
      @InRange(min = 1, max = 5) BigDecimal n,
      @InRange(min = 1, max = 5) Number o,
      @InRange(min = 1, max = 5) AtomicLong p) {}

  @Test
  void bothEndsAreInsideForEveryNumberType() {
    for (int n = 0; n <= 6; n++) {
      Every value =
          new Every(
              (byte) n,
              (short) n,
              n,
              n,
              (float) n,
              n,
              (byte) n,
              (short) n,
              n,
              (long) n,
              (float) n,
              (double) n,
              BigInteger.valueOf(n),
              BigDecimal.valueOf(n),
              n,
              new AtomicLong(n));
      boolean inside = n >= 1 && n <= 5;
      assertThat(NumberRulesTest_EverySatisfier.test(value)).isEqualTo(inside);
      assertThat(NumberRulesTest_EverySatisfier.exec(value).mismatches()).hasSize(inside ? 0 : 16);
    }
  }

  record Open(
      @InRange(min = 0, max = 2, minOpen = true, maxOpen = true) int whole,
      @InRange(min = 0, max = 1, minOpen = true, maxOpen = true) double wide,
      @InRange(min = 0, max = 1, minOpen = true, maxOpen = true) BigDecimal exact) {}

  @Test
  void anOpenEndRefusesOnlyTheBound() {
    assertValid(
        NumberRulesTest_OpenSatisfier.spec(),
        new Open(1, Double.MIN_VALUE, new BigDecimal("1e-999999999")));
    assertValid(
        NumberRulesTest_OpenSatisfier.spec(),
        new Open(1, Math.nextDown(1.0), new BigDecimal("0.99999999999999999999")));
    assertFaults(
        NumberRulesTest_OpenSatisfier.spec(),
        new Open(0, -0.0, new BigDecimal("0.00")),
        "whole inRange",
        "wide inRange",
        "exact inRange");
    assertFaults(
        NumberRulesTest_OpenSatisfier.spec(),
        new Open(2, 1, BigDecimal.ONE),
        "whole inRange",
        "wide inRange",
        "exact inRange");
  }

  record Tenths(
      @InRange(min = 0.1, max = 0.3) float single,
      @InRange(min = 0.1, max = 0.3) double wide,
      @InRange(min = 0.1, max = 0.3) BigDecimal exact,
      @InRange(min = 0.1, max = 0.3) Number any) {}

  @Test
  void aFloatOrDoubleMeansItsShortestDecimal() {
    assertValid(
        NumberRulesTest_TenthsSatisfier.spec(),
        new Tenths(0.3f, 0.3, new BigDecimal("0.30"), 0.3f));
    assertValid(
        NumberRulesTest_TenthsSatisfier.spec(), new Tenths(0.1f, 0.1, new BigDecimal("0.1"), 0.1));
    assertFaults(
        NumberRulesTest_TenthsSatisfier.spec(),
        new Tenths(
            Math.nextUp(0.3f),
            0.1 + 0.2,
            new BigDecimal("0.3000000000000000001"),
            Math.nextDown(0.1f)),
        "single inRange",
        "wide inRange",
        "exact inRange",
        "any inRange");
  }

  @Test
  void nanAndTheInfinitiesAreMismatches() {
    for (float odd : new float[] {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
      assertFaults(
          NumberRulesTest_TenthsSatisfier.spec(),
          new Tenths(odd, odd, new BigDecimal("0.2"), odd),
          "single inRange",
          "wide inRange",
          "any inRange");
    }
  }

  record FloatBounds(
      @InRange(min = 0.1f, max = Float.MAX_VALUE) float single,
      @InRange(min = 0.1f) BigDecimal exact) {}

  @Test
  void aBoundWrittenAsAFloatMeansItsShortestDecimalToo() {
    assertValid(
        NumberRulesTest_FloatBoundsSatisfier.spec(), new FloatBounds(0.1f, new BigDecimal("0.1")));
    assertValid(
        NumberRulesTest_FloatBoundsSatisfier.spec(),
        new FloatBounds(Float.MAX_VALUE, BigDecimal.ONE));
    assertThat(
            NumberRulesTest_FloatBoundsSatisfier.exec(new FloatBounds(1, BigDecimal.ZERO))
                .mismatches())
        .map(Mismatch::message)
        .containsExactly("must be at least 0.1");
  }

  record Awkward(
      @InRange(min = 2e23, max = 2e23) BigDecimal huge,
      @InRange(max = 2.5) BigDecimal price,
      @InRange(min = 0) double zero) {}

  @Test
  void scaleAndTheSignOfZeroDoNotCount() {
    assertValid(
        NumberRulesTest_AwkwardSatisfier.spec(),
        new Awkward(new BigDecimal("2e23"), new BigDecimal("2.50"), -0.0));
  }

  record Wide(
      @InRange(min = 1, max = Long.MAX_VALUE) long positive,
      @InRange(from = "-9223372036854775807", to = "9007199254740993") long exact,
      @InRange(min = 0.5, max = 2.5) int rounded) {}

  @Test
  void nothingIsNarrowed() {
    assertValid(NumberRulesTest_WideSatisfier.spec(), new Wide(1L << 31, 9007199254740993L, 1));
    assertValid(
        NumberRulesTest_WideSatisfier.spec(), new Wide(Long.MAX_VALUE, Long.MIN_VALUE + 1, 2));
    assertFaults(
        NumberRulesTest_WideSatisfier.spec(),
        new Wide(Long.MIN_VALUE, 9007199254740994L, 0),
        "positive inRange",
        "exact inRange",
        "rounded inRange");
    assertFaults(
        NumberRulesTest_WideSatisfier.spec(),
        new Wide(1, Long.MIN_VALUE, 3),
        "exact inRange",
        "rounded inRange");
  }

  record Listed(
      @OneOf({"1", "2.0"}) byte small,
      @OneOf("9007199254740993") Long large,
      @OneOf({"0", "0.1"}) float single,
      @NoneOf("0") double wide,
      @OneOf("2.5") BigDecimal exact,
      @NoneOf("1e2") BigInteger big,
      @OneOf("0.3") Number any,
      @NoneOf("0") Number other) {}

  @Test
  void choicesCompareByValue() {
    assertValid(
        NumberRulesTest_ListedSatisfier.spec(),
        new Listed(
            (byte) 2,
            9007199254740993L,
            0.1f,
            Double.NaN,
            new BigDecimal("2.50"),
            BigInteger.TEN,
            0.3f,
            Double.NaN));
    assertFaults(
        NumberRulesTest_ListedSatisfier.spec(),
        new Listed(
            (byte) 3,
            9007199254740992L,
            Float.NaN,
            -0.0,
            BigDecimal.ONE,
            BigInteger.valueOf(100),
            Double.NaN,
            0L),
        "small oneOf",
        "large oneOf",
        "single oneOf",
        "wide noneOf",
        "exact oneOf",
        "big noneOf",
        "any oneOf",
        "other noneOf");
  }

  record Floats(
      @InRange(max = 1e11f) float whole,
      @InRange(min = 0.12345678f) float fraction,
      @InRange(max = 1e11f) Number any) {}

  @Test
  void aFloatBoundAdmitsItself() {
    assertValid(NumberRulesTest_FloatsSatisfier.spec(), new Floats(1e11f, 0.12345678f, 1e11f));
    assertFaults(
        NumberRulesTest_FloatsSatisfier.spec(),
        new Floats(Math.nextUp(1e11f), Math.nextDown(0.12345678f), Math.nextUp(1e11f)),
        "whole inRange",
        "fraction inRange",
        "any inRange");
  }
}
