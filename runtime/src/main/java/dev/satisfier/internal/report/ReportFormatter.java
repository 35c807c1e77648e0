package dev.satisfier.internal.report;

import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Lays faults out for people: one line each, in aligned columns. */
public final class ReportFormatter {
  // One long cell should not push every other line's columns off the screen.
  private static final int MAX_PADDED = 60;
  private static final int MAX_CLOSEST = 3;

  private ReportFormatter() {}

  public static List<String> lines(List<Fault> faults, boolean truncated) {
    List<String> positions = faults.stream().map(PositionedFault::labelOf).toList();
    List<String> paths = faults.stream().map(fault -> fault.place().label()).toList();
    List<String> messages =
        faults.stream().map(fault -> ValueText.escaped(fault.message(Locale.ENGLISH))).toList();
    int positionWidth = width(positions);
    int pathWidth = width(paths);
    int messageWidth = width(messages);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < faults.size(); i++) {
      Fault fault = faults.get(i);
      String message = messages.get(i);
      lines.add(
          cell(positions.get(i), positionWidth)
              + cell(paths.get(i), pathWidth)
              + (fault.actual() == ActualValue.UNREADABLE
                  ? message
                  : cell(message, messageWidth) + was(fault)));
    }
    if (truncated) {
      lines.add("... checking stopped after " + faults.size() + " mismatches");
    }
    return lines;
  }

  /** Returns "1 mismatch", "2 mismatches" or "more than 1000 mismatches". */
  public static String count(int faults, boolean truncated) {
    return (truncated ? "more than " : "") + faults + (faults == 1 ? " mismatch" : " mismatches");
  }

  /** Returns the last column: what the value was, or what came closest in it. */
  public static String was(Fault fault) {
    List<Fault> closest = fault.closest();
    if (closest.isEmpty()) {
      return "but was " + fault.actual().text();
    }
    StringJoiner text = new StringJoiner("; ", "closest: ", "");
    for (Fault near : closest.subList(0, Math.min(closest.size(), MAX_CLOSEST))) {
      text.add(near.summary() + " " + was(near));
    }
    if (closest.size() > MAX_CLOSEST) {
      text.add("and " + (closest.size() - MAX_CLOSEST) + " more");
    }
    return text.toString();
  }

  private static int width(List<String> cells) {
    return cells.stream().mapToInt(String::length).filter(n -> n <= MAX_PADDED).max().orElse(0);
  }

  private static String cell(String text, int width) {
    return width == 0 && text.isEmpty()
        ? ""
        : text + " ".repeat(Math.max(0, width - text.length()) + 2);
  }
}
