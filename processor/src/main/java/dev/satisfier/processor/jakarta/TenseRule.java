package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Jakarta;
import java.util.Set;

/** {@code @Past}, {@code @Future}, and the two that allow the present. */
record TenseRule(String code, String operator) implements Rule {
  private static final Set<String> OTHER_DATES =
      Set.of(
          "java.util.Date",
          "java.util.Calendar",
          "java.util.GregorianCalendar",
          "java.sql.Date",
          "java.sql.Time",
          "java.sql.Timestamp",
          "java.time.chrono.HijrahDate",
          "java.time.chrono.JapaneseDate",
          "java.time.chrono.MinguoDate",
          "java.time.chrono.ThaiBuddhistDate");

  static final Definition PAST = define("Past", "<");
  static final Definition PAST_OR_PRESENT = define("PastOrPresent", "<=");
  static final Definition FUTURE = define("Future", ">");
  static final Definition FUTURE_OR_PRESENT = define("FutureOrPresent", ">=");

  private static Definition define(String name, String operator) {
    return BuiltIns.define(
        name,
        "the JDK's dates and times",
        type ->
            (type.is(ValueType.Category.TIME) && type.time().isPoint())
                || OTHER_DATES.contains(type.className()),
        (use, type, problems) -> new TenseRule(BuiltIns.codeOf(use), operator));
  }

  @Override
  public CodeBlock holds(Subject subject) {
    return CodeBlock.of(
        "$T.compareToNow($L, $L) $L 0", Jakarta.class, subject.value(), subject.scope(), operator);
  }

  @Override
  public Reason reason() {
    return Reason.of(code);
  }

  @Override
  public boolean usesScope() {
    return true;
  }

  /** Goes by the key, which Satisfier's own two rules share. */
  @Override
  public boolean excludes(Rule other) {
    return other.usesScope()
        && other.reason().key().equals(operator.startsWith("<") ? "future" : "past");
  }
}
