package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the content of an {@code Optional}, which adds nothing to the path. */
final class Present extends Check {
  private final Check inner;

  Present(Check inner) {
    this.inner = inner;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual instanceof Optional<?> optional
        && optional.isPresent()
        && inner.test(optional.get());
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    if (!(actual instanceof Optional<?> optional)) {
      trail.fail(actual == null ? Reason.REQUIRED : Reason.typeNamed("Optional"), actual);
    } else if (optional.isEmpty()) {
      trail.fail(Reason.of("present", inner), actual);
    } else {
      inner.explain(optional.get(), trail);
    }
  }

  @Override
  public Check within(Slot slot) {
    return new Present(inner.within(slot.content()));
  }

  @Override
  public @Nullable Model subject() {
    return inner.subject();
  }

  @Override
  public String describe() {
    return "present(" + inner + ")";
  }
}
