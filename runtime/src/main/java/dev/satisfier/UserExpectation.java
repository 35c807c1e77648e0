package dev.satisfier;

import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import org.jspecify.annotations.Nullable;

/**
 * Adapts an expectation that a user wrote. Its {@code test} decides, even where its {@code explain}
 * disagrees.
 */
final class UserExpectation extends SingleReasonCheck {
  private final Expectation<Object> expectation;

  @SuppressWarnings("unchecked")
  UserExpectation(Expectation<?> expectation) {
    this.expectation = (Expectation<Object>) expectation;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual != null && expectation.test(actual);
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    if (actual == null || test(actual)) {
      super.explain(actual, log);
      return;
    }
    int mark = log.mark();
    try {
      expectation.explain(actual, new Collector(log, actual));
    } catch (RuntimeException e) {
      // Its test did not throw, so this is a fault of its explain, which must not go unnoticed.
      log.expectFaults(false);
      throw e;
    }
    if (log.isCleanSince(mark)) {
      log.fail(reason(), actual);
    }
  }

  @Override
  public Reason reason() {
    return Reason.of("satisfies", Reason.lazily(expectation::describe));
  }
}
