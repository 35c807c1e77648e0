package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Jakarta;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code @Email}, with the pattern that narrows it, if any. */
record EmailRule(@Nullable PatternRule pattern) implements Rule {
  static final Definition EMAIL =
      BuiltIns.define("Email", "text", ValueType::isText, EmailRule::create);

  private static @Nullable Rule create(Use use, ValueType type, List<Problem> problems) {
    if (use.string("regexp").equals(".*") && use.list("flags", String.class).isEmpty()) {
      return new EmailRule(null);
    }
    PatternRule pattern = PatternRule.create(use, type, problems);
    return pattern == null ? null : new EmailRule(pattern);
  }

  @Override
  public CodeBlock holds(Subject subject) {
    CodeBlock address = CodeBlock.of("$T.isEmail($L)", Jakarta.class, subject.value());
    return pattern == null ? address : CodeBlock.of("$L$W&& $L", address, pattern.holds(subject));
  }

  @Override
  public Reason reason() {
    return pattern == null ? Reason.of("email") : Reason.regex("email.pattern", pattern.regex());
  }

  @Override
  public boolean refuses(Object value) {
    return !Jakarta.isEmail((String) value) || (pattern != null && pattern.refuses(value));
  }
}
