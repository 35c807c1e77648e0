package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;

/** {@code @AssertTrue} and {@code @AssertFalse}. */
record TruthRule(boolean wanted) implements Rule {
  static final Definition ASSERT_TRUE = define("AssertTrue", true);
  static final Definition ASSERT_FALSE = define("AssertFalse", false);

  private static Definition define(String name, boolean wanted) {
    return BuiltIns.define(
        name,
        "booleans",
        type -> type.className().equals("boolean") || type.className().equals("java.lang.Boolean"),
        (use, type, problems) -> new TruthRule(wanted));
  }

  @Override
  public CodeBlock holds(Subject subject) {
    return CodeBlock.of(wanted ? "$L" : "!$L", subject.value());
  }

  @Override
  public Reason reason() {
    return Reason.of(wanted ? "assertTrue" : "assertFalse");
  }

  @Override
  public boolean refuses(Object value) {
    return value.equals(!wanted);
  }

  @Override
  public boolean excludes(Rule other) {
    return other instanceof TruthRule second && wanted != second.wanted;
  }
}
