package dev.satisfier;

import dev.satisfier.internal.Leaf;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import org.jspecify.annotations.Nullable;

/** An expectation that a user wrote. Its {@code test} has the last word. */
final class Foreign extends Leaf {
  private final Expectation<Object> expectation;

  @SuppressWarnings("unchecked")
  Foreign(Expectation<?> expectation) {
    this.expectation = (Expectation<Object>) expectation;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual != null && expectation.test(actual);
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    if (actual == null || test(actual)) {
      super.explain(actual, trail);
      return;
    }
    int mark = trail.mark();
    try {
      expectation.explain(actual, new Collector(trail, actual));
    } catch (RuntimeException e) {
      // Its test did not throw, so this is a fault of its explain, which must not go unnoticed.
      trail.expectFaults(false);
      throw e;
    }
    if (trail.isCleanSince(mark)) {
      trail.fail(reason(), actual);
    }
  }

  @Override
  public Reason reason() {
    return Reason.of("satisfies", Reason.lazily(expectation::describe));
  }
}
