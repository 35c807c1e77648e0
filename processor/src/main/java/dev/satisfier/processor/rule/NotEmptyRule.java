package dev.satisfier.processor.rule;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.NotEmpty;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.ValueType;

/** {@code @NotEmpty}. */
record NotEmptyRule(boolean isArray) implements Rule {
  static final Definition NOT_EMPTY =
      Definition.of(
              NotEmpty.class,
              "text, collections, maps and arrays",
              type -> type.isText() || type.hasSize(),
              (use, type, problems) -> new NotEmptyRule(type.is(ValueType.Category.ARRAY)))
          .meaningArray();

  @Override
  public CodeBlock holds(Subject subject) {
    return CodeBlock.of(isArray ? "$L.length > 0" : "!$L.isEmpty()", subject.value());
  }

  @Override
  public Reason reason() {
    return Reason.of("notEmpty");
  }

  @Override
  public boolean refuses(Object value) {
    return !(value instanceof String text) || text.isEmpty();
  }

  @Override
  public int least() {
    return 1;
  }
}
