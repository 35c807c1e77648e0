package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Dates;
import dev.satisfier.internal.Kind;
import dev.satisfier.internal.Numbers;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One deep comparison. With a trail it reports every difference; without, it stops at the first. It
 * keeps its own stack of {@link Walk}s, so that the limit on depth fits any thread.
 */
final class Comparison {
  private final Catalog catalog;
  private final Pairs pairs = new Pairs();
  private final Differences quiet;
  private Differences differences;
  private @Nullable Walk open;
  private long steps;

  Comparison(Catalog catalog, @Nullable Trail trail) {
    this.catalog = catalog;
    this.quiet = new Differences(null, catalog);
    this.differences = trail == null ? quiet : new Differences(trail, catalog);
  }

  boolean run(@Nullable Object expected, @Nullable Object actual) {
    Differences report = differences;
    int depth = report.depth();
    try {
      return compare(expected, actual) && report.same(expected, actual);
    } catch (StackOverflowError e) {
      // The equals or hashCode of a class that we cannot see into recursed too far.
      report.closeTo(depth);
      return report.fail(Reason.TOO_DEEP, actual);
    }
  }

  /** Compares two values without reporting, to find out which elements belong together. */
  boolean quietly(@Nullable Object expected, @Nullable Object actual) {
    Differences loud = differences;
    differences = quiet;
    boolean equal = compare(expected, actual);
    differences = loud;
    return equal;
  }

  Differences differences() {
    return differences;
  }

  Catalog catalog() {
    return catalog;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean compare(@Nullable Object expected, @Nullable Object actual) {
    Walk outside = open;
    boolean equal = begin(expected, actual);
    while (open != outside) {
      Walk walk = Objects.requireNonNull(open);
      walk.equal &= equal;
      equal = walk.advance() ? begin(walk.wanted, walk.found) : end(walk);
    }
    return equal;
  }

  /** Returns the verdict on two values, or opens a walk over their parts and returns true. */
  @SuppressWarnings("ReferenceEquality")
  private boolean begin(@Nullable Object expected, @Nullable Object actual) {
    steps++;
    if (expected == actual) {
      return true;
    }
    Kind kind = Kind.of(expected, catalog);
    if (expected == null
        || actual == null
        || kind != Kind.of(actual, catalog)
        || (kind == Kind.RECORD && expected.getClass() != actual.getClass())) {
      return differences.differ(expected, actual);
    }
    if (catalog.isByEquals()
        && open != null
        && open.isInRecord
        && !equalsGoesByParts(kind, expected, actual)) {
      return expected.equals(actual);
    }
    return switch (kind) {
      case TEXT -> differences.texts((CharSequence) expected, (CharSequence) actual);
      case NUMBER ->
          Numbers.equal((Number) expected, (Number) actual) || differences.differ(expected, actual);
      case BYTES -> differences.bytes((byte[]) expected, (byte[]) actual);
      case NULL, OPAQUE -> opaqueEqual(expected, actual) || differences.differ(expected, actual);
      default -> enter(kind, expected, actual);
    };
  }

  /** The {@code equals} of an array, and of a collection that is no list or set, does not. */
  private static boolean equalsGoesByParts(Kind kind, Object expected, Object actual) {
    boolean areLists = expected instanceof List && actual instanceof List;
    return kind == Kind.SEQUENCE ? areLists : kind.hasParts();
  }

  private static boolean opaqueEqual(Object expected, Object actual) {
    return (expected instanceof Date a && actual instanceof Date b)
        ? Dates.compare(a, b) == 0
        : expected.equals(actual);
  }

  private boolean enter(Kind kind, Object expected, Object actual) {
    if (differences.isQuiet() && pairs.isKnownToDiffer(expected, actual)) {
      return false;
    }
    int mark = pairs.mark();
    if (!pairs.assume(expected, actual)) {
      return true;
    }
    // A record and the collection that is its component are one level, as they are for validators.
    int depth =
        open == null ? 1 : open.depth + (kind != Kind.RECORD && open.kind == Kind.RECORD ? 0 : 1);
    if (depth > Trail.MAX_DEPTH) {
      pairs.settle(mark, false, 0);
      return differences.fail(Reason.TOO_DEEP, actual);
    }
    Walk walk = Walk.over(kind, expected, actual, this);
    walk.kind = kind;
    walk.parent = open;
    walk.isInRecord = kind == Kind.RECORD || (open != null && open.isInRecord);
    walk.depth = depth;
    walk.mark = mark;
    walk.stepsBefore = steps;
    open = walk;
    walk.start();
    return true;
  }

  private boolean end(Walk walk) {
    walk.finish();
    open = walk.parent;
    pairs.settle(walk.mark, walk.equal, steps - walk.stepsBefore);
    return walk.equal;
  }
}
