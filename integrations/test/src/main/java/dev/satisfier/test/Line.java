package dev.satisfier.test;

import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.report.ReportFormatter;
import dev.satisfier.internal.value.ValueText;
import java.util.List;
import java.util.Locale;

/**
 * One check of a transcript, as text that is safe to print.
 *
 * @param message the longer description of the rule, with what came closest if it failed
 */
record Line(String path, String actual, String rule, String message, Findings findings) {
  static Line of(String topic, FaultLog.Step step) {
    Fault fault = step.fault();
    String path = fault.place().label();
    return new Line(
        path.isEmpty() ? "value" : path,
        fault.actual().text(),
        ValueText.escaped(fault.reason().expected()),
        ValueText.escaped(fault.message(Locale.ENGLISH))
            + (fault.closest().isEmpty() ? "" : "  " + ReportFormatter.was(fault)),
        Findings.of(topic, step.passed() ? List.of() : List.of(fault), false));
  }

  boolean passed() {
    return findings.isEmpty();
  }

  String subject() {
    return path + " = " + actual;
  }

  /** Returns what follows the subject. A failure always says why. */
  String remark(boolean withRule, boolean withDescription) {
    if (!passed()) {
      return "  " + message;
    }
    return (withRule ? "  satisfies " + rule : "") + (withDescription ? "  (" + message + ")" : "");
  }
}
