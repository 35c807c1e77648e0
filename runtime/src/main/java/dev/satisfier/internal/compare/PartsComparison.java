package dev.satisfier.internal.compare;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.Sequences;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueKind;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One level of a {@link DeepComparison}: steps through the parts of two records, lists, sets, maps
 * or optionals, and offers each pair that is to be compared.
 */
abstract class PartsComparison {
  final DeepComparison comparison;
  final DifferenceReporter differences;

  /** Whether the parts so far were equal. */
  boolean equal = true;

  /** The pair that {@link #advance} offered. */
  @Nullable Object wanted;

  @Nullable Object found;

  // The comparison's own notes on this level.
  ValueKind kind = ValueKind.NULL;
  @Nullable PartsComparison parent;
  boolean isInRecord;
  int depth;
  int mark;
  long stepsBefore;

  private PartsComparison(DeepComparison comparison) {
    this.comparison = comparison;
    this.differences = comparison.differences();
  }

  static PartsComparison over(
      ValueKind kind, Object expected, Object actual, DeepComparison comparison) {
    return switch (kind) {
      case RECORD -> new Components(expected, actual, comparison);
      case SET ->
          new UnorderedElements((Collection<?>) expected, (Collection<?>) actual, comparison);
      case MAP -> new Entries((Map<?, ?>) expected, (Map<?, ?>) actual, comparison);
      case OPTIONAL, OMITTABLE -> new Content(expected, actual, comparison);
      default ->
          Sequences.hasNoOrder(expected) && Sequences.hasNoOrder(actual)
              ? new UnorderedElements((Collection<?>) expected, (Collection<?>) actual, comparison)
              : new Elements(expected, actual, comparison);
    };
  }

  void start() {
    differences.open();
  }

  /** Offers the next pair and moves the log to it, or returns false at the end. */
  abstract boolean advance();

  void finish() {
    differences.close();
  }

  final boolean offer(@Nullable Object expected, @Nullable Object actual) {
    wanted = expected;
    found = actual;
    return true;
  }

  final boolean goesOn() {
    return equal || differences.wantsMore();
  }

  /** Takes an equal value out of those that are left and returns its index, or -1. */
  final int take(FingerprintIndex byHash, @Nullable Object value) {
    for (Iterator<Integer> candidates = byHash.candidatesFor(value); candidates.hasNext(); ) {
      int index = candidates.next();
      if (comparison.quietly(value, byHash.get(index))) {
        candidates.remove();
        return index;
      }
    }
    return -1;
  }

  private static final class Components extends PartsComparison {
    private final Object expected;
    private final Object actual;
    private final TypeModel model;
    private int next;

    Components(Object expected, Object actual, DeepComparison comparison) {
      super(comparison);
      this.expected = expected;
      this.actual = actual;
      this.model = comparison.catalog().modelOf(expected);
    }

    @Override
    boolean advance() {
      while (next < model.size() && goesOn()) {
        int i = next++;
        offer(model.property(i).read(expected), model.property(i).read(actual));
        differences.at(model.property(i));
        if (differences.isQuiet() || !model.property(i).isSensitive()) {
          return true;
        }
        equal &=
            comparison.quietly(wanted, found)
                || differences.fail(Reason.of("equalTo", ValueText.HIDDEN), found);
      }
      return false;
    }
  }

  /** An optional or an omittable adds nothing to the path. */
  private static final class Content extends PartsComparison {
    private final Object expected;
    private final Object actual;
    private boolean offered;

    Content(Object expected, Object actual, DeepComparison comparison) {
      super(comparison);
      this.expected = expected;
      this.actual = actual;
    }

    @Override
    void start() {}

    @Override
    boolean advance() {
      if (offered) {
        return false;
      }
      offered = true;
      Collection<?> left = kind.parts(expected, comparison.catalog());
      Collection<?> right = kind.parts(actual, comparison.catalog());
      equal = left.size() == right.size() || differences.differ(expected, actual);
      return equal && !left.isEmpty() && offer(left.iterator().next(), right.iterator().next());
    }

    @Override
    void finish() {}
  }

  private static final class Elements extends PartsComparison {
    private final List<?> expected;
    private final List<?> actual;
    private int next;
    private int expectedEnd;
    private int actualEnd;

