package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Sequences;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/**
 * Finds an element for each check, in order and with gaps. With one check, this is {@code some}.
 */
final class ElementsInOrder extends ElementRule {
  ElementsInOrder(String code, List<ValueCheck> checks) {
    super(code, checks);
  }

  /** How many checks found an element, and the index after the last of those. */
  private record Progress(int met, int next) {}

  // Taking the earliest element that fits leaves the most for the later checks.
  private Progress advance(Collection<?> elements) {
    int met = 0;
    int next = 0;
    Iterator<?> rest = elements.iterator();
    for (int i = 0; met < checks.size() && rest.hasNext(); i++) {
      if (checks.get(met).test(rest.next())) {
        met++;
        next = i + 1;
      }
    }
    return new Progress(met, next);
  }

  @Override
  boolean holds(Collection<?> elements) {
    return advance(elements).met() == checks.size();
  }

  @Override
  void report(Object actual, Collection<?> elements, FaultLog log) {
    Progress progress = advance(elements);
    if (progress.met() == checks.size()) {
      log.pass(reason, actual);
      return;
    }
    ValueCheck unmet = checks.get(progress.met());
    BitSet candidates = new BitSet();
    candidates.set(progress.next(), elements.size());
    Reason why =
        progress.met() == 0
            ? because("first", unmet)
            : because("after", unmet, progress.next() - 1);
    log.fail(
        why,
        actual,
        null,
        ClosestElement.take(unmet, Sequences.indexed(elements), candidates, log));
  }

  @Override
  ValueCheck forElements(BuilderSlot elements) {
    return new ElementsInOrder(reason.code(), elements.bindAll(checks));
  }
}
