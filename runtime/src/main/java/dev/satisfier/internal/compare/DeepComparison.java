package dev.satisfier.internal.compare;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.LegacyDates;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueKind;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One deep comparison. With a log it reports every difference; without, it stops at the first. It
 * keeps its own stack of {@link PartsComparison}s, so that the limit on depth fits any thread.
 */
public final class DeepComparison {
  private final TypeCatalog catalog;
  private final ComparedPairs pairs = new ComparedPairs();
  private final DifferenceReporter quiet;
  private DifferenceReporter differences;
  private @Nullable PartsComparison open;
  private long steps;

  private DeepComparison(TypeCatalog catalog, @Nullable FaultLog log) {
    this.catalog = catalog;
    this.quiet = new DifferenceReporter(null, catalog);
    this.differences = log == null ? quiet : new DifferenceReporter(log, catalog);
  }

  /**
   * Returns whether two values are deeply equal. Types outside the catalog go by {@code equals}.
   */
  public static boolean areEqual(
      @Nullable Object expected, @Nullable Object actual, TypeCatalog catalog) {
    if (expected instanceof String text && actual instanceof String) {
      return text.equals(actual);
    }
    if (expected instanceof Number a && actual instanceof Number b) {
      return a.equals(b) || Numbers.equal(a, b);
    }
    return (!catalog.isByEquals() && FastEquals.isSame(expected, actual, catalog))
        || new DeepComparison(catalog, null).run(expected, actual);
  }

  /** Reports the deepest places at which two values differ. */
  public static void explain(
      @Nullable Object expected, @Nullable Object actual, TypeCatalog catalog, FaultLog log) {
    new DeepComparison(catalog, log).run(expected, actual);
  }

  private boolean run(@Nullable Object expected, @Nullable Object actual) {
    DifferenceReporter report = differences;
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
    DifferenceReporter loud = differences;
    differences = quiet;
    boolean equal = compare(expected, actual);
    differences = loud;
    return equal;
  }

  DifferenceReporter differences() {
    return differences;
  }

  TypeCatalog catalog() {
    return catalog;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean compare(@Nullable Object expected, @Nullable Object actual) {
    PartsComparison outside = open;
    boolean equal = begin(expected, actual);
    while (open != outside) {
      PartsComparison walk = Objects.requireNonNull(open);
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
    ValueKind kind = ValueKind.of(expected, catalog);
    if (expected == null
        || actual == null
        || kind != ValueKind.of(actual, catalog)
        || (kind == ValueKind.RECORD
            && expected.getClass() != actual.getClass()
            && !catalog.modelOf(expected).equals(catalog.modelOf(actual)))) {
      return differences.differ(expected, actual);
    }
    if (catalog.isByEquals()
        && open != null
        && open.isInRecord
        && !equalsGoesByParts(kind, expected, actual)) {
      return expected.equals(actual);
    }
    if (kind == ValueKind.RECORD
        && !(expected instanceof Record)
        && catalog.modelOf(expected).needsEquals()
        && !expected.equals(actual)) {
      return differences.differ(expected, actual);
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

  /**
   * Returns whether {@code equals} compares the parts. That of an array, or of a collection that is
   * neither a list nor a set, does not.
   */
  private static boolean equalsGoesByParts(ValueKind kind, Object expected, Object actual) {
    boolean areLists = expected instanceof List && actual instanceof List;
    return kind == ValueKind.SEQUENCE ? areLists : kind.hasParts();
  }

  private static boolean opaqueEqual(Object expected, Object actual) {
    return (expected instanceof Date a && actual instanceof Date b)
        ? LegacyDates.compare(a, b) == 0
        : expected.equals(actual);
  }

  private boolean enter(ValueKind kind, Object expected, Object actual) {
    if (differences.isQuiet() && pairs.isKnownToDiffer(expected, actual)) {
      return false;
    }
    int mark = pairs.mark();
    if (!pairs.assume(expected, actual)) {
      return true;
    }
    // A record and the collection that is its component are one level, as they are for validators.
    int depth =
        open == null
            ? 1
            : open.depth + (kind != ValueKind.RECORD && open.kind == ValueKind.RECORD ? 0 : 1);
    if (depth > FaultLog.MAX_DEPTH) {
      pairs.settle(mark, false, 0);
      return differences.fail(Reason.TOO_DEEP, actual);
    }
    PartsComparison walk = PartsComparison.over(kind, expected, actual, this);
    walk.kind = kind;
    walk.parent = open;
    walk.isInRecord = kind == ValueKind.RECORD || (open != null && open.isInRecord);
    walk.depth = depth;
    walk.mark = mark;
    walk.stepsBefore = steps;
    open = walk;
    walk.start();
    return true;
  }

  private boolean end(PartsComparison walk) {
    walk.finish();
    open = walk.parent;
    pairs.settle(walk.mark, walk.equal, steps - walk.stepsBefore);
    return walk.equal;
  }
}
