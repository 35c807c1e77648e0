package dev.satisfier.test;

import dev.satisfier.internal.report.FaultLog;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Writes the Test Anything Protocol. */
final class Tap {
  static final String STOPPED = "... checking stopped after " + FaultLog.MAX_FAULTS + " mismatches";

  private Tap() {}

  static String document(
      String topic, List<Line> lines, Function<Line, String> title, boolean truncated) {
    StringJoiner tap = new StringJoiner("\n", "", "\n");
    tap.add("TAP version 13").add("1.." + lines.size()).add("# " + topic);
    int number = 0;
    for (Line line : lines) {
      // An unescaped "# TODO" in a value would turn its failure into a pass.
      String description = title.apply(line).replace("\\", "\\\\").replace("#", "\\#");
      tap.add((line.passed() ? "ok " : "not ok ") + ++number + " - " + description);
      if (!line.passed()) {
        tap.add("  ---")
            .add("  path: " + yaml(line.path()))
            .add("  expected: " + yaml(line.rule()))
            .add("  actual: " + yaml(line.actual()))
            .add("  ...");
      }
    }
    return (truncated ? tap.add("# " + STOPPED) : tap).toString();
  }

  /** Control characters are escaped already, but YAML bars two more. */
  private static String yaml(String text) {
    return "'"
        + text.replace("'", "''").replace("\uFFFE", "\\ufffe").replace("\uFFFF", "\\uffff")
        + "'";
  }
}
