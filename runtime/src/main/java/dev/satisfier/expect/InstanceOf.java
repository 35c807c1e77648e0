package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueText;
import org.jspecify.annotations.Nullable;

/** Holds for an instance of a class, which may have more to satisfy. */
final class InstanceOf extends ValueCheck {
  private final Class<?> type;
  private final @Nullable ValueCheck inner;

  InstanceOf(Class<?> type, @Nullable ValueCheck inner) {
    if (type.isPrimitive()) {
      throw new IllegalArgumentException(
          "No object is an instance of " + type + ": name its wrapper class");
    }
    this.type = type;
    this.inner = inner;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return type.isInstance(actual) && (inner == null || inner.test(actual));
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    Reason reason = Reason.of("instanceOf", ValueText.nameOf(type));
    if (!type.isInstance(actual)) {
      log.fail(actual == null ? Reason.REQUIRED : Reason.typeNamed(ValueText.nameOf(type)), actual);
    } else if (inner == null) {
      log.pass(reason, actual);
    } else {
      inner.explain(actual, log);
    }
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return inner == null ? this : new InstanceOf(type, inner.within(slot));
  }

  @Override
  public @Nullable TypeModel subject() {
    return inner == null ? null : inner.subject();
  }

  @Override
  public String describe() {
    return "instanceOf(" + ValueText.nameOf(type) + (inner == null ? "" : ", " + inner) + ")";
  }
}
