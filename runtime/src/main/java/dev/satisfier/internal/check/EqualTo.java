package dev.satisfier.internal.check;

import dev.satisfier.internal.compare.DeepComparison;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import org.jspecify.annotations.Nullable;

/** Holds for a value that deeply equals another, and reports the deepest places that differ. */
public final class EqualTo extends ValueCheck {
  private final @Nullable Object expected;
  private final TypeCatalog catalog;

  /** Records that are not in the catalog are compared with {@code equals}. */
  public EqualTo(@Nullable Object expected, TypeCatalog catalog) {
    this.expected = expected;
    this.catalog = catalog;
  }

  @Nullable Object expected() {
    return expected;
  }

  TypeCatalog catalog() {
    return catalog;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return DeepComparison.areEqual(expected, actual, catalog);
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    DeepComparison.explain(expected, actual, catalog, log);
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    slot.admit(expected);
    return new EqualTo(expected, catalog.with(slot.catalog()));
  }

  @Override
  public String describe() {
    return ValueText.of(expected, catalog);
  }
}
