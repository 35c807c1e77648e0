package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TypeModel;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds when another check does not, so also for null and for a missing key. */
public final class Not extends SingleReasonCheck {
  private final ValueCheck inner;
  private final Function<ValueCheck, Reason> naming;

  public Not(ValueCheck inner) {
    this(inner, negated -> Reason.of("not", negated));
  }

  /** A negation with a name of its own, such as {@code notEqualTo}. */
  public Not(ValueCheck inner, Function<ValueCheck, Reason> naming) {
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
  public ValueCheck within(BuilderSlot slot) {
    return new Not(inner.within(slot), naming);
  }

  @Override
  public @Nullable TypeModel subject() {
    return inner.subject();
  }

  @Override
  public boolean allowsMissing() {
    return !inner.allowsMissing();
  }
}
