package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.report.PathText;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks what a getter returns, under a name. */
final class GetterCheck extends ValueCheck {
  private final String name;
  private final Function<Object, ?> getter;
  private final ValueCheck inner;

  @SuppressWarnings("unchecked")
  GetterCheck(String name, Function<?, ?> getter, ValueCheck inner) {
    this.name = Objects.requireNonNull(name, "name");
    this.getter = (Function<Object, ?>) Objects.requireNonNull(getter, "getter");
    this.inner = inner;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual != null && inner.test(getter.apply(actual));
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    if (actual == null) {
      log.fail(Reason.REQUIRED, null);
      return;
    }
    Object part = getter.apply(actual);
    inner.explain(part, log.open().atPartOf(actual, name, part));
    log.close();
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return new GetterCheck(name, getter, inner.within(slot.untyped()));
  }

  @Override
  public String describe() {
    return "{" + PathText.ofName(name) + ": " + inner + "}";
  }
}
