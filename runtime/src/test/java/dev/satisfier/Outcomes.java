package dev.satisfier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.report.FaultLog;
import java.util.List;

/** Runs expectations on values that their types would not let in. */
public final class Outcomes {
  private Outcomes() {}

  /** Returns the result, once it is seen to agree with {@code test}. */
  @SuppressWarnings("unchecked")
  public static Result exec(Expectation<?> expectation, Object actual) {
    Expectation<Object> untyped = (Expectation<Object>) expectation;
    Result result = untyped.exec(actual);
    // Explaining is asked directly, because exec would paper over a disagreement.
    FaultLog log = new FaultLog();
    CoreAccess.checkOf(untyped).explain(actual, log);
    assertThat(log.faults().isEmpty())
        .as("explain agrees with test")
        .isEqualTo(untyped.test(actual));
    assertThat(log.depth()).as("depth after explaining").isZero();
    assertThat(result.ok()).as("exec agrees with test").isEqualTo(untyped.test(actual));
    return result;
  }

  public static boolean holds(Expectation<?> expectation, Object actual) {
    return exec(expectation, actual).ok();
  }

  /** Returns "path:code" for each mismatch. */
  public static List<String> faults(Expectation<?> expectation, Object actual) {
    return exec(expectation, actual).mismatches().stream()
        .map(m -> m.path() + ":" + m.code())
        .toList();
  }

  public static String report(Expectation<?> expectation, Object actual) {
    return exec(expectation, actual).toString();
  }
}
