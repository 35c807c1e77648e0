package dev.satisfier;

import static dev.satisfier.Outcomes.exec;
import static dev.satisfier.Outcomes.faults;
import static dev.satisfier.expect.Expectations.positive;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.satisfier.expect.Expectations;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** What a user's own expectation can report. */
class CollectorTest {
  @Test
  void aMismatchHasTheUsersCodeAndMessage() {
    Mismatch mismatch =
        exec(failing((n, collector) -> collector.mismatch("odd", "even()", n, "must be even")), 1)
            .mismatches()
            .get(0);
    assertThat(mismatch.code()).isEqualTo("odd");
    assertThat(mismatch.expected()).isEqualTo("even()");
    assertThat(mismatch.message()).isEqualTo("must be even");
  }

  @Test
  void anElementIsReportedAtItsIndex() {
    assertThat(faults(failing((n, collector) -> collector.check(0, n, positive())), -1))
        .containsExactly("[0]:positive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> failing((n, collector) -> collector.check(-1, n, positive())).exec(1))
        .withMessage("index must not be negative, but was -1");
  }

  @Test
  void explainingCanBeLeftToAnotherExpectation() {
    Expectation<Integer> composed = Expectations.<Integer>positive().and(Expectations.gt(5));
    assertThat(faults(failing(composed::explain), -1)).containsExactly(":positive", ":gt");
    assertThat(composed).hasToString("allOf(positive(), gt(5))");
  }

  @Test
  void aThousandLevelsAreExplainedAndOneMoreIsTooDeep() {
    assertThat(faults(descending(), 1000)).containsExactly("[0]".repeat(1000) + ":satisfies");
    assertThat(faults(descending(), 1001)).containsExactly("[0]".repeat(1001) + ":tooDeep");
  }

  private static Expectation<Integer> descending() {
    return failing(
        (left, collector) -> {
          if (left > 0) {
            collector.check(0, left - 1, descending());
          }
        });
  }

  private static Expectation<Integer> failing(BiConsumer<Integer, Collector> explanation) {
    return new Expectation<>() {
      @Override
      public boolean test(Integer actual) {
        return false;
      }

      @Override
      public void explain(Integer actual, Collector collector) {
        explanation.accept(actual, collector);
      }

      @Override
      public String describe() {
        return "never()";
      }
    };
  }
}
