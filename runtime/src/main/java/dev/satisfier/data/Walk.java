package dev.satisfier.data;

import dev.satisfier.internal.AllOf;
import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.compare.Pairs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a tree. With a trail it reports every fault; without, it stops at the first. */
final class Walk {
  // Small trees are the common case, and they are checked without any bookkeeping.
  private static final int UNTRACKED_DEPTH = 8;
  private static final int UNTRACKED_STEPS = 256;

  // What enter returns in place of a mark.
  private static final int UNTRACKED = -1;
  private static final int HOLDS = -2;
  private static final int FAILS = -3;

  private final Catalog catalog;
  private @Nullable Trail trail;
  private @Nullable Pairs pairs;
  private int depth;
  private long steps;

  /** Takes the records that are known around the shape, which its leaves compare by component. */
  Walk(@Nullable Trail trail, Catalog catalog) {
    this.trail = trail;
    this.catalog = catalog;
  }

  boolean run(Node root, @Nullable Object actual) {
    Trail start = trail;
    int startDepth = start == null ? 0 : start.depth();
    try {
      return check(root, actual);
    } catch (StackOverflowError e) {
      // The thread's stack is small, or shapes nest through expectations that do not count levels.
      trail = start;
      while (start != null && start.depth() > startDepth) {
        start.close();
      }
      return fail(Reason.TOO_DEEP, actual);
    }
  }

  /**
   * Checks a value. Wrappers are skipped and the parts of an {@code allOf} are run from here, so
   * that a level takes two frames and a default stack has room for every level that is allowed.
   */
  boolean check(Check given, @Nullable Object actual) {
    Check whole = unwrapped(given, actual);
    List<Check> parts = AllOf.partsOf(whole);
    boolean holds = true;
    for (int i = 0; i < (parts == null ? 1 : parts.size()) && goesOn(holds); i++) {
      Check check = parts == null ? whole : unwrapped(parts.get(i), actual);
      int faults = trail == null ? 0 : trail.mark();
      long before = ++steps;
      if (!(check instanceof Node node)) {
        holds &= AllOf.partsOf(check) == null ? leaf(check, actual) : check(check, actual);
      } else if (actual == null) {
        holds &= node.visit(null, this);
      } else {
        int mark = enter(node, actual);
        holds &= mark == HOLDS || (mark != FAILS && leave(mark, node.visit(actual, this), before));
      }
      if (!holds && trail != null && trail.refusedValueSince(faults)) {
        break;
      }
    }
    return holds;
  }

  private static Check unwrapped(Check check, @Nullable Object actual) {
    return check instanceof Node node ? node.delegateFor(actual) : check;
  }

  /** Goes a level down and returns a mark for {@link #leave}, unless the verdict is known. */
  private int enter(Node node, Object actual) {
    if (pairs == null && (depth >= UNTRACKED_DEPTH || steps >= UNTRACKED_STEPS)) {
      pairs = new Pairs();
    }
    int mark = UNTRACKED;
    if (pairs != null) {
      if (trail == null && pairs.isKnownToDiffer(node, actual)) {
        return FAILS;
      }
      mark = pairs.mark();
      if (!pairs.assume(node, actual)) {
        return HOLDS;
      }
    }
    if (++depth > Trail.MAX_DEPTH) {
      leave(mark, fail(Reason.TOO_DEEP, actual), steps);
      return FAILS;
    }
    return mark;
  }

  private boolean leave(int mark, boolean holds, long stepsBefore) {
    depth--;
    if (pairs != null && mark != UNTRACKED) {
      pairs.settle(mark, holds, steps - stepsBefore);
    }
    return holds;
  }

  private boolean leaf(Check unbound, @Nullable Object actual) {
    Check check = Slot.bind(unbound, catalog);
    if (trail == null) {
      return check.test(actual);
    }
    int mark = trail.mark();
    check.explainOrSkip(actual, trail);
    return trail.isCleanSince(mark);
  }

  /** Returns the verdict and reports nothing. */
  boolean quietly(Check check, @Nullable Object actual) {
    Trail loud = trail;
    trail = null;
    boolean holds = check(check, actual);
    trail = loud;
    return holds;
  }

  /** Checks a key or an element that is not there. */
  boolean missing(Check check, boolean excused) {
    steps++;
    if (trail == null) {
      return excused || check.allowsMissing();
    }
    int mark = trail.mark();
    if (excused) {
      trail.passMissing(Reason.of("optional", check));
    } else {
      check.explainMissing(trail);
    }
    return trail.isCleanSince(mark);
  }

  boolean fail(Reason reason, @Nullable Object actual) {
    if (trail != null) {
      trail.fail(reason, actual);
    }
    return false;
  }

  boolean failMissing() {
    if (trail != null) {
      trail.failMissing(Reason.REQUIRED);
    }
    return false;
  }

  /** Reports a value that is not of {@code type}. */
  boolean refuse(Type type, @Nullable Object actual) {
    return fail(type.reasonFor(actual), actual);
  }

  boolean pass(Reason reason, @Nullable Object actual) {
    if (trail != null) {
      trail.pass(reason, actual);
    }
    return true;
  }

  /** Returns the trail, or null if only the verdict is wanted. */
  @Nullable Trail trail() {
    return trail;
  }

  /** Returns whether there is a point in checking more, given the verdict so far. */
  boolean goesOn(boolean holds) {
    return holds || (trail != null && !trail.isFull());
  }

  void open() {
    if (trail != null) {
      trail.open();
    }
  }

  void atIndex(int index) {
    if (trail != null) {
      trail.at(index);
    }
  }

  void atKey(@Nullable Object key) {
    if (trail != null) {
      trail.atValue(key);
    }
  }

  void close() {
    if (trail != null) {
      trail.close();
    }
  }
}
