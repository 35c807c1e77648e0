package dev.satisfier.internal.check;

import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.report.UserWording;
import dev.satisfier.internal.value.TypeModel;
import org.jspecify.annotations.Nullable;

/** A check whose faults carry the user's message. */
public final class Reworded extends ValueCheck {
  private final ValueCheck inner;
  private final UserWording wording;

  public Reworded(ValueCheck inner, UserWording wording) {
    this.inner = inner;
    this.wording = wording;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return inner.test(actual);
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    int mark = log.mark();
    inner.explain(actual, log);
    log.rewordSince(mark, wording);
  }

  @Override
  public boolean allowsMissing() {
    return inner.allowsMissing();
  }

  @Override
  public void explainMissing(FaultLog log) {
    int mark = log.mark();
    inner.explainMissing(log);
    log.rewordSince(mark, wording);
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return new Reworded(inner.within(slot), wording);
  }

  @Override
  public @Nullable TypeModel subject() {
    return inner.subject();
  }

  @Override
  public String describe() {
    return inner.describe();
  }
}
