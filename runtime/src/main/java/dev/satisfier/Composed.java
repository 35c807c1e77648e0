package dev.satisfier;

import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Custom;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the combinators of {@link Expectation} return. */
final class Composed<T> extends Carrier<Check> implements Expectation<T> {
  private final Check check;

  Composed(Check check) {
    super(check);
    this.check = check;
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
