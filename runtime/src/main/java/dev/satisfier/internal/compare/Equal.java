package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Numbers;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import org.jspecify.annotations.Nullable;

/** Holds for a value that deeply equals another, and reports the deepest places that differ. */
public final class Equal extends Check {
  private final @Nullable Object expected;
  private final Catalog catalog;

  /** Records that are not in the catalog are compared with {@code equals}. */
  public Equal(@Nullable Object expected, Catalog catalog) {
    this.expected = expected;
    this.catalog = catalog;
  }

  public static boolean holds(@Nullable Object expected, @Nullable Object actual, Catalog catalog) {
    if (expected instanceof String text && actual instanceof String) {
      return text.equals(actual);
    }
    if (expected instanceof Number a && actual instanceof Number b) {
      return a.equals(b) || Numbers.equal(a, b);
    }
    return (!catalog.isByEquals() && Glance.isSame(expected, actual, catalog))
        || new Comparison(catalog, null).run(expected, actual);
  }

  @Nullable Object expected() {
    return expected;
  }

  Catalog catalog() {
    return catalog;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return holds(expected, actual, catalog);
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    new Comparison(catalog, trail).run(expected, actual);
  }

  @Override
  public Check within(Slot slot) {
    slot.admit(expected);
    return new Equal(expected, catalog.with(slot.catalog()));
  }

  @Override
  public String describe() {
    return ValueText.of(expected, catalog);
  }
}
