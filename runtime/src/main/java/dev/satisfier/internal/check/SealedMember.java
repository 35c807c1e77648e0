package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.ValueText;
import org.jspecify.annotations.Nullable;

/**
 * Holds for a value that is one given member of a sealed interface, and may have more to satisfy.
 */
public final class SealedMember extends ValueCheck {
  private final Class<?> type;
  private final @Nullable ValueCheck inner;

  public SealedMember(Class<?> type, @Nullable ValueCheck inner) {
    this.type = type;
    this.inner = inner;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return type.isInstance(actual) && (inner == null || inner.test(actual));
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    if (!DeclaredRules.admit(type, actual, log)) {
      return;
    }
    if (inner == null) {
      log.pass(Reason.typeNamed(ValueText.nameOf(type)), actual);
    } else {
      inner.explain(actual, log);
    }
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return inner == null ? this : new SealedMember(type, inner.within(slot));
  }

  @Override
  public String describe() {
    return ValueText.nameOf(type) + (inner == null ? "" : " " + inner.describe());
  }
}
