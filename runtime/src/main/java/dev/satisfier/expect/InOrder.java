package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/**
 * Finds an element for each check, in order and with gaps. With one check, this is {@code some}.
 */
final class InOrder extends ElementRule {
  InOrder(String code, List<Check> checks) {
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
  void report(Object actual, Collection<?> elements, Trail trail) {
    Progress progress = advance(elements);
    if (progress.met() == checks.size()) {
      trail.pass(reason, actual);
      return;
    }
    Check unmet = checks.get(progress.met());
    BitSet candidates = new BitSet();
    candidates.set(progress.next(), elements.size());
    Reason why =
        progress.met() == 0
            ? because("first", unmet)
            : because("after", unmet, progress.next() - 1);
    trail.fail(
        why, actual, null, Closest.take(unmet, Sequences.indexed(elements), candidates, trail));
  }

  @Override
  Check forElements(Slot elements) {
    return new InOrder(reason.code(), elements.bindAll(checks));
  }
}
