package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeModel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the content of an {@code Optional}, which adds nothing to the path. */
final class OptionalContent extends ValueCheck {
  private final ValueCheck inner;

  OptionalContent(ValueCheck inner) {
    this.inner = inner;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual instanceof Optional<?> optional
        && optional.isPresent()
        && inner.test(optional.get());
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    if (!(actual instanceof Optional<?> optional)) {
      log.fail(actual == null ? Reason.REQUIRED : Reason.typeNamed("Optional"), actual);
    } else if (optional.isEmpty()) {
      log.fail(Reason.of("present", inner), actual);
    } else {
      inner.explain(optional.get(), log);
    }
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return new OptionalContent(inner.within(slot.content()));
  }

  @Override
  public @Nullable TypeModel subject() {
    return inner.subject();
  }

  @Override
  public String describe() {
    return "present(" + inner + ")";
  }
}
