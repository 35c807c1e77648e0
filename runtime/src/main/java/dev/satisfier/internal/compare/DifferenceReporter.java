package dev.satisfier.internal.compare;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Property;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports the differences that a deep comparison finds, or does nothing if only the verdict is
 * wanted. A method that reports a difference returns false, which its caller passes on as the
 * verdict.
 */
final class DifferenceReporter {
  private final @Nullable FaultLog log;
  private final TypeCatalog catalog;

  DifferenceReporter(@Nullable FaultLog log, TypeCatalog catalog) {
    this.log = log;
    this.catalog = catalog;
  }

  boolean isQuiet() {
    return log == null;
  }

  boolean wantsMore() {
    return log != null && !log.isFull();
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
    return log != null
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
    if (log != null) {
      log.pass(Reason.of("equalTo", shown(expected)), actual);
    }
    return true;
  }

  boolean differ(@Nullable Object expected, @Nullable Object actual) {
    if (log == null) {
      return false;
    }
    TypeCatalog known = catalog;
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
    if (log != null) {
      log.failMissing(Reason.of("required.value", shown(expected)));
    }
    return false;
  }

  /**
   * Reports an element that is missing from the middle of a list. Its index is now that of the next
   * element.
   */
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
    if (log != null) {
      log.fail(reason, actual, text, List.of());
    }
    return false;
  }

  private Object shown(@Nullable Object value) {
    return Reason.shown(value, catalog);
  }

  int depth() {
    return log == null ? 0 : log.depth();
  }

  void open() {
    if (log != null) {
      log.open();
    }
  }

  void at(Property property) {
    if (log != null && property.isSensitive()) {
      log.atSensitive(property.name());
    } else if (log != null) {
      log.at(property.name());
    }
  }

  void at(int index) {
    if (log != null) {
      log.at(index);
    }
  }

  void atValue(@Nullable Object key) {
    if (log != null) {
      log.atValue(key);
    }
  }

  void close() {
    closeTo(depth() - 1);
  }

  void closeTo(int depth) {
    if (log != null) {
      log.closeTo(depth);
    }
  }
}
