package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Words what a comparison finds. Without a trail it does nothing. A method that reports a
 * difference returns false, as the verdict.
 */
final class Differences {
  private final @Nullable Trail trail;
  private final Catalog catalog;

  Differences(@Nullable Trail trail, Catalog catalog) {
    this.trail = trail;
    this.catalog = catalog;
  }

  boolean isQuiet() {
    return trail == null;
  }

  boolean wantsMore() {
    return trail != null && !trail.isFull();
  }

  boolean texts(CharSequence expected, CharSequence actual) {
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

  boolean bytes(byte[] expected, byte[] actual) {
    int offset = Arrays.mismatch(expected, actual);
    if (offset < 0) {
      return true;
    }
    open();
    at(offset);
    if (offset == actual.length) {
      missing(expected[offset]);
    } else if (offset == expected.length) {
      fail(Reason.UNEXPECTED, actual[offset]);
    } else {
      differ(expected[offset], actual[offset]);
    }
    close();
    return false;
  }

  boolean same(@Nullable Object expected, @Nullable Object actual) {
    if (trail != null) {
      trail.pass(Reason.of("equalTo", shown(expected)), actual);
    }
    return true;
  }

  boolean differ(@Nullable Object expected, @Nullable Object actual) {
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
                  ? shown + " (" + whatElse(actual) + ")"
                  : shown;
            });
    return fail(Reason.of("equalTo", shown(expected)), actual, text);
  }

  private static String whatElse(Object actual) {
    if (actual instanceof Collection) {
      return actual instanceof Set ? "a set" : "a list";
    }
    String another = "another " + ValueText.nameOf(actual.getClass());
    return actual instanceof Record ? another + "; a satisfier's like(...) shows where" : another;
  }

  boolean missing(@Nullable Object expected) {
    if (trail != null) {
      trail.failMissing(Reason.of("required.value", shown(expected)));
    }
    return false;
  }

  /** An element is missing from the middle, so its path leads to one that has moved up. */
  void skipped(@Nullable Object expected, @Nullable Object movedUp) {
    Object shown = shown(movedUp);
    fail(
        Reason.of("required.value", shown(expected)),
        movedUp,
        Reason.lazily(() -> "missing (found " + shown + ")"));
  }

  void lacks(@Nullable Object member, Collection<?> actual) {
    fail(Reason.of("required.element", shown(member)), actual);
  }

  boolean fail(Reason reason, @Nullable Object actual) {
    return fail(reason, actual, null);
  }

  private boolean fail(Reason reason, @Nullable Object actual, @Nullable Object text) {
    if (trail != null) {
      trail.fail(reason, actual, text, List.of());
    }
    return false;
  }

  private Object shown(@Nullable Object value) {
    return Reason.shown(value, catalog);
  }

  int depth() {
    return trail == null ? 0 : trail.depth();
  }

  void open() {
    if (trail != null) {
      trail.open();
    }
  }

  void at(Model model, int component) {
    if (trail != null && model.isSensitive(component)) {
      trail.atSensitive(model.name(component));
    } else if (trail != null) {
      trail.at(model.name(component));
    }
  }

  void at(int index) {
    if (trail != null) {
      trail.at(index);
    }
  }

  void atValue(@Nullable Object key) {
    if (trail != null) {
      trail.atValue(key);
    }
  }

  void close() {
    closeTo(depth() - 1);
  }

  void closeTo(int depth) {
    if (trail != null) {
      trail.closeTo(depth);
    }
  }
}
