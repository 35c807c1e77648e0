package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/** Holds when each element does. */
final class Every extends ElementRule {
  private final Check each;

  Every(Check each) {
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
  void report(Object actual, Collection<?> elements, Trail trail) {
    if (elements.isEmpty()) {
      trail.pass(reason, actual);
    }
    trail.open();
    for (Iterator<?> rest = elements.iterator(); rest.hasNext() && !trail.isFull(); ) {
      each.explainOrSkip(rest.next(), trail.next());
    }
    trail.close();
  }

  @Override
  Check forElements(Slot elements) {
    return new Every(each.within(elements));
  }
}
