package dev.satisfier.processor.rule;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.Future;
import dev.satisfier.annotation.Past;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Rules;

/** {@code @Past} and {@code @Future}. */
record ClockRule(boolean past) implements Rule {
  static final Definition PAST = define(Past.class, true);
  static final Definition FUTURE = define(Future.class, false);

  private static Definition define(Class<?> annotation, boolean past) {
    return Definition.of(
        annotation,
        "java.time dates and times",
        type -> type.is(ValueType.Category.TIME) && type.time().isPoint(),
        (use, type, problems) -> new ClockRule(past));
  }

  @Override
  public CodeBlock holds(Subject subject) {
    return CodeBlock.of(
        "$T.compareToNow($L, $L) $L 0",
        Rules.class,
        subject.value(),
        subject.scope(),
        past ? "<" : ">");
  }

  @Override
  public Reason reason() {
    return Reason.of(past ? "past" : "future");
  }

  @Override
  public boolean usesScope() {
    return true;
  }

  @Override
  public boolean excludes(Rule other) {
    return other instanceof ClockRule second && past != second.past;
  }
}