    Elements(Object expected, Object actual, DeepComparison comparison) {
      super(comparison);
      this.expected = Sequences.indexed(ValueKind.SEQUENCE.parts(expected, comparison.catalog()));
      this.actual = Sequences.indexed(ValueKind.SEQUENCE.parts(actual, comparison.catalog()));
      this.expectedEnd = this.expected.size();
      this.actualEnd = this.actual.size();
    }

    @Override
    void start() {
      super.start();
      equal = expectedEnd == actualEnd;
      if (equal || differences.isQuiet()) {
        return;
      }
      // With the common start and end left out, one inserted element is one mismatch.
      while (next < Math.min(expectedEnd, actualEnd)
          && comparison.quietly(expected.get(next), actual.get(next))) {
        next++;
      }
      while (next < Math.min(expectedEnd, actualEnd)
          && comparison.quietly(expected.get(expectedEnd - 1), actual.get(actualEnd - 1))) {
        expectedEnd--;
        actualEnd--;
      }
    }

    @Override
    boolean advance() {
      while (next < Math.max(expectedEnd, actualEnd) && goesOn()) {
        int i = next++;
        differences.at(i);
        if (i >= actual.size()) {
          differences.missing(expected.get(i));
        } else if (i >= actualEnd) {
          differences.skipped(expected.get(i), actual.get(i));
        } else if (i >= expectedEnd) {
          differences.fail(Reason.UNEXPECTED, actual.get(i));
        } else {
          return offer(expected.get(i), actual.get(i));
        }
      }
      return false;
    }
  }

  private static final class UnorderedElements extends PartsComparison {
    private final Collection<?> expected;
    private final Collection<?> actual;
    private boolean changed;

    UnorderedElements(Collection<?> expected, Collection<?> actual, DeepComparison comparison) {
      super(comparison);
      this.expected = expected;
      this.actual = actual;
    }

    @Override
    void start() {
      super.start();
      equal = expected.size() == actual.size();
      if (!goesOn()) {
        return;
      }
      FingerprintIndex byHash =
          new FingerprintIndex(Sequences.indexed(actual), comparison.catalog());
      List<@Nullable Object> absent = new ArrayList<>();
      for (Iterator<?> members = expected.iterator(); members.hasNext() && goesOn(); ) {
        Object member = members.next();
        if (take(byHash, member) < 0) {
          absent.add(member);
          equal = false;
        }
      }
      if (!equal && !differences.isQuiet()) {
        report(absent, byHash);
      }
    }

    private void report(List<@Nullable Object> absent, FingerprintIndex byHash) {
      int[] extra = byHash.left();
      // If one element was changed, the place to name is inside it.
      changed =
          absent.size() == 1
              && extra.length == 1
              && ValueKind.of(absent.get(0), comparison.catalog()).hasParts();
      if (changed) {
        differences.at(extra[0]);
        offer(absent.get(0), byHash.get(extra[0]));
        return;
      }
      absent.forEach(member -> differences.lacks(member, actual));
      for (int index : extra) {
        differences.at(index);
        differences.fail(Reason.UNEXPECTED, byHash.get(index));
      }
    }

    @Override
    boolean advance() {
      boolean offers = changed;
      changed = false;
      return offers;
    }
  }

  private static final class Entries extends PartsComparison {
    private final Iterator<? extends Map.Entry<?, ?>> expected;
    private final FingerprintIndex keys;
    private final List<?> values;

    Entries(Map<?, ?> expected, Map<?, ?> actual, DeepComparison comparison) {
      super(comparison);
      this.equal = expected.size() == actual.size();
      this.expected = expected.entrySet().iterator();
      this.keys =
          new FingerprintIndex(
              goesOn() ? Sequences.indexed(actual.keySet()) : List.of(), comparison.catalog());
      this.values = goesOn() ? Sequences.indexed(actual.values()) : List.of();
    }

    @Override
    boolean advance() {
      while (expected.hasNext() && goesOn()) {
        Map.Entry<?, ?> entry = expected.next();
        int index = take(keys, entry.getKey());
        differences.atValue(entry.getKey());
        if (index >= 0) {
          return offer(entry.getValue(), values.get(index));
        }
        equal = differences.missing(entry.getValue());
      }
      if (!equal && goesOn()) {
        for (int index : keys.left()) {
          differences.atValue(keys.get(index));
          differences.fail(Reason.UNEXPECTED, values.get(index));
        }
      }
      return false;
    }
  }
}
