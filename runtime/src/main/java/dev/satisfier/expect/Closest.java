package dev.satisfier.expect;

import dev.satisfier.internal.Attempt;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Fault;
import dev.satisfier.internal.Trail;
import java.util.BitSet;
import java.util.List;

/** Finds the element that came closest to satisfying a check. */
final class Closest {
  private static final int MAX_ATTEMPTS = 2000;

  private Closest() {}

  /**
   * Returns the faults of the closest candidate, and takes it out of the candidates. Returns none
   * if there are several and they all failed outright, since naming one of those would mislead.
   */
  static List<Fault> take(Check check, List<?> elements, BitSet candidates, Trail trail) {
    Attempt best = null;
    int bestIndex = -1;
    int tried = 0;
    trail.open();
    for (int i = candidates.nextSetBit(0);
        i >= 0 && tried < MAX_ATTEMPTS;
        i = candidates.nextSetBit(i + 1)) {
      Attempt attempt = Attempt.of(check, elements.get(i), trail.at(i));
      tried++;
      if (best == null || attempt.isCloserThan(best)) {
        best = attempt;
        bestIndex = i;
      }
    }
    trail.close();
    if (best == null || (tried > 1 && !best.gotInside() && !best.passedAny())) {
      return List.of();
    }
    candidates.clear(bestIndex);
    return best.faults();
  }
}
