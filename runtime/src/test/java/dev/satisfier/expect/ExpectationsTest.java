package dev.satisfier.expect;

import static dev.satisfier.Outcomes.exec;
import static dev.satisfier.Outcomes.faults;
import static dev.satisfier.Outcomes.holds;
import static dev.satisfier.Outcomes.report;
import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.anyOf;
import static dev.satisfier.expect.Expectations.anything;
import static dev.satisfier.expect.Expectations.closeTo;
import static dev.satisfier.expect.Expectations.contains;
import static dev.satisfier.expect.Expectations.containsMatch;
import static dev.satisfier.expect.Expectations.elements;
import static dev.satisfier.expect.Expectations.endsWith;
import static dev.satisfier.expect.Expectations.entry;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.excludes;
import static dev.satisfier.expect.Expectations.ge;
import static dev.satisfier.expect.Expectations.gt;
import static dev.satisfier.expect.Expectations.has;
import static dev.satisfier.expect.Expectations.hasAll;
import static dev.satisfier.expect.Expectations.hasFormat;
import static dev.satisfier.expect.Expectations.inAnyOrder;
import static dev.satisfier.expect.Expectations.inInterval;
import static dev.satisfier.expect.Expectations.inRange;
import static dev.satisfier.expect.Expectations.includes;
import static dev.satisfier.expect.Expectations.instanceOf;
import static dev.satisfier.expect.Expectations.isNull;
import static dev.satisfier.expect.Expectations.le;
import static dev.satisfier.expect.Expectations.length;
import static dev.satisfier.expect.Expectations.lt;
import static dev.satisfier.expect.Expectations.matches;
import static dev.satisfier.expect.Expectations.negative;
import static dev.satisfier.expect.Expectations.none;
import static dev.satisfier.expect.Expectations.noneOf;
import static dev.satisfier.expect.Expectations.not;
import static dev.satisfier.expect.Expectations.notBlank;
import static dev.satisfier.expect.Expectations.notEmpty;
import static dev.satisfier.expect.Expectations.notEqualTo;
import static dev.satisfier.expect.Expectations.notNegative;
import static dev.satisfier.expect.Expectations.notNull;
import static dev.satisfier.expect.Expectations.notPositive;
import static dev.satisfier.expect.Expectations.nullOr;
import static dev.satisfier.expect.Expectations.oneOf;
import static dev.satisfier.expect.Expectations.positive;
import static dev.satisfier.expect.Expectations.present;
import static dev.satisfier.expect.Expectations.property;
import static dev.satisfier.expect.Expectations.sameAs;
import static dev.satisfier.expect.Expectations.satisfies;
import static dev.satisfier.expect.Expectations.size;
import static dev.satisfier.expect.Expectations.some;
import static dev.satisfier.expect.Expectations.startsWith;
import static dev.satisfier.expect.Expectations.startsWithElements;
import static dev.satisfier.expect.Expectations.unique;
import static dev.satisfier.expect.Expectations.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Expectation;
import dev.satisfier.format.Format;
import dev.satisfier.internal.value.Numbers;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ExpectationsTest {
  private record Rule(
      Expectation<?> expectation,
      String terse,
      Object good,
      Object bad,
      String code,
      String message) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(equalTo(1), "1", 1L, 2, "equalTo", "must equal 1"),
          new Rule(
              notEqualTo("a"),
              "notEqualTo(\"a\")",
              null,
              "a",
              "notEqualTo",
              "must not equal \"a\""),
          new Rule(oneOf(1, 2), "oneOf(1, 2)", 2.0, 3, "oneOf", "must be one of 1, 2"),
          new Rule(noneOf(1, 2), "noneOf(1, 2)", null, 2L, "noneOf", "must not be one of 1, 2"),
          new Rule(isNull(), "isNull()", null, 1, "isNull", "must be null"),
          new Rule(notNull(), "notNull()", 1, null, "required", "is required"),
          new Rule(nullOr(gt(1)), "nullOr(gt(1))", null, 1, "gt", "must be greater than 1"),
          new Rule(
              sameAs("a"),
              "sameAs(\"a\")",
              "a",
              "A".toLowerCase(Locale.ROOT),
              "sameAs",
              "must be the same object as \"a\""),
          new Rule(
              instanceOf(String.class),
              "instanceOf(String)",
              "",
              1,
              "type",
              "must be of type String"),
          new Rule(
              instanceOf(Long.class, gt(1)),
              "instanceOf(Long, gt(1))",
              2L,
              2,
              "type",
              "must be of type Long"),
          new Rule(
              satisfies("blank", String::isBlank),
              "blank",
              "",
              "a",
              "satisfies",
              "must satisfy blank"),
          new Rule(not(gt(1)), "not(gt(1))", "a", 2, "not", "must not satisfy gt(1)"),
          new Rule(allOf(gt(1), lt(3)), "allOf(gt(1), lt(3))", 2, 3, "lt", "must be less than 3"),
          new Rule(
              anyOf(lt(1), gt(3)),
              "anyOf(lt(1), gt(3))",
              4,
              2,
              "anyOf",
              "must satisfy one of lt(1), gt(3)"),
          new Rule(when(gt(1), ge(5)), "when(gt(1), ge(5))", 0, 2, "ge", "must be at least 5"),
          new Rule(inRange(1, 3), "[1...3]", 3, 0, "inRange", "must be in [1...3]"),
          new Rule(
              inInterval(0, true, 1, false), "(0...1]", 1, 0, "inInterval", "must be in (0...1]"),
          new Rule(le('c'), "le('c')", 'c', 'd', "le", "must be at most 'c'"),
          new Rule(positive(), "positive()", Double.MIN_VALUE, 0, "positive", "must be positive"),
          new Rule(
              notNegative(),
              "notNegative()",
              -0.0,
              Double.NaN,
              "notNegative",
              "must be zero or more"),
          new Rule(negative(), "negative()", -1, -0.0, "negative", "must be negative"),
          new Rule(notPositive(), "notPositive()", 0, 1, "notPositive", "must be zero or less"),
          new Rule(
              closeTo(1, 0.1), "closeTo(1, 0.1)", 1.1, 0.89, "closeTo", "must be within 0.1 of 1"),
          new Rule(
              startsWith("a"),
              "startsWith(\"a\")",
              CharBuffer.wrap("ab"),
              "ba",
              "startsWith",
              "must start with \"a\""),
          new Rule(
              endsWith("{0}"),
              "endsWith(\"{0}\")",
              "a{0}",
              "a",
              "endsWith",
              "must end with \"{0}\""),
          new Rule(contains("b"), "contains(\"b\")", "abc", "a", "contains", "must contain \"b\""),
          new Rule(matches("a+"), "matches(/a+/)", "aa", "ab", "matches", "must match /a+/"),
          new Rule(
              containsMatch("a+"),
              "containsMatch(/a+/)",
              "ba",
              "b",
              "containsMatch",
              "must contain a match for /a+/"),
          new Rule(
              length(1, 2),
              "length(1, 2)",
              "😀😀",
              "abc",
              "length",
              "must have a length of 1 to 2"),
          new Rule(notBlank(), "notBlank()", "a", "\u00a0", "notBlank", "must not be blank"),
          new Rule(
              hasFormat(Format.IPV4),
              "hasFormat(IPV4)",
              "1.2.3.4",
              "1",
              "hasFormat",
              "must be an IPv4 address"),
          new Rule(
              every(gt(1)),
              "every(gt(1))",
              new int[] {2},
              List.of(1),
              "gt",
              "must be greater than 1"),
          new Rule(
              some(gt(1)),
              "some(gt(1))",
              Set.of(1, 2),
              List.of(),
              "some",
              "must have an element that satisfies gt(1)"),
          new Rule(
              none(gt(1)),
              "none(gt(1))",
              List.of(),
              List.of(2),
              "none",
              "must have no element that satisfies gt(1)"),
          new Rule(
              elements(gt(1)),
              "elements(gt(1))",
              List.of(2),
              List.of(),
              "required",
              "must be present and satisfy gt(1)"),
          new Rule(
              inAnyOrder(gt(1)),
              "inAnyOrder(gt(1))",
              List.of(2),
              List.of(2, 3),
              "inAnyOrder",
              "must have a size of 1"),
          new Rule(
              has(equalTo(1), startsWith("a")),
              "has(1, startsWith(\"a\"))",
              List.of(1, 0, "a"),
              List.of("a", 1),
              "has",
              "must have an element that satisfies startsWith(\"a\") after index 1"),
          new Rule(
              hasAll(gt(1), gt(2)),
              "hasAll(gt(1), gt(2))",
              List.of(3, 0, 2),
              List.of(3),
              "hasAll",
              "must have an element of its own for gt(2)"),
          new Rule(
              startsWithElements(gt(1)),
              "startsWithElements(gt(1))",
              List.of(2, 0),
              List.of(0, 2),
              "startsWithElements",
              "must start with the elements [gt(1)]"),
          new Rule(
              includes(1, 2, 1),
              "includes(1, 2, 1)",
              List.of(2L, 1L),
              List.of(1),
              "includes",
              "must include 2"),
          new Rule(
              excludes(1),
              "excludes(1)",
              List.of(2),
              List.of(1.0),
              "excludes",
              "must not include 1"),
          new Rule(
              size(1, 2),
              "size(1, 2)",
              Map.of(1, 2),
              new byte[3],
              "size",
              "must have a size of 1 to 2"),
          new Rule(notEmpty(), "notEmpty()", "a", Map.of(), "notEmpty", "must not be empty"),
          new Rule(
              unique(),
              "unique()",
              List.of(1, 2),
              List.of(1, 1L),
              "unique",
              "must not repeat the element at index 0"),
          new Rule(
              entry(1, gt(1)),
              "entry(1, gt(1))",
              Map.of(1L, 2),
              Map.of(),
              "required",
              "is required"),
          new Rule(
              present(gt(1)),
              "present(gt(1))",
              Optional.of(2),
              Optional.empty(),
              "present",
              "must have a value that satisfies gt(1)"),
          new Rule(
              property("size", String::length, gt(1)),
              "{size: gt(1)}",
              "ab",
              null,
              "required",
              "is required"));

  @TestFactory
  Stream<DynamicTest> eachRuleHasItsVerdictsCodeMessageAndTerseText() {
    return DynamicTest.stream(
        RULES.stream(),
        Rule::terse,
        rule -> {
          assertThat(rule.expectation().describe()).isEqualTo(rule.terse());
          assertThat(report(rule.expectation(), rule.good())).isEqualTo("ok");
          assertThat(exec(rule.expectation(), rule.bad()).mismatches())
              .extracting(m -> m.code() + ": " + m.message())
              .containsExactly(rule.code() + ": " + rule.message());
        });
  }

  @Test
  void nullIsRequiredAndAnotherTypeIsATypeMismatch() {
    List<Expectation<?>> typed =
        List.of(
            gt(1),
            gt(LocalDate.EPOCH),
            gt(DayOfWeek.MONDAY),
            closeTo(1, 1),
            startsWith("a"),
            matches("a"),
            length(0, 1),
            every(anything()),
            none(anything()),
            unique(),
            size(0, 1),
            notEmpty(),
            entry("a", anything()),
            present(anything()),
            allOf(startsWith("a"), endsWith("b")));
    for (Expectation<?> expectation : typed) {
      assertThat(faults(expectation, null)).containsExactly(":required");
      assertThat(faults(expectation, true)).containsExactly(":type");
    }
  }

  @Test
  void aFloatBoundMeansItsShortestDecimal() {
    for (Object value : List.of(0.3, 0.3f, new BigDecimal("0.30"))) {
      assertThat(holds(allOf(ge(0.3f), le(0.3f), inRange(0.3, 0.3), not(gt(0.3f))), value))
          .isTrue();
    }
  }

  @Test
  void boundsAgreeWithExactDecimalsNextToEachOther() {
    List<Number> numbers = new ArrayList<>();
    for (double near : new double[] {0, 0.3, -16_777_217, 0x1p53, 0x1p63, 1e39, Double.MAX_VALUE}) {
      numbers.addAll(
          List.of(
              near,
              Math.nextUp(near),
              (float) near,
              Math.nextUp((float) near),
              (long) near,
              (long) near - 1));
    }
    for (Number bound : numbers) {
      RangeCheck atLeast = RangeCheck.ge(bound);
      for (Number value : numbers) {
        assertThat(atLeast.test(value))
            .as("%s >= %s", value, bound)
            .isEqualTo(Numbers.compare(value, bound) >= 0);
      }
    }
  }

  @Test
  void nothingIsNarrowed() {
    assertThat(holds(gt(Long.MAX_VALUE - 1), Long.MAX_VALUE)).isTrue();
    assertThat(holds(inRange(1, 5), (1L << 32) + 2)).isFalse();
    assertThat(holds(le(5), new BigDecimal("5.00000000000000000001"))).isFalse();
    assertThat(report(closeTo(1, 1), new BigDecimal("1e999999999")))
        .endsWith("but was 1E+999999999");
  }

  @Test
  void timesWithOffsetsAreOrderedByInstant() {
    OffsetDateTime noon = OffsetDateTime.parse("2020-01-01T12:00Z");
    assertThat(holds(inRange(noon, noon), OffsetDateTime.parse("2020-01-01T13:00+01:00"))).isTrue();
    assertThat(holds(gt(noon), OffsetDateTime.parse("2020-01-01T13:00+02:00"))).isFalse();
  }

  @Test
  void aSenselessArgumentThrowsWhereItIsBuilt() {
    List<Runnable> senseless =
        List.of(
            () -> inRange(5, 1),
            () -> inRange("b", "a"),
            () -> inInterval(1, true, 1, false),
            () -> gt(Double.NaN),
            () -> closeTo(1, -1),
            () -> closeTo(Double.NaN, 1),
            () -> length(-1, 1),
            () -> size(2, 1),
            () -> anyOf(),
            () -> allOf(),
            () -> hasAll(),
            () -> oneOf(),
            () -> includes(),
            () -> includes(gt(1)),
            () -> matches("("),
            () -> instanceOf(int.class));
    senseless.forEach(build -> assertThatIllegalArgumentException().isThrownBy(build::run));
    assertThatNullPointerException().isThrownBy(() -> every(null));
    assertThatNullPointerException().isThrownBy(() -> startsWith(null));
  }

  @Test
  void aMissingKeySatisfiesOnlyAnythingAndNegations() {
    for (Expectation<Object> allowed :
        List.<Expectation<Object>>of(anything(), not(isNull()), notEqualTo(1), noneOf(1))) {
      assertThat(faults(entry("a", allowed), Map.of())).isEmpty();
    }
    for (Expectation<Object> refused :
        List.<Expectation<Object>>of(
            isNull(), equalTo(null), nullOr(notEmpty()), not(anything()))) {
      assertThat(faults(entry("a", refused), Map.of())).containsExactly("a:required");
    }
  }

  @Test
  void aUsersPredicateSeesNoNullAndItsExceptionPropagates() {
    Expectation<Iterable<? extends String>> first = every(text -> text.charAt(0) == 'a');
    assertThat(faults(first, Arrays.asList("a", null))).containsExactly("[1]:required");
    assertThatThrownBy(() -> first.exec(List.of(""))).isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(first.describe()).matches("every\\(predicate at ExpectationsTest.java:\\d+\\)");
  }

  @Test
  void aRegexThatRunsOutOfStackIsAMismatch() {
    assertThat(report(matches("(a|b)*"), "ab".repeat(500_000)))
        .startsWith("is too long to be checked");
  }

  @Test
  void changingTheArgumentsLaterChangesNothing() {
    String[] values = {"a"};
    Expectation<String> expectation = oneOf(values);
    values[0] = "b";
    assertThat(expectation.test("a")).isTrue();
  }
}
