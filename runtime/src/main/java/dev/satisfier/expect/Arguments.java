package dev.satisfier.expect;

import dev.satisfier.Expectation;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.ValueText;
import dev.satisfier.internal.bridge.Bridge;
import dev.satisfier.internal.compare.Members;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies the factories' arguments, and refuses the senseless ones. */
final class Arguments {
  private Arguments() {}

  static List<Check> checks(Predicate<?>[] expectations) {
    List<Check> checks = new ArrayList<>(expectations.length);
    for (Predicate<?> expectation : expectations) {
      checks.add(Bridge.checkOf(expectation));
    }
    return checks;
  }

  static List<Check> someChecks(String rule, Predicate<?>[] expectations) {
    if (expectations.length == 0) {
      throw new IllegalArgumentException(rule + " needs at least one expectation");
    }
    return checks(expectations);
  }

  static Members values(String rule, @Nullable Object[] values) {
    if (Objects.requireNonNull(values, "values").length == 0) {
      throw new IllegalArgumentException(rule + " needs at least one value");
    }
    for (Object value : values) {
      if (value instanceof Expectation) {
        throw new IllegalArgumentException(
            rule + " takes values, not expectations: use anyOf, not, hasAll or none for those");
      }
    }
    return new Members(Arrays.asList(values.clone()));
  }

  static Reason count(String rule, int min, int max) {
    if (min < 0 || min > max) {
      throw new IllegalArgumentException(
          rule + " needs 0 <= min <= max, but min was " + min + " and max was " + max);
    }
    return Reason.count(rule, min, max);
  }

  /** Returns a message's argument that lists checks. */
  static Object described(List<Check> checks) {
    return Reason.lazily(() -> ValueText.join(checks));
  }
}
