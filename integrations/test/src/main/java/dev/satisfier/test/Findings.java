package dev.satisfier.test;

import dev.satisfier.Result;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.ReportFormatter;
import dev.satisfier.internal.value.ValueText;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * The mismatches of one value as text, made at once, since a test may go on to change the value.
 *
 * @param report empty if there is no mismatch
 * @param expected one line a mismatch, level with {@code actual}
 */
record Findings(String report, String expected, String actual) {
  private static final Findings NONE = new Findings("", "", "");
  private static final Set<String> OUR_FRAMES =
      Set.of(
          Findings.class.getName(),
          SatisfierAssertions.class.getName(),
          Transcript.class.getName());

  static Findings of(@Nullable String topic, @Nullable Object value, ValueCheck check) {
    Result result = CoreAccess.expectationOf(check).exec(value);
    List<Fault> faults = result.mismatches().stream().map(CoreAccess::faultOf).toList();
    return of(topic != null ? topic : nameOf(value), faults, result.truncated());
  }

  static Findings of(String topic, List<Fault> faults, boolean truncated) {
    if (faults.isEmpty()) {
      return NONE;
    }
    StringJoiner report = new StringJoiner("\n  ");
    report.add(
        ValueText.escaped(topic) + " has " + ReportFormatter.count(faults.size(), truncated) + ":");
    ReportFormatter.lines(faults, truncated).forEach(report::add);
    return new Findings(
        report.toString(),
        side(faults, fault -> ValueText.escaped(fault.reason().expected())),
        side(faults, fault -> fault.actual().text()));
  }

  boolean isEmpty() {
    return report.isEmpty();
  }

  void requireNone() {
    if (isEmpty()) {
      return;
    }
    AssertionFailedError error = new AssertionFailedError(report, expected, actual);
    error.setStackTrace(
        Arrays.stream(error.getStackTrace())
            .dropWhile(frame -> OUR_FRAMES.contains(frame.getClassName()))
            .toArray(StackTraceElement[]::new));
    throw error;
  }

  /**
   * Returns what to call a value that has no topic. Which class of list it is tells nobody much.
   */
  static String nameOf(@Nullable Object value) {
    if (value == null) {
      return "Value";
    } else if (value instanceof List) {
      return "List";
    } else if (value instanceof Set) {
      return "Set";
    }
    return value instanceof Map ? "Map" : ValueText.nameOf(value.getClass());
  }

  private static String side(List<Fault> faults, Function<Fault, String> text) {
    StringJoiner lines = new StringJoiner("\n");
    for (Fault fault : faults) {
      String path = fault.place().label();
      lines.add((path.isEmpty() ? "" : path + ": ") + text.apply(fault));
    }
    return lines.toString();
  }
}
