package dev.satisfier;

import dev.satisfier.internal.AllOf;
import dev.satisfier.internal.AnyOf;
import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Custom;
import dev.satisfier.internal.Not;
import dev.satisfier.internal.Reworded;
import dev.satisfier.internal.Wording;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the combinators of {@link Expectation} return. They are made here, since the JVM would load
 * their classes to verify that interface.
 */
final class Composed<T> extends Carrier<Check> implements Expectation<T> {
  private final Check check;

  private Composed(Check check) {
    super(check);
    this.check = check;
  }

  static <T> Expectation<T> and(Expectation<T> first, Predicate<? super T> second) {
    return new Composed<>(AllOf.of(List.of(checkOf(first), checkOf(second))));
  }

  static <T> Expectation<T> or(Expectation<T> first, Predicate<? super T> second) {
    return new Composed<>(AnyOf.of(List.of(checkOf(first), checkOf(second))));
  }

  static <T> Expectation<T> not(Expectation<T> expectation) {
    return new Composed<>(new Not(checkOf(expectation)));
  }

  static <T> Expectation<T> reworded(Expectation<T> expectation, Wording wording) {
    return new Composed<>(new Reworded(checkOf(expectation), wording));
  }

  static Check checkOf(Predicate<?> predicate) {
    Check builtIn = Check.behind(Objects.requireNonNull(predicate, "expectation"));
    if (builtIn != null) {
      return builtIn;
    }
    return predicate instanceof Expectation<?> own ? new Foreign(own) : Custom.unnamed(predicate);
  }

  @Override
  public boolean test(@Nullable T actual) {
    return check.test(actual);
  }

  @Override
  public void explain(@Nullable T actual, Collector collector) {
    check.explain(actual, collector.trail());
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
