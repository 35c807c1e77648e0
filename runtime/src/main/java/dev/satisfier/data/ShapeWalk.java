package dev.satisfier.data;

import dev.satisfier.internal.check.AllOf;
import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.compare.ComparedPairs;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeCatalog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a tree. With a log it reports every fault; without, it stops at the first. */
final class ShapeWalk {
  // Small trees are the common case, and they are checked without any bookkeeping.
  private static final int UNTRACKED_DEPTH = 8;
  private static final int UNTRACKED_STEPS = 256;

  // What enter returns in place of a mark.
  private static final int UNTRACKED = -1;
  private static final int HOLDS = -2;
  private static final int FAILS = -3;

  private final TypeCatalog catalog;
  private @Nullable FaultLog log;
  private @Nullable ComparedPairs pairs;
  private int depth;
  private long steps;

  /** Takes the records that are known around the shape, which its leaves compare by component. */
  ShapeWalk(@Nullable FaultLog log, TypeCatalog catalog) {
    this.log = log;
    this.catalog = catalog;
  }

  boolean run(NestedShape root, @Nullable Object actual) {
    FaultLog start = log;
    int startDepth = start == null ? 0 : start.depth();
    try {
      return check(root, actual);
    } catch (StackOverflowError e) {
      // The stack can end before the limit on depth does: it may be small, or shapes may be nested
      // through other expectations, whose levels are not counted.
      log = start;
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
  boolean check(ValueCheck given, @Nullable Object actual) {
    ValueCheck whole = unwrapped(given, actual);
    List<ValueCheck> parts = AllOf.partsOf(whole);
    boolean holds = true;
    for (int i = 0; i < (parts == null ? 1 : parts.size()) && goesOn(holds); i++) {
      ValueCheck check = parts == null ? whole : unwrapped(parts.get(i), actual);
      int faults = log == null ? 0 : log.mark();
      long before = ++steps;
      if (!(check instanceof NestedShape node)) {
        holds &= AllOf.partsOf(check) == null ? leaf(check, actual) : check(check, actual);
      } else if (actual == null) {
        holds &= node.visit(null, this);
      } else {
        int mark = enter(node, actual);
        holds &= mark == HOLDS || (mark != FAILS && leave(mark, node.visit(actual, this), before));
      }
      if (!holds && log != null && log.refusedValueSince(faults)) {
        break;
      }
    }
    return holds;
  }

  private static ValueCheck unwrapped(ValueCheck check, @Nullable Object actual) {
    return check instanceof NestedShape node ? node.delegateFor(actual) : check;
  }

  /** Goes a level down and returns a mark for {@link #leave}, unless the verdict is known. */
  private int enter(NestedShape node, Object actual) {
    if (pairs == null && (depth >= UNTRACKED_DEPTH || steps >= UNTRACKED_STEPS)) {
      pairs = new ComparedPairs();
    }
    int mark = UNTRACKED;
    if (pairs != null) {
      if (log == null && pairs.isKnownToDiffer(node, actual)) {
        return FAILS;
      }
      mark = pairs.mark();
      if (!pairs.assume(node, actual)) {
        return HOLDS;
      }
    }
    if (++depth > FaultLog.MAX_DEPTH) {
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

  private boolean leaf(ValueCheck unbound, @Nullable Object actual) {
    ValueCheck check = BuilderSlot.bind(unbound, catalog);
    if (log == null) {
      return check.test(actual);
    }
    int mark = log.mark();
    check.explainOrSkip(actual, log);
    return log.isCleanSince(mark);
  }

  /** Returns the verdict and reports nothing. */
  boolean quietly(ValueCheck check, @Nullable Object actual) {
    FaultLog loud = log;
    log = null;
    boolean holds = check(check, actual);
    log = loud;
    return holds;
  }

  /** Checks a key or an element that is not there. */
  boolean missing(ValueCheck check, boolean excused) {
    steps++;
    if (log == null) {
      return excused || check.allowsMissing();
    }
    int mark = log.mark();
    if (excused) {
      log.passMissing(Reason.of("optional", check));
    } else {
      check.explainMissing(log);
    }
    return log.isCleanSince(mark);
  }

  boolean fail(Reason reason, @Nullable Object actual) {
    if (log != null) {
      log.fail(reason, actual);
    }
    return false;
  }

  boolean failMissing() {
    if (log != null) {
      log.failMissing(Reason.REQUIRED);
    }
    return false;
  }

  /** Reports a value that is not of {@code type}. */
  boolean refuse(TreeType type, @Nullable Object actual) {
    return fail(type.reasonFor(actual), actual);
  }

  boolean pass(Reason reason, @Nullable Object actual) {
    if (log != null) {
      log.pass(reason, actual);
    }
    return true;
  }

  /** Returns the log, or null if only the verdict is wanted. */
  @Nullable FaultLog log() {
    return log;
  }

  /** Returns whether there is a point in checking more, given the verdict so far. */
  boolean goesOn(boolean holds) {
    return holds || (log != null && !log.isFull());
  }

  void open() {
    if (log != null) {
      log.open();
    }
  }

  void atIndex(int index) {
    if (log != null) {
      log.at(index);
    }
  }

  void atKey(@Nullable Object key) {
    if (log != null) {
      log.atValue(key);
    }
  }

  void close() {
    if (log != null) {
      log.close();
    }
  }
}
