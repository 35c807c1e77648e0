package dev.satisfier.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds when another check does not, so also for null and for a missing key. */
public final class Not extends Leaf {
  private final Check inner;
  private final Function<Check, Reason> naming;

  public Not(Check inner) {
    this(inner, negated -> Reason.of("not", negated));
  }

  /** A negation with a name of its own, such as {@code notEqualTo}. */
  public Not(Check inner, Function<Check, Reason> naming) {
    this.inner = inner;
    this.naming = naming;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return !inner.test(actual);
  }

  @Override
  public Reason reason() {
    return naming.apply(inner);
  }

  @Override
  public Reason reasonFor(@Nullable Object actual) {
    return reason();
  }

  @Override
  public Check within(Slot slot) {
    return new Not(inner.within(slot), naming);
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
