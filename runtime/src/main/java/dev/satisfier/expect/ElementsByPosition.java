package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/**
 * Checks each element against the check at its position: all of them for {@code elements}, and the
 * first ones for {@code startsWithElements}.
 */
final class ElementsByPosition extends ElementRule {
  private final boolean all;

  ElementsByPosition(List<ValueCheck> checks, boolean all) {
    super(all ? "elements" : "startsWithElements", checks);
    this.all = all;
  }

  @Override
  boolean holds(Collection<?> elements) {
    if (all ? elements.size() != checks.size() : elements.size() < checks.size()) {
      return false;
    }
    Iterator<?> rest = elements.iterator();
    for (ValueCheck check : checks) {
      if (!check.test(rest.next())) {
        return false;
      }
    }
    return true;
  }

  @Override
  void report(Object actual, Collection<?> elements, FaultLog log) {
    if (checks.isEmpty() && elements.isEmpty()) {
      log.pass(reason, actual);
    } else if (all || holds(elements)) {
      reportEach(elements.iterator(), log);
    } else {
      FaultLog aside = log.fork();
      reportEach(elements.iterator(), aside);
      log.fail(reason, actual, null, aside.faults());
    }
  }

  private void reportEach(Iterator<?> rest, FaultLog log) {
    log.open();
    for (int i = 0; i < checks.size() && !log.isFull(); i++) {
      if (rest.hasNext()) {
        checks.get(i).explainOrSkip(rest.next(), log.next());
      } else {
        log.next().failMissing(Reason.of("required.satisfying", checks.get(i)));
      }
    }
    while (all && rest.hasNext() && !log.isFull()) {
      log.next().fail(Reason.UNEXPECTED, rest.next());
    }
    log.close();
  }

  @Override
  ValueCheck forElements(BuilderSlot elements) {
    return new ElementsByPosition(elements.bindAll(checks), all);
  }
}
