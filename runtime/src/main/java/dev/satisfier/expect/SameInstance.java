package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.SingleReasonCheck;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TypeCatalog;
import org.jspecify.annotations.Nullable;

/** Holds only for the very same object: {@code sameAs}. */
final class SameInstance extends SingleReasonCheck {
  private final @Nullable Object value;
  private final TypeCatalog catalog;

  SameInstance(@Nullable Object value, TypeCatalog catalog) {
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
  public ValueCheck within(BuilderSlot slot) {
    slot.admit(value);
    return new SameInstance(value, catalog.with(slot.catalog()));
  }
}
