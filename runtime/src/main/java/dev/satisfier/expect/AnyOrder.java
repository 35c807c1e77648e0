package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Fault;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * Gives each check an element to itself: {@code inAnyOrder}, or {@code hasAll} if some may be left.
 */
final class AnyOrder extends ElementRule {
  // A report line shows only a few of the closest, so looking for more is wasted work.
  private static final int MAX_EXPLAINED = 3;

  private final boolean all;

  AnyOrder(List<Check> checks, boolean all) {
    super(all ? "inAnyOrder" : "hasAll", checks);
    this.all = all;
  }

  @Override
  boolean holds(Collection<?> elements) {
    return (all ? elements.size() == checks.size() : elements.size() >= checks.size())
        && new Pairing(checks, Sequences.indexed(elements)).unmet(1).isEmpty();
  }

  @Override
  void report(Object actual, Collection<?> elements, Trail trail) {
    List<?> indexed = Sequences.indexed(elements);
    Pairing pairing = new Pairing(checks, indexed);
    List<Check> unmet = pairing.unmet(checks.size());
    BitSet left = pairing.free();
    if (unmet.isEmpty() && (!all || left.isEmpty())) {
      trail.pass(reason, actual);
      return;
    }
    List<Fault> closest = new ArrayList<>();
    for (Check check : unmet.subList(0, Math.min(unmet.size(), MAX_EXPLAINED))) {
      closest.addAll(Closest.take(check, indexed, left, trail));
    }
    if (all) {
      Trail aside = trail.fork().open();
      for (int i = left.nextSetBit(0); i >= 0 && !aside.isFull(); i = left.nextSetBit(i + 1)) {
        aside.at(i).fail(Reason.UNEXPECTED, indexed.get(i));
      }
      closest.addAll(aside.faults());
    }
    Reason why =
        unmet.isEmpty()
            ? because("extra", checks.size())
            : because(unmet.size() == 1 ? "one" : "several", Arguments.described(unmet));
    trail.fail(why, actual, null, closest);
  }

  @Override
  Check forElements(Slot elements) {
    return new AnyOrder(elements.bindAll(checks), all);
  }
}
