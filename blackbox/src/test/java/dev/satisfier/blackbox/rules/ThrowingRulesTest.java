package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.assertFaults;
import static dev.satisfier.blackbox.rules.Verdicts.faults;
import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.anyOf;
import static dev.satisfier.expect.Expectations.elements;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.inAnyOrder;
import static dev.satisfier.expect.Expectations.length;
import static dev.satisfier.expect.Expectations.notBlank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.NotEmpty;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/**
 * A user's rule that throws is skipped once something has failed, as {@code test} would never have
 * run it.
 */
class ThrowingRulesTest {
  static final class Third implements Predicate<String> {
    @Override
    public boolean test(String text) {
      return text.charAt(2) == 'x';
    }
  }

  record Code(@Length(min = 3) @Satisfies(Third.class) String text, @InRange(min = 1) int count) {}

  @Test
  void aRuleGuardsThePredicateAfterItAndLaterFaultsAreStillFound() {
    assertFaults(
        ThrowingRulesTest_CodeSatisfier.spec(), new Code("a", 0), "text length", "count inRange");
    assertThat(
            faults(ThrowingRulesTest_CodeSatisfier.parse(Map.of("text", "a", "count", 0)).result()))
        .containsExactly("text length", "count inRange");
    assertThatThrownBy(() -> ThrowingRulesTest_CodeSatisfier.requireComponents("a", 1))
        .isInstanceOf(UnsatisfiedException.class);
  }

  record Bare(@Satisfies(Third.class) String text, @InRange(min = 1) int count) {}

  @Test
  void withNoEarlierFaultTheExceptionPropagates() {
    Bare bare = new Bare("a", 0);
    assertThatThrownBy(() -> ThrowingRulesTest_BareSatisfier.test(bare))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> ThrowingRulesTest_BareSatisfier.exec(bare))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> ThrowingRulesTest_BareSatisfier.parse(Map.of("text", "a", "count", 0)))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  record Batch(@NotBlank String name, List<Bare> all, @NotBlank String last) {}

  @Test
  void aFaultInAnEarlierComponentGuardsToo() {
    List<Bare> all = List.of(new Bare("a", 0), new Bare("aax", 0));
    assertFaults(
        ThrowingRulesTest_BatchSatisfier.spec(),
        new Batch("", all, ""),
        "name notBlank",
        "all[0].count inRange",
        "all[1].count inRange",
        "last notBlank");
    assertThatThrownBy(() -> ThrowingRulesTest_BatchSatisfier.requireComponents("", all, ""))
        .isInstanceOf(UnsatisfiedException.class);
  }

  @Spec
  record Ratio(int divisor) {
    @Check(path = "divisor")
    boolean isNotZero() {
      return divisor != 0;
    }

    @Check(message = "is for the skipped check")
    boolean isSmall() {
      return 100 / divisor < 50;
    }

    @Check
    boolean isPositive() {
      return divisor > 0;
    }
  }

  @Test
  void aCheckGuardsTheNext() {
    assertFaults(ThrowingRulesTest_RatioSatisfier.spec(), new Ratio(0), "divisor check", "check");
    Result parsed = ThrowingRulesTest_RatioSatisfier.parse(Map.of("divisor", 0)).result();
    assertThat(parsed.mismatches())
        .map(Mismatch::message)
        .containsExactly("must satisfy isNotZero()", "must satisfy isPositive()");
  }

  @Spec
  record Title(String text) {
    @jakarta.validation.constraints.AssertTrue
    boolean isShort() {
      return text.length() < 9;
    }
  }

  @Test
  void theRuleOnNullGuardsAGetter() {
    assertFaults(ThrowingRulesTest_TitleSatisfier.spec(), new Title(null), "text required");
  }

  record Trimmed(@NotEmpty String text) {
    Trimmed {
      text = text.strip();
    }

    @Check
    boolean isCapital() {
      return Character.isUpperCase(text.charAt(0));
    }
  }

  @Spec
  record Broken(String text) {
    @Check
    boolean isNumber() {
      return Integer.parseInt(text) > 0;
    }
  }

  @Test
  void inParseWhatTheConstructorMadeGuardsACheck() {
    assertThat(faults(ThrowingRulesTest_TrimmedSatisfier.parse(Map.of("text", " ")).result()))
        .containsExactly("text notEmpty");
    assertThatThrownBy(() -> ThrowingRulesTest_BrokenSatisfier.parse(Map.of("text", "thrown")))
        .isInstanceOf(NumberFormatException.class);
  }

  @Test
  void expectationsGuardTheirLambdasLikewise() {
    Predicate<String> third = new Third();
    assertFaults(allOf(length(3, 9), third, notBlank()), " ", "length", "notBlank");
    assertFaults(allOf(length(3, 9), anyOf(third, third)), "a", "length");
    assertFaults(every(third), List.of("aaa", "a", "bbb"), "[0] satisfies", "[2] satisfies");
    assertFaults(elements(third), List.of("a", "b"), "[1] unexpected");
    assertFaults(inAnyOrder(third), List.of("a", "b"), "satisfies");
    assertFaults(
        ThrowingRulesTest_BatchSatisfier.expect()
            .name(third)
            .all(all -> all.get(0) != null)
            .last("z"),
        new Batch("aaa", List.of(), ""),
        "name satisfies",
        "last equalTo");
  }

  record Codes(
      @Size(max = 1) List<List<@Satisfies(Third.class) String>> rows,
      @Size(max = 0) List<String> later) {}

  @Test
  void aContainersRuleGuardsItsElementsInParseAsInExec() {
    List<List<String>> rows = List.of(List.of("a"), List.of("b"));
    assertFaults(ThrowingRulesTest_CodesSatisfier.spec(), new Codes(rows, List.of()), "rows size");
    assertThat(
            faults(
                ThrowingRulesTest_CodesSatisfier.parse(Map.of("rows", rows, "later", List.of()))
                    .result()))
        .containsExactly("rows size");
    assertThatThrownBy(
            () ->
                ThrowingRulesTest_CodesSatisfier.parse(
                    Map.of("rows", rows.subList(0, 1), "later", List.of("x"))))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  static final class Asserting implements Predicate<String> {
    @Override
    public boolean test(String text) {
      throw new AssertionError("too short");
    }
  }

  record Asserted(@Length(min = 3) @Satisfies(Asserting.class) String text) {}

  @Test
  void aFailedAssertionIsSkippedLikeAnException() {
    assertFaults(ThrowingRulesTest_AssertedSatisfier.spec(), new Asserted("a"), "text length");
  }
}
