package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import org.jspecify.annotations.Nullable;

/** Holds for an instance of a class, which may have more to satisfy. */
final class Instance extends Check {
  private final Class<?> type;
  private final @Nullable Check inner;

  Instance(Class<?> type, @Nullable Check inner) {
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
  public void explain(@Nullable Object actual, Trail trail) {
    Reason reason = Reason.of("instanceOf", ValueText.nameOf(type));
    if (!type.isInstance(actual)) {
      trail.fail(
          actual == null ? Reason.REQUIRED : Reason.typeNamed(ValueText.nameOf(type)), actual);
    } else if (inner == null) {
      trail.pass(reason, actual);
    } else {
      inner.explain(actual, trail);
    }
  }

  @Override
  public Check within(Slot slot) {
    return inner == null ? this : new Instance(type, inner.within(slot));
  }

  @Override
  public @Nullable Model subject() {
    return inner == null ? null : inner.subject();
  }

  @Override
  public String describe() {
    return "instanceOf(" + ValueText.nameOf(type) + (inner == null ? "" : ", " + inner) + ")";
  }
}
