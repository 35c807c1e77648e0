package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;

/** {@code @Null} and {@code @NotNull}. */
record NullRule(boolean refusesNull) implements Rule {
  static final Definition NULL =
      BuiltIns.define(
          "Null", "anything", type -> true, (use, type, problems) -> new NullRule(false));
  static final Definition NOT_NULL =
      BuiltIns.define(
          "NotNull", "anything", type -> true, (use, type, problems) -> new NullRule(true));

  @Override
  public CodeBlock holds(Subject subject) {
    return CodeBlock.of("$L", refusesNull);
  }

  @Override
  public Reason reason() {
    return Reason.of(refusesNull ? "notNull" : "null");
  }

  @Override
  public boolean wantsNull() {
    return !refusesNull;
  }

  @Override
  public boolean excludes(Rule other) {
    return wantsNull() && other.refusesNull();
  }
}
