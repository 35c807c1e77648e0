package dev.satisfier.internal;

import org.jspecify.annotations.Nullable;

/** A check with one reason, reported at the value itself. */
public abstract class Leaf extends Check {
  /** Returns what the value must be. */
  public abstract Reason reason();

  /** Returns why {@code actual} failed. Overridden to report a wrong type as such. */
  public Reason reasonFor(@Nullable Object actual) {
    return actual == null ? Reason.REQUIRED : reason();
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    if (!test(actual)) {
      trail.fail(reasonFor(actual), actual);
    } else if (trail.isRecording()) {
      trail.pass(reason(), actual);
    } else {
      trail.pass();
    }
  }

  @Override
  public String describe() {
    return reason().expected();
  }
}
