package dev.satisfier.internal.check;

import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Carriers;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The internal form of an expectation. Unlike the public one it has no type parameter, and gives a
 * verdict on null and on a value of any type.
 */
public abstract class ValueCheck implements Predicate<@Nullable Object> {
  @Override
  public abstract boolean test(@Nullable Object actual);

  /** Reports every fault, and at least one exactly when {@link #test} is false. */
  public abstract void explain(@Nullable Object actual, FaultLog log);

  /**
   * Like {@link #explain}, but a user's code that throws is {@linkplain FaultLog#skip skipped} once
   * something has failed. Call this instead wherever further checks follow.
   */
  public final void explainOrSkip(@Nullable Object actual, FaultLog log) {
    int depth = log.depth();
    int mark = log.mark();
    TypeCatalog catalog = log.catalog();
    try {
      explain(actual, log);
    } catch (Exception | AssertionError e) {
      if (!log.hasFailed()) {
        throw e;
      }
      log.closeTo(depth);
      log.setCatalog(catalog);
      if (log.isCleanSince(mark) && failsWithoutThrowing(actual)) {
        log.fail(Reason.of("satisfies", this), actual);
      }
    }
  }

  private boolean failsWithoutThrowing(@Nullable Object actual) {
    try {
      return !test(actual);
    } catch (Exception | AssertionError e) {
      return false;
    }
  }

  /** Returns terse text. */
  public abstract String describe();

  /** Returns whether a key that is not there satisfies this. */
  public boolean allowsMissing() {
    return false;
  }

  /** Like {@link #explain}, for a key that is not there. */
  public void explainMissing(FaultLog log) {
    if (allowsMissing()) {
      log.passMissing(Reason.of("satisfies", this));
    } else {
      log.failMissing(Reason.REQUIRED);
    }
  }

  /**
   * Returns the model of the records that this check is about, if any. A rule around this one needs
   * it to show those records, and to hide their secrets.
   */
  public @Nullable TypeModel subject() {
    return null;
  }

  /** Returns the first subject that one of the checks has. */
  protected static @Nullable TypeModel subjectOf(List<ValueCheck> checks) {
    for (ValueCheck check : checks) {
      TypeModel subject = check.subject();
      if (subject != null) {
        return subject;
      }
    }
    return null;
  }

  /**
   * Returns this check for use in a builder. It then compares and shows, by their components, the
   * records that the builder knows. A check that holds values or other checks overrides this.
   */
  public ValueCheck within(BuilderSlot slot) {
    return this;
  }

  /** Returns the check behind a built-in expectation, or null for a user's own predicate. */
  public static @Nullable ValueCheck behind(Object predicate) {
    if (predicate instanceof ValueCheck check) {
      return check;
    }
    return predicate instanceof Carrier<?> carrier
            && Carriers.open(carrier) instanceof ValueCheck check
        ? check
        : null;
  }

  @Override
  public final String toString() {
    return describe();
  }
}
