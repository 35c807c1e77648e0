package dev.satisfier.processor.rule;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TextRules;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Rules;

/** {@code @NotBlank}. */
record NotBlankRule() implements Rule {
  static final Definition NOT_BLANK =
      Definition.of(
              NotBlank.class,
              "text",
              ValueType::isText,
              (use, type, problems) -> new NotBlankRule())
          .orFor(ValueType::hasSize, "@NotEmpty");

  @Override
  public CodeBlock holds(Subject subject) {
    return CodeBlock.of("$T.isNotBlank($L)", Rules.class, subject.value());
  }

  @Override
  public Reason reason() {
    return Reason.of("notBlank");
  }

  @Override
  public boolean refuses(Object value) {
    return !TextRules.isNotBlank((String) value);
  }

  @Override
  public int least() {
    return 1;
  }
}
