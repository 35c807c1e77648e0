package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Kind;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Numbers;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One deep comparison. With a trail it reports every difference; without, it stops at the first.
 */
final class Comparison {
  private final Catalog catalog;
  private final Pairs pairs = new Pairs();
  private @Nullable Trail trail;
  private int depth;
  private long steps;
  private boolean inRecord;

  Comparison(Catalog catalog, @Nullable Trail trail) {
    this.catalog = catalog;
    this.trail = trail;
  }

  boolean run(@Nullable Object expected, @Nullable Object actual) {
    Trail start = trail;
    int startDepth = start == null ? 0 : start.depth();
    try {
      boolean equal = compare(expected, actual);
      if (equal && start != null) {
        start.pass(equalTo(expected), actual);
      }
      return equal;
    } catch (StackOverflowError e) {
      // The equals or hashCode of a class that we cannot see into recursed too far.
      if (start != null) {
        while (start.depth() > startDepth) {
          start.close();
        }
        start.fail(Reason.TOO_DEEP, actual);
      }
      return false;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean compare(@Nullable Object expected, @Nullable Object actual) {
    steps++;
    if (expected == actual) {
      return true;
    }
    Kind kind = Kind.of(expected, catalog);
    if (expected == null || actual == null || kind != Kind.of(actual, catalog)) {
      return differ(expected, actual);
    }
    return switch (kind) {
      case TEXT -> texts((CharSequence) expected, (CharSequence) actual);
      case NUMBER -> Numbers.equal((Number) expected, (Number) actual) || differ(expected, actual);
      case BYTES -> bytes((byte[]) expected, (byte[]) actual);
      case NULL, OPAQUE -> expected.equals(actual) || differ(expected, actual);
      default -> composites(kind, expected, actual);
    };
  }

  private boolean composites(Kind kind, Object expected, Object actual) {
    if (trail == null && pairs.isKnownToDiffer(expected, actual)) {
      return false;
    }
    // A record and the collection that is its component are one level, as they are for validators.
    int levels = kind == Kind.RECORD || !inRecord ? 1 : 0;
    int mark = pairs.mark();
    if (!pairs.assume(expected, actual)) {
      return true;
    }
    if (depth + levels > Trail.MAX_DEPTH) {
      pairs.settle(mark, false, 0);
      return fail(Reason.TOO_DEEP, actual, null);
    }
    boolean wasInRecord = inRecord;
    long before = steps;
    inRecord = kind == Kind.RECORD;
    depth += levels;
    boolean equal =
        switch (kind) {
          case RECORD -> records(expected, actual);
          case SET -> sets((Set<?>) expected, (Set<?>) actual);
          case MAP -> maps((Map<?, ?>) expected, (Map<?, ?>) actual);
          case OPTIONAL -> optionals((Optional<?>) expected, (Optional<?>) actual);
          default -> sequences(elements(expected), elements(actual));
        };
    depth -= levels;
    inRecord = wasInRecord;
    pairs.settle(mark, equal, steps - before);
    return equal;
  }

  private boolean records(Object expected, Object actual) {
    if (expected.getClass() != actual.getClass()) {
      return differ(expected, actual);
    }
    Model model = catalog.modelOf(expected);
    boolean equal = true;
    open();
    for (int i = 0; i < model.size() && goesOn(equal); i++) {
      Object wanted = model.component(expected, i);
      Object found = model.component(actual, i);
      if (trail != null && model.isSensitive(i)) {
        trail.atSensitive(model.name(i));
        equal &=
            quietly(wanted, found) || fail(Reason.of("equalTo", ValueText.HIDDEN), found, null);
      } else {
        if (trail != null) {
          trail.at(model.name(i));
        }
        equal &= compare(wanted, found);
      }
    }
    close();
    return equal;
  }

  private boolean optionals(Optional<?> expected, Optional<?> actual) {
    if (expected.isPresent() && actual.isPresent()) {
      return compare(expected.get(), actual.get());
    }
    return expected.isEmpty() == actual.isEmpty() || differ(expected, actual);
  }

  private boolean sequences(List<?> expected, List<?> actual) {
    int expectedEnd = expected.size();
    int actualEnd = actual.size();
    int start = 0;
    if (expectedEnd != actualEnd) {
      if (trail == null) {
        return false;
      }
      // Without its common start and end, one inserted element is one mismatch and not a shifted
      // list.
      int shorter = Math.min(expectedEnd, actualEnd);
      while (start < shorter && quietly(expected.get(start), actual.get(start))) {
        start++;
      }
      while (Math.min(expectedEnd, actualEnd) > start
          && quietly(expected.get(expectedEnd - 1), actual.get(actualEnd - 1))) {
        expectedEnd--;
        actualEnd--;
      }
    }
    boolean equal = true;
    open();
    for (int i = start; i < Math.max(expectedEnd, actualEnd) && goesOn(equal); i++) {
      at(i);
      if (i >= actualEnd) {
        equal =
            i < actual.size() ? skipped(expected.get(i), actual.get(i)) : missing(expected.get(i));
      } else if (i >= expectedEnd) {
        equal = fail(Reason.UNEXPECTED, actual.get(i), null);
      } else {
        equal &= compare(expected.get(i), actual.get(i));
      }
    }
    close();
    return equal;
  }

  private boolean sets(Set<?> expected, Set<?> actual) {
    if (trail == null && expected.size() != actual.size()) {
      return false;
    }
    List<?> found = Sequences.indexed(actual);
    Pool pool = new Pool(found, catalog);
    List<@Nullable Object> absent = new ArrayList<>();
    for (Object wanted : expected) {
      if (take(pool, wanted) < 0) {
        if (trail == null) {
          return false;
        }
        absent.add(wanted);
      }
    }
    int[] extra = pool.left();
    if (absent.size() == 1 && extra.length == 1 && Kind.of(absent.get(0), catalog).hasParts()) {
      // One element was changed, so the place to name is inside it.
      open();
      at(extra[0]);
      compare(absent.get(0), found.get(extra[0]));
      close();
      return false;
    }
    for (Object wanted : absent) {
      fail(Reason.of("required.element", shown(wanted)), actual, null);
    }
    open();
    for (int index : extra) {
      at(index);
      fail(Reason.UNEXPECTED, found.get(index), null);
    }
    close();
    return absent.isEmpty() && extra.length == 0;
  }

  private boolean maps(Map<?, ?> expected, Map<?, ?> actual) {
    if (trail == null && expected.size() != actual.size()) {
      return false;
    }
    List<?> keys = Sequences.indexed(actual.keySet());
    List<?> values = Sequences.indexed(actual.values());
    Pool pool = new Pool(keys, catalog);
    boolean equal = true;
    open();
    for (Map.Entry<?, ?> wanted : expected.entrySet()) {
      if (!goesOn(equal)) {
        break;
      }
      int index = take(pool, wanted.getKey());
      atValue(wanted.getKey());
      equal &=
          index < 0 ? missing(wanted.getValue()) : compare(wanted.getValue(), values.get(index));
    }
    if (goesOn(equal)) {
      for (int index : pool.left()) {
        atValue(keys.get(index));
        equal = fail(Reason.UNEXPECTED, values.get(index), null);
      }
    }
    close();
    return equal;
  }

  /** Takes an equal value out of the pool and returns its index, or -1. */
  private int take(Pool pool, @Nullable Object wanted) {
    for (Iterator<Integer> candidates = pool.like(wanted); candidates.hasNext(); ) {
      int index = candidates.next();
      if (quietly(wanted, pool.get(index))) {
        candidates.remove();
        return index;
      }
    }
    return -1;
  }

  private boolean texts(CharSequence expected, CharSequence actual) {
    int shorter = Math.min(expected.length(), actual.length());
    int same = 0;
    while (same < shorter && expected.charAt(same) == actual.charAt(same)) {
      same++;
    }
    if (same == expected.length() && same == actual.length()) {
      return true;
    }
    return trail != null
        && fail(
            Reason.of("equalTo", ValueText.around(expected, same)),
            actual,
            ValueText.around(actual, same));
  }

  private boolean bytes(byte[] expected, byte[] actual) {
    int offset = Arrays.mismatch(expected, actual);
    if (offset < 0) {
      return true;
    }
    open();
    at(offset);
    if (offset == actual.length) {
      missing(expected[offset]);
    } else if (offset == expected.length) {
      fail(Reason.UNEXPECTED, actual[offset], null);
    } else {
      differ(expected[offset], actual[offset]);
    }
    close();
    return false;
  }

  private boolean quietly(@Nullable Object expected, @Nullable Object actual) {
    Trail loud = trail;
    trail = null;
    boolean equal = compare(expected, actual);
    trail = loud;
    return equal;
  }

  private boolean differ(@Nullable Object expected, @Nullable Object actual) {
    if (trail == null) {
      return false;
    }
    Catalog known = catalog;
    Object text =
        Reason.lazily(
            () -> {
              String shown = ValueText.of(actual, known);
              // Otherwise the report would read: must equal A but was A.
              return actual != null && shown.equals(ValueText.of(expected, known))
                  ? shown + " (another " + ValueText.nameOf(actual.getClass()) + ")"
                  : shown;
            });
    return fail(equalTo(expected), actual, text);
  }

  private boolean missing(@Nullable Object expected) {
    if (trail != null) {
      trail.failMissing(Reason.of("required.value", shown(expected)));
    }
    return false;
  }

  /** An element is missing from the middle, so its path leads to one that has moved up. */
  private boolean skipped(@Nullable Object expected, @Nullable Object movedUp) {
    Object shown = shown(movedUp);
    Object text = Reason.lazily(() -> "missing (found " + shown + ")");
    return fail(Reason.of("required.value", shown(expected)), movedUp, text);
  }

  private boolean fail(Reason reason, @Nullable Object actual, @Nullable Object text) {
    if (trail != null) {
      trail.fail(reason, actual, text, List.of());
    }
    return false;
  }

  private Reason equalTo(@Nullable Object expected) {
    return Reason.of("equalTo", shown(expected));
  }

  private Object shown(@Nullable Object value) {
    Catalog known = catalog;
    return Reason.lazily(() -> ValueText.of(value, known));
  }

  private boolean goesOn(boolean equal) {
    return trail == null ? equal : equal || !trail.isFull();
  }

  private List<?> elements(Object sequence) {
    return Sequences.indexed(Kind.SEQUENCE.parts(sequence, catalog));
  }

  private void open() {
    if (trail != null) {
      trail.open();
    }
  }

  private void at(int index) {
    if (trail != null) {
      trail.at(index);
    }
  }

  private void atValue(@Nullable Object key) {
    if (trail != null) {
      trail.atValue(key);
    }
  }

  private void close() {
    if (trail != null) {
      trail.close();
    }
  }
}
