package dev.satisfier.expect;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.compare.Repeats;
import java.util.Collection;
import java.util.List;

/** Holds when no two elements are equal. */
final class Distinct extends ElementRule {
  Distinct() {
    super(Reason.of("unique"), List.of());
  }

  @Override
  boolean holds(Collection<?> elements) {
    return Repeats.none(elements, Catalog.EMPTY);
  }

  @Override
  void report(Object actual, Collection<?> elements, Trail trail) {
    Repeats.explain(elements, Catalog.EMPTY, trail);
  }
}
