package dev.satisfier.internal;

import org.jspecify.annotations.Nullable;

/** A check whose faults carry the user's message. */
public final class Reworded extends Check {
  private final Check inner;
  private final Wording wording;

  public Reworded(Check inner, Wording wording) {
    this.inner = inner;
    this.wording = wording;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return inner.test(actual);
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    int mark = trail.mark();
    inner.explain(actual, trail);
    trail.rewordSince(mark, wording);
  }

  @Override
  public boolean allowsMissing() {
    return inner.allowsMissing();
  }

  @Override
  public void explainMissing(Trail trail) {
    int mark = trail.mark();
    inner.explainMissing(trail);
    trail.rewordSince(mark, wording);
  }

  @Override
  public Check within(Slot slot) {
    return new Reworded(inner.within(slot), wording);
  }

  @Override
  public @Nullable Model subject() {
    return inner.subject();
  }

  @Override
  public String describe() {
    return inner.describe();
  }
}
