package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A check that applies only to the values that meet a condition. */
final class Conditional extends Check {
  private final Check condition;
  private final Check inner;
  private final Reason reason;

  private Conditional(Check condition, Check inner, Reason reason) {
    this.condition = condition;
    this.inner = inner;
    this.reason = reason;
  }

  static Check when(Check condition, Check inner) {
    return new Conditional(condition, inner, Reason.of("when", condition, inner));
  }

  static Check nullOr(Check inner) {
    return new Conditional(Nullness.NOT_NULL, inner, Reason.of("nullOr", inner));
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return !condition.test(actual) || inner.test(actual);
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    if (condition.test(actual)) {
      inner.explain(actual, trail);
    } else {
      trail.pass(reason, actual);
    }
  }

  @Override
  public boolean allowsMissing() {
    return inner.allowsMissing();
  }

  @Override
  public Check within(Slot slot) {
    return reason.code().equals("when")
        ? when(condition.within(slot), inner.within(slot))
        : nullOr(inner.within(slot));
  }

  @Override
  public @Nullable Model subject() {
    return subjectOf(List.of(inner, condition));
  }

  @Override
  public String describe() {
    return reason.expected();
  }
}
