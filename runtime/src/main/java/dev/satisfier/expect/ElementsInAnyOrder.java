package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Sequences;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * Needs a different element for each check. {@code inAnyOrder} allows no element to be left over,
 * and {@code hasAll} does.
 */
final class ElementsInAnyOrder extends ElementRule {
  // A report line shows only a few of the closest, so looking for more is wasted work.
  private static final int MAX_EXPLAINED = 3;

  private final boolean all;

  ElementsInAnyOrder(List<ValueCheck> checks, boolean all) {
    super(all ? "inAnyOrder" : "hasAll", checks);
    this.all = all;
  }

  @Override
  boolean holds(Collection<?> elements) {
    return (all ? elements.size() == checks.size() : elements.size() >= checks.size())
        && new ElementPairing(checks, Sequences.indexed(elements)).unmet(1).isEmpty();
  }

  @Override
  void report(Object actual, Collection<?> elements, FaultLog log) {
    List<?> indexed = Sequences.indexed(elements);
    ElementPairing pairing = new ElementPairing(checks, indexed);
    List<ValueCheck> unmet = pairing.unmet(checks.size());
    BitSet left = pairing.free();
    if (unmet.isEmpty() && (!all || left.isEmpty())) {
      log.pass(reason, actual);
      return;
    }
    List<Fault> closest = new ArrayList<>();
    for (ValueCheck check : unmet.subList(0, Math.min(unmet.size(), MAX_EXPLAINED))) {
      closest.addAll(ClosestElement.take(check, indexed, left, log));
    }
    if (all) {
      FaultLog aside = log.fork().open();
      for (int i = left.nextSetBit(0); i >= 0 && !aside.isFull(); i = left.nextSetBit(i + 1)) {
        aside.at(i).fail(Reason.UNEXPECTED, indexed.get(i));
      }
      closest.addAll(aside.faults());
    }
    Reason why =
        unmet.isEmpty()
            ? because("extra", checks.size())
            : because(unmet.size() == 1 ? "one" : "several", FactoryArguments.described(unmet));
    log.fail(why, actual, null, closest);
  }

  @Override
  ValueCheck forElements(BuilderSlot elements) {
    return new ElementsInAnyOrder(elements.bindAll(checks), all);
  }
}
