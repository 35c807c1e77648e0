package dev.satisfier.test;

import dev.satisfier.internal.access.CoreAccess;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Fails a test with every mismatch of a value. */
public final class SatisfierAssertions {
  private SatisfierAssertions() {}

  /**
   * Asserts that a value satisfies an expectation.
   *
   * @throws org.opentest4j.AssertionFailedError with one line a mismatch, and expected and actual
   *     text for a diff
   */
  public static <T> void assertSatisfies(@Nullable T actual, Predicate<? super T> expectation) {
    Findings.of(null, actual, CoreAccess.checkOf(expectation)).requireNone();
  }

  /**
   * Asserts that a value satisfies an expectation, and calls the value {@code topic} if it does
   * not.
   *
   * @throws org.opentest4j.AssertionFailedError with one line a mismatch, and expected and actual
   *     text for a diff
   */
  public static <T> void assertSatisfies(
      String topic, @Nullable T actual, Predicate<? super T> expectation) {
    Findings.of(Objects.requireNonNull(topic, "topic"), actual, CoreAccess.checkOf(expectation))
        .requireNone();
  }
}
