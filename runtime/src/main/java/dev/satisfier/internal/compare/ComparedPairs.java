package dev.satisfier.internal.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of values that a comparison has met. Remembering them ends cycles, and keeps a value
 * that is shared along many paths from being compared again.
 */
public final class ComparedPairs {
  // A pair that took fewer steps than this is cheaper to compare again than to remember.
  private static final int WORTH_KEEPING = 16;

  private final Set<Pair> assumed = new HashSet<>();
  private final List<Pair> order = new ArrayList<>();
  private final Set<Pair> different = new HashSet<>();

  /** Takes the pair as equal while it is compared. Returns false if it already counts as equal. */
  public boolean assume(Object a, Object b) {
    Pair pair = new Pair(a, b);
    return assumed.add(pair) && order.add(pair);
  }

  public boolean isKnownToDiffer(Object a, Object b) {
    return !different.isEmpty() && different.contains(new Pair(a, b));
  }

  public int mark() {
    return order.size();
  }

  /** Ends the comparison of the pair that was assumed at {@code mark}. */
  public void settle(int mark, boolean equal, long steps) {
    if (!equal && steps >= WORTH_KEEPING) {
      different.add(order.get(mark));
    }
    // What was found equal below a pair that differs may have rested on that pair.
    if (!equal || steps < WORTH_KEEPING) {
      while (order.size() > mark) {
        assumed.remove(order.remove(order.size() - 1));
      }
    }
  }

  private static final class Pair {
    private final Object a;
    private final Object b;

    Pair(Object a, Object b) {
      this.a = a;
      this.b = b;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair pair && a == pair.a && b == pair.b;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(a) + System.identityHashCode(b);
    }
  }
}
