package dev.satisfier.expect;

import static dev.satisfier.Outcomes.holds;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.ge;
import static dev.satisfier.expect.Expectations.gt;
import static dev.satisfier.expect.Expectations.inInterval;
import static dev.satisfier.expect.Expectations.le;
import static dev.satisfier.expect.Expectations.lt;
import static dev.satisfier.expect.Expectations.notNegative;
import static dev.satisfier.expect.Expectations.notPositive;
import static dev.satisfier.expect.Expectations.sameAs;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import java.math.BigInteger;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import org.junit.jupiter.api.Test;

/** Values that are one and the same, or just not, though their classes or zones differ. */
class ComparingTest {
  @Test
  void aBoundInTimeIsAnInstantWhateverItsZone() {
    ZonedDateTime noon = ZonedDateTime.parse("2020-06-15T12:00Z");
    ZonedDateTime same = noon.withZoneSameInstant(ZoneOffset.ofHours(2));
    assertThat(holds(le(noon), same)).isTrue();
    assertThat(holds(le(noon), same.plusNanos(1))).isFalse();
    assertThat(holds(le(OffsetTime.from(noon)), OffsetTime.from(same))).isTrue();
    assertThat(holds(le(OffsetTime.from(noon)), OffsetTime.from(same).plusNanos(1))).isFalse();
  }

  @Test
  void aNumberOfAnotherClassMeansItsTextOrElseItsDouble() {
    assertThat(holds(gt(1), spelt("1.00000000000000000001", 1))).isTrue();
    assertThat(holds(equalTo(0.5), spelt("1/2", 0.5))).isTrue();
  }

  @Test
  void aLongThatNoDoubleHoldsIsNotRounded() {
    for (long sign : new long[] {1, -1}) {
      long edge = sign << 53;
      assertThat(holds(equalTo(edge), (double) edge)).isTrue();
      assertThat(holds(equalTo(edge + sign), (double) edge)).isFalse();
    }
    assertThat(holds(Expectations.unique(), List.of(Long.MIN_VALUE, BigInteger.TWO.pow(63))))
        .isTrue();
  }

  @Test
  void eachOverloadKeepsItsSideAndItsEnd() {
    List<Number> numbers = List.of(1, 2, 3);
    List<Character> chars = List.of('1', '2', '3');
    List<String> texts = List.of("1", "2", "3");
    assertPassing(numbers, "3", gt(2), gt(2f), gt(2.0));
    assertPassing(numbers, "23", ge(2), ge(2f), ge(2.0));
    assertPassing(numbers, "1", lt(2), lt(2f), lt(2.0));
    assertPassing(numbers, "12", le(2), le(2f), le(2.0));
    assertPassing(
        numbers, "23", inInterval(1f, true, 3f, false), inInterval(1.0, true, 3.0, false));
    assertPassing(chars, "3", gt('2'));
    assertPassing(chars, "23", ge('2'), inInterval('1', true, '3', false));
    assertPassing(chars, "1", lt('2'));
    assertPassing(chars, "12", le('2'));
    assertPassing(texts, "3", gt("2"));
    assertPassing(texts, "23", ge("2"), inInterval("1", true, "3", false));
    assertPassing(texts, "1", lt("2"));
    assertPassing(texts, "12", le("2"));
    assertPassing(List.of(-1, 0, 1), "01", notNegative());
    assertPassing(List.of(-1, 0, 1), "-10", notPositive());
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void aBoundTakesTheOtherClassesThatItsCompareToTakes() {
    Date later =
        new Date(1000) {
          private static final long serialVersionUID = 1;
        };
    assertThat(holds(gt(new Date(0)), later)).isTrue();
  }

  @Test
  void sameAsTellsEqualObjectsApart() {
    List<Integer> list = List.of(1);
    assertThat(holds(sameAs(list), list)).isTrue();
    assertThat(holds(sameAs(list), new ArrayList<>(list))).isFalse();
  }

  private static void assertPassing(List<?> values, String passing, Expectation<?>... rules) {
    for (Expectation<?> rule : rules) {
      assertThat(
              values.stream()
                  .filter(value -> holds(rule, value))
                  .map(String::valueOf)
                  .collect(joining()))
          .as(rule.describe())
          .isEqualTo(passing);
    }
  }

  private static Number spelt(String text, double value) {
    DoubleAdder number =
        new DoubleAdder() {
          private static final long serialVersionUID = 1;

          @Override
          public String toString() {
            return text;
          }
        };
    number.add(value);
    return number;
  }
}
