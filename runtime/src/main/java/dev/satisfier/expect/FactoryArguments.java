package dev.satisfier.expect;

import dev.satisfier.Expectation;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ExpectedValues;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Copies the arguments of the factories in {@link Expectations}, and refuses those that make no
 * sense.
 */
final class FactoryArguments {
  private FactoryArguments() {}

  static List<ValueCheck> checks(Predicate<?>[] expectations) {
    List<ValueCheck> checks = new ArrayList<>(expectations.length);
    for (Predicate<?> expectation : expectations) {
      checks.add(CoreAccess.checkOf(expectation));
    }
    return checks;
  }

  static List<ValueCheck> someChecks(String rule, Predicate<?>[] expectations) {
    if (expectations.length == 0) {
      throw new IllegalArgumentException(rule + " needs at least one expectation");
    }
    return checks(expectations);
  }

  static ExpectedValues values(String rule, @Nullable Object[] values) {
    if (Objects.requireNonNull(values, "values").length == 0) {
      throw new IllegalArgumentException(rule + " needs at least one value");
    }
    for (Object value : values) {
      if (value instanceof Expectation) {
        throw new IllegalArgumentException(
            rule + " takes values, not expectations: use anyOf, not, hasAll or none for those");
      }
    }
    return new ExpectedValues(Arrays.asList(values.clone()));
  }

  static Reason count(String rule, int min, int max) {
    if (min < 0 || min > max) {
      throw new IllegalArgumentException(
          rule + " needs 0 <= min <= max, but min was " + min + " and max was " + max);
    }
    return Reason.count(rule, min, max);
  }

  /** Returns a message's argument that lists checks. */
  static Object described(List<ValueCheck> checks) {
    return Reason.lazily(() -> ValueText.join(checks));
  }
}
