package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A check that applies only to the values that meet a condition. */
final class Conditional extends ValueCheck {
  private final ValueCheck condition;
  private final ValueCheck inner;
  private final Reason reason;

  private Conditional(ValueCheck condition, ValueCheck inner, Reason reason) {
    this.condition = condition;
    this.inner = inner;
    this.reason = reason;
  }

  static ValueCheck when(ValueCheck condition, ValueCheck inner) {
    return new Conditional(condition, inner, Reason.of("when", condition, inner));
  }

  static ValueCheck nullOr(ValueCheck inner) {
    return new Conditional(NullCheck.NOT_NULL, inner, Reason.of("nullOr", inner));
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return !condition.test(actual) || inner.test(actual);
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    if (condition.test(actual)) {
      inner.explain(actual, log);
    } else {
      log.pass(reason, actual);
    }
  }

  @Override
  public boolean allowsMissing() {
    return inner.allowsMissing();
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return reason.code().equals("when")
        ? when(condition.within(slot), inner.within(slot))
        : nullOr(inner.within(slot));
  }

  @Override
  public @Nullable TypeModel subject() {
    return subjectOf(List.of(inner, condition));
  }

  @Override
  public String describe() {
    return reason.expected();
  }
}
