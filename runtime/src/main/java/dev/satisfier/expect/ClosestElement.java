package dev.satisfier.expect;

import dev.satisfier.internal.check.Attempt;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import java.util.BitSet;
import java.util.List;

/** Finds the element that came closest to satisfying a check. */
final class ClosestElement {
  private static final int MAX_ATTEMPTS = 2000;

  private ClosestElement() {}

  /**
   * Returns the faults of the closest candidate, and takes it out of the candidates. Returns none
   * if there are several and they all failed outright, since naming one of those would mislead.
   */
  static List<Fault> take(ValueCheck check, List<?> elements, BitSet candidates, FaultLog log) {
    Attempt best = null;
    int bestIndex = -1;
    int tried = 0;
    log.open();
    for (int i = candidates.nextSetBit(0);
        i >= 0 && tried < MAX_ATTEMPTS;
        i = candidates.nextSetBit(i + 1)) {
      Attempt attempt = Attempt.of(check, elements.get(i), log.at(i));
      tried++;
      if (best == null || attempt.isCloserThan(best)) {
        best = attempt;
        bestIndex = i;
      }
    }
    log.close();
    if (best == null || (tried > 1 && !best.gotInside() && !best.passedAny())) {
      return List.of();
    }
    candidates.clear(bestIndex);
    return best.faults();
  }
}
