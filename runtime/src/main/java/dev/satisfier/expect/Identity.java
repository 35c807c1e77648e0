package dev.satisfier.expect;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Leaf;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import org.jspecify.annotations.Nullable;

/** Holds for one very object. */
final class Identity extends Leaf {
  private final @Nullable Object value;
  private final Catalog catalog;

  Identity(@Nullable Object value, Catalog catalog) {
    this.value = value;
    this.catalog = catalog;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean test(@Nullable Object actual) {
    return actual == value;
  }

  @Override
  public Reason reason() {
    return Reason.of("sameAs", Reason.shown(value, catalog));
  }

  @Override
  public Check within(Slot slot) {
    slot.admit(value);
    return new Identity(value, catalog.with(slot.catalog()));
  }
}
