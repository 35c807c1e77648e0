package dev.satisfier.blackbox.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import java.util.stream.Stream;

/** Asserts that a result shows a secret by none of its routes. */
final class Secrecy {
  static final String SECRET = "4111111111111111";

  private Secrecy() {}

  static void assertHidden(Result result) {
    assertThat(result.ok()).isFalse();
    assertThat(result.toString()).doesNotContain("4111");
    for (Mismatch each : result.mismatches()) {
      assertThat(
              Stream.of(
                      each,
                      each.actual(),
                      each.expected(),
                      each.message(),
                      each.path(),
                      each.path().segments(),
                      each.path().toJsonPointer())
                  .map(String::valueOf))
          .noneMatch(text -> text.contains("4111"));
    }
  }
}
