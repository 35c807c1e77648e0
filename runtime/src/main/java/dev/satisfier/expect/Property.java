package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Place;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks what a getter returns, under a name. */
final class Property extends Check {
  private final String name;
  private final Function<Object, ?> getter;
  private final Check inner;

  @SuppressWarnings("unchecked")
  Property(String name, Function<?, ?> getter, Check inner) {
    this.name = Objects.requireNonNull(name, "name");
    this.getter = (Function<Object, ?>) Objects.requireNonNull(getter, "getter");
    this.inner = inner;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return actual != null && inner.test(getter.apply(actual));
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    if (actual == null) {
      trail.fail(Reason.REQUIRED, null);
      return;
    }
    Object part = getter.apply(actual);
    inner.explain(part, trail.open().atPartOf(actual, name, part));
    trail.close();
  }

  @Override
  public Check within(Slot slot) {
    return new Property(name, getter, inner.within(slot.untyped()));
  }

  @Override
  public String describe() {
    return "{" + (Place.isPlain(name) ? name : ValueText.of(name)) + ": " + inner + "}";
  }
}
