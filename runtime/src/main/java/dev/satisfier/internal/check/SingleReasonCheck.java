package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import org.jspecify.annotations.Nullable;

/** A check with one reason, reported at the value itself. */
public abstract class SingleReasonCheck extends ValueCheck {
  /** Returns what the value must be. */
  public abstract Reason reason();

  /** Returns why {@code actual} failed. Overridden to report a wrong type as such. */
  public Reason reasonFor(@Nullable Object actual) {
    return actual == null ? Reason.REQUIRED : reason();
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    if (!test(actual)) {
      log.fail(reasonFor(actual), actual);
    } else if (log.isRecording()) {
      log.pass(reason(), actual);
    } else {
      log.pass();
    }
  }

  @Override
  public String describe() {
    return reason().expected();
  }
}
