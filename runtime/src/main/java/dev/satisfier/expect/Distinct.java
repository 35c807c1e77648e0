package dev.satisfier.expect;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.compare.Repeats;
import java.util.Collection;
import java.util.List;

/** Holds when no two elements are equal. */
final class Distinct extends ElementRule {
  private final Catalog catalog;

  Distinct(Catalog catalog) {
    super(Reason.of("unique"), List.of());
    this.catalog = catalog;
  }

  @Override
  boolean holds(Collection<?> elements) {
    return Repeats.byComponent(elements, catalog).areAbsent();
  }

  @Override
  void report(Object actual, Collection<?> elements, Trail trail) {
    Repeats.byComponent(elements, catalog).explain(trail);
  }

  @Override
  Check forElements(Slot elements) {
    return new Distinct(catalog.with(elements.catalog()));
  }
}
