package dev.satisfier;

import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.check.AllOf;
import dev.satisfier.internal.check.AnyOf;
import dev.satisfier.internal.check.Not;
import dev.satisfier.internal.check.Reworded;
import dev.satisfier.internal.check.UserPredicate;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.UserWording;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The public form of a built-in check. The combinators of {@link Expectation} make theirs here,
 * because otherwise the JVM would load the checks' classes just to verify that interface.
 */
final class CheckExpectation<T> extends Carrier<ValueCheck> implements Expectation<T> {
  private final ValueCheck check;

  private CheckExpectation(ValueCheck check) {
    super(check);
    this.check = check;
  }

  static <T> Expectation<T> of(ValueCheck check) {
    return new CheckExpectation<>(check);
  }

  static <T> Expectation<T> and(Expectation<T> first, Predicate<? super T> second) {
    return new CheckExpectation<>(AllOf.of(List.of(checkOf(first), checkOf(second))));
  }

  static <T> Expectation<T> or(Expectation<T> first, Predicate<? super T> second) {
    return new CheckExpectation<>(AnyOf.of(List.of(checkOf(first), checkOf(second))));
  }

  static <T> Expectation<T> not(Expectation<T> expectation) {
    return new CheckExpectation<>(new Not(checkOf(expectation)));
  }

  static <T> Expectation<T> reworded(Expectation<T> expectation, UserWording wording) {
    return new CheckExpectation<>(new Reworded(checkOf(expectation), wording));
  }

  static ValueCheck checkOf(Predicate<?> predicate) {
    ValueCheck builtIn = ValueCheck.behind(Objects.requireNonNull(predicate, "expectation"));
    if (builtIn != null) {
      return builtIn;
    }
    return predicate instanceof Expectation<?> own
        ? new UserExpectation(own)
        : UserPredicate.unnamed(predicate);
  }

  @Override
  public boolean test(@Nullable T actual) {
    return check.test(actual);
  }

  @Override
  public void explain(@Nullable T actual, Collector collector) {
    check.explain(actual, collector.log());
  }

  @Override
  public String describe() {
    return check.describe();
  }

  @Override
  public String toString() {
    return describe();
  }
}
