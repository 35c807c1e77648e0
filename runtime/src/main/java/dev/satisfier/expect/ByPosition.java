package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/**
 * Holds each element against the check at its position: {@code elements}, or only the first ones.
 */
final class ByPosition extends ElementRule {
  private final boolean all;

  ByPosition(List<Check> checks, boolean all) {
    super(all ? "elements" : "startsWithElements", checks);
    this.all = all;
  }

  @Override
  boolean holds(Collection<?> elements) {
    if (all ? elements.size() != checks.size() : elements.size() < checks.size()) {
      return false;
    }
    Iterator<?> rest = elements.iterator();
    for (Check check : checks) {
      if (!check.test(rest.next())) {
        return false;
      }
    }
    return true;
  }

  @Override
  void report(Object actual, Collection<?> elements, Trail trail) {
    if (checks.isEmpty() && elements.isEmpty()) {
      trail.pass(reason, actual);
    } else if (all || holds(elements)) {
      reportEach(elements.iterator(), trail);
    } else {
      Trail aside = trail.fork();
      reportEach(elements.iterator(), aside);
      trail.fail(reason, actual, null, aside.faults());
    }
  }

  private void reportEach(Iterator<?> rest, Trail trail) {
    trail.open();
    for (int i = 0; i < checks.size() && !trail.isFull(); i++) {
      if (rest.hasNext()) {
        checks.get(i).explainOrSkip(rest.next(), trail.next());
      } else {
        trail.next().failMissing(Reason.of("required.satisfying", checks.get(i)));
      }
    }
    while (all && rest.hasNext() && !trail.isFull()) {
      trail.next().fail(Reason.UNEXPECTED, rest.next());
    }
    trail.close();
  }

  @Override
  Check forElements(Slot elements) {
    return new ByPosition(elements.bindAll(checks), all);
  }
}
