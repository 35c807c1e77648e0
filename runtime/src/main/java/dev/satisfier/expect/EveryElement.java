package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.FaultLog;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/** Holds when every element satisfies a check. */
final class EveryElement extends ElementRule {
  private final ValueCheck each;

  EveryElement(ValueCheck each) {
    super("every", List.of(each));
    this.each = each;
  }

  @Override
  boolean holds(Collection<?> elements) {
    for (Object element : elements) {
      if (!each.test(element)) {
        return false;
      }
    }
    return true;
  }

  @Override
  void report(Object actual, Collection<?> elements, FaultLog log) {
    if (elements.isEmpty()) {
      log.pass(reason, actual);
    }
    log.open();
    for (Iterator<?> rest = elements.iterator(); rest.hasNext() && !log.isFull(); ) {
      each.explainOrSkip(rest.next(), log.next());
    }
    log.close();
  }

  @Override
  ValueCheck forElements(BuilderSlot elements) {
    return new EveryElement(each.within(elements));
  }
}
