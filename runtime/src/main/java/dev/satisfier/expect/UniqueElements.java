package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.compare.RepeatFinder;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeCatalog;
import java.util.Collection;
import java.util.List;

/** Holds when no two elements are equal. */
final class UniqueElements extends ElementRule {
  private final TypeCatalog catalog;

  UniqueElements(TypeCatalog catalog) {
    super(Reason.of("unique"), List.of());
    this.catalog = catalog;
  }

  @Override
  boolean holds(Collection<?> elements) {
    return RepeatFinder.byComponent(elements, catalog).hasNoRepeats();
  }

  @Override
  void report(Object actual, Collection<?> elements, FaultLog log) {
    RepeatFinder.byComponent(elements, catalog).explain(log);
  }

  @Override
  ValueCheck forElements(BuilderSlot elements) {
    return new UniqueElements(catalog.with(elements.catalog()));
  }
}
