package dev.satisfier.blackbox.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.data.Parsed;
import java.util.List;

/** Mismatches as "path code". */
final class Faults {
  private Faults() {}

  /** Checks on the way that {@code test} agrees with {@code exec}. */
  static <T> List<String> of(Expectation<T> expectation, T value) {
    List<String> faults = of(expectation.exec(value));
    assertThat(expectation.test(value)).as("test, given %s", faults).isEqualTo(faults.isEmpty());
    return faults;
  }

  static List<String> of(Parsed<?> parsed) {
    return of(parsed.result());
  }

  static List<String> of(Result result) {
    return result.mismatches().stream().map(each -> each.path() + " " + each.code()).toList();
  }
}
