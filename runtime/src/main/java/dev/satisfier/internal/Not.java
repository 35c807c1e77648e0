package dev.satisfier.internal;

import org.jspecify.annotations.Nullable;

/** Holds when another check does not, so also for null and for a missing key. */
public final class Not extends Leaf {
  private final Check inner;
  private final Reason reason;

  public Not(Check inner) {
    this(inner, Reason.of("not", inner));
  }

  /** A negation with a name of its own, such as {@code noneOf}. */
  public Not(Check inner, Reason reason) {
    this.inner = inner;
    this.reason = reason;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return !inner.test(actual);
  }

  @Override
  public Reason reason() {
    return reason;
  }

  @Override
  public Reason reasonFor(@Nullable Object actual) {
    return reason;
  }

  @Override
  public @Nullable Model subject() {
    return inner.subject();
  }

  @Override
  public boolean allowsMissing() {
    return !inner.allowsMissing();
  }
}
