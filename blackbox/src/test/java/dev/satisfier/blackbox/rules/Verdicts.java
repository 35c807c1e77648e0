package dev.satisfier.blackbox.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import java.util.List;

/** Asserts on both walks of generated code: the quick test, and the one that explains. */
final class Verdicts {
  private Verdicts() {}

  static <T> void assertValid(Expectation<T> spec, T value) {
    assertFaults(spec, value);
  }

  /** Each expected fault is a path and a code, as in "lines[2].sku startsWith". */
  static <T> void assertFaults(Expectation<T> spec, T value, String... expected) {
    assertThat(faults(spec.exec(value))).containsExactly(expected);
    assertThat(spec.test(value)).isEqualTo(expected.length == 0);
  }

  static List<String> faults(Result result) {
    return result.mismatches().stream()
        .map(each -> (each.path() + " " + each.code()).strip())
        .toList();
  }
}
