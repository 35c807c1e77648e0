package dev.satisfier.internal;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The untyped, total form of an expectation: it takes null and values of any type. */
public abstract class Check implements Predicate<@Nullable Object> {
  @Override
  public abstract boolean test(@Nullable Object actual);

  /** Reports every fault, and at least one exactly when {@link #test} is false. */
  public abstract void explain(@Nullable Object actual, Trail trail);

  /**
   * Like {@link #explain}, but a user's code that throws is {@linkplain Trail#skip skipped} once
   * something has failed. Whoever goes on to further checks afterwards calls this.
   */
  public final void explainOrSkip(@Nullable Object actual, Trail trail) {
    int depth = trail.depth();
    int mark = trail.mark();
    Catalog catalog = trail.catalog();
    try {
      explain(actual, trail);
    } catch (RuntimeException e) {
      trail.skip(e);
      trail.closeTo(depth);
      trail.setCatalog(catalog);
      if (trail.isCleanSince(mark) && failsWithoutThrowing(actual)) {
        trail.fail(Reason.of("satisfies", this), actual);
      }
    }
  }

  private boolean failsWithoutThrowing(@Nullable Object actual) {
    try {
      return !test(actual);
    } catch (RuntimeException e) {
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
  public void explainMissing(Trail trail) {
    if (allowsMissing()) {
      trail.passMissing(Reason.of("satisfies", this));
    } else {
      trail.failMissing(Reason.REQUIRED);
    }
  }

  /**
   * Returns the model of the records that this check is about, if any. A rule around this one needs
   * it to show those records, and to hide their secrets.
   */
  public @Nullable Model subject() {
    return null;
  }

  /** Returns the first subject that one of the checks has. */
  protected static @Nullable Model subjectOf(List<Check> checks) {
    for (Check check : checks) {
      Model subject = check.subject();
      if (subject != null) {
        return subject;
      }
    }
    return null;
  }

  /**
   * Returns this check as a part of a builder, where it compares and shows the records that the
   * builder knows by their components. A check that holds values or other checks overrides this.
   */
  public Check within(Slot slot) {
    return this;
  }

  /** Returns the check behind a built-in expectation, or null for a user's own predicate. */
  public static @Nullable Check behind(Object predicate) {
    if (predicate instanceof Check check) {
      return check;
    }
    return predicate instanceof Carrier<?> carrier && carrier.content instanceof Check check
        ? check
        : null;
  }

  @Override
  public final String toString() {
    return describe();
  }
}
