package dev.satisfier.expect;

import dev.satisfier.internal.check.EqualityPrefilter;
import dev.satisfier.internal.check.ValueCheck;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A maximum matching of checks to elements. Each check first takes a free element if one fits, and
 * the rest search breadth first for a chain of swaps that frees one.
 */
final class ElementPairing {
  private static final int NONE = -1;

  private final List<ValueCheck> checks;
  private final List<?> elements;
  private final int[] elementOf;
  private final int[] checkOf;
  private final BitSet free = new BitSet();
  // The elements that each check accepts, worked out only for the checks that a search reaches.
  private final @Nullable BitSet[] accepted;
  // A search that fails changes nothing, so the next one need not enter what it has seen.
  private final BitSet seen = new BitSet();
  private final int[] reachedFrom;
  private final EqualityPrefilter prefilter;

  ElementPairing(List<ValueCheck> checks, List<?> elements) {
    this.checks = checks;
    this.elements = elements;
    elementOf = new int[checks.size()];
    checkOf = new int[elements.size()];
    accepted = new BitSet[checks.size()];
    reachedFrom = new int[elements.size()];
    prefilter = new EqualityPrefilter(checks, elements);
    Arrays.fill(elementOf, NONE);
    free.set(0, elements.size());
  }

  /** Pairs as many as can be, and returns the checks left without an element, up to a number. */
  List<ValueCheck> unmet(int limit) {
    List<ValueCheck> unmet = new ArrayList<>();
    for (int check = 0; check < checks.size() && unmet.size() < limit; check++) {
      if (!takeFree(check) && !takeBySwapping(check)) {
        unmet.add(checks.get(check));
      }
    }
    return unmet;
  }

  /** Returns the indexes of the elements that no check has taken. */
  BitSet free() {
    return free;
  }

  private boolean takeFree(int check) {
    for (int i = free.nextSetBit(0); i >= 0; i = free.nextSetBit(i + 1)) {
      if (accepts(check, i)) {
        reachedFrom[i] = check;
        shift(i);
        return true;
      }
    }
    return false;
  }

  private boolean takeBySwapping(int start) {
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    BitSet next = new BitSet();
    while (!pending.isEmpty()) {
      int check = pending.remove();
      next.clear();
      next.or(accepted(check));
      next.andNot(seen);
      seen.or(next);
      for (int i = next.nextSetBit(0); i >= 0; i = next.nextSetBit(i + 1)) {
        reachedFrom[i] = check;
        if (free.get(i)) {
          shift(i);
          seen.clear();
          return true;
        }
        pending.add(checkOf[i]);
      }
    }
    return false;
  }

  /**
   * Gives a free element to the check that reached it, that check's own to the one before, and so
   * on.
   */
  private void shift(int freeElement) {
    free.clear(freeElement);
    for (int element = freeElement; element != NONE; ) {
      int check = reachedFrom[element];
      int released = elementOf[check];
      elementOf[check] = element;
      checkOf[element] = check;
      element = released;
    }
  }

  private boolean accepts(int check, int element) {
    return prefilter.mayAccept(check, element) && checks.get(check).test(elements.get(element));
  }

  private BitSet accepted(int check) {
    BitSet row = accepted[check];
    if (row == null) {
      row = new BitSet();
      for (int i = 0; i < elements.size(); i++) {
        row.set(i, accepts(check, i));
      }
      accepted[check] = row;
    }
    return row;
  }
}
