package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Jakarta;

/** {@code @NotBlank}, to which a no-break space is not blank. */
record BlankRule() implements Rule {
  static final Definition NOT_BLANK =
      BuiltIns.define(
              "NotBlank", "text", ValueType::isText, (use, type, problems) -> new BlankRule())
          .orFor(ValueType::hasSize, "@NotEmpty")
          .orFor(type -> !type.isPrimitive() && !type.hasSize(), "@NotNull");

  @Override
  public CodeBlock holds(Subject subject) {
    return CodeBlock.of("$T.isNotBlank($L)", Jakarta.class, subject.value());
  }

  @Override
  public Reason reason() {
    return Reason.of("notBlank");
  }

  @Override
  public boolean refusesNull() {
    return true;
  }

  @Override
  public boolean refuses(Object value) {
    return !Jakarta.isNotBlank((String) value);
  }

  @Override
  public int least() {
    return 1;
  }
}
