package dev.satisfier;

import static dev.satisfier.Outcomes.exec;
import static dev.satisfier.Outcomes.faults;
import static dev.satisfier.expect.Expectations.positive;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.satisfier.expect.Expectations;
import java.util.concurrent.FutureTask;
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
  void aThousandLevelsAreExplainedAndOneMoreIsTooDeep() throws Exception {
    assertThat(descendOn(16 << 20, 1000)).isEqualTo("1000 satisfies");
    assertThat(descendOn(16 << 20, 1001)).isEqualTo("1001 tooDeep");
  }

  @Test
  void aSmallStackIsAMismatchToo() throws Exception {
    assertThat(descendOn(128 << 10, 200_000)).endsWith(" tooDeep");
  }

  /** Returns the depth and the code of the only mismatch. */
  private static String descendOn(int stackSize, int levels) throws Exception {
    FutureTask<Result> task = new FutureTask<>(() -> descending().exec(levels));
    new Thread(null, task, "descent", stackSize).start();
    assertThat(task.get().mismatches()).hasSize(1);
    Mismatch only = task.get().mismatches().get(0);
    return only.path().segments().size() + " " + only.code();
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
