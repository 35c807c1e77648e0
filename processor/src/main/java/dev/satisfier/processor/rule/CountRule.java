package dev.satisfier.processor.rule;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Size;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TextRules;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Rules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code @Length} and {@code @Size}. */
record CountRule(ValueType type, int least, int most) implements Rule {
  static final Definition LENGTH =
      Definition.of(Length.class, "text", ValueType::isText, CountRule::create)
          .orFor(ValueType::hasSize, "@Size")
          .orFor(type -> type.is(ValueType.Category.NUMBER), "@InRange");
  static final Definition SIZE =
      Definition.of(
              Size.class, "collections, maps and arrays", ValueType::hasSize, CountRule::create)
          .meaningArray()
          .orFor(ValueType::isText, "@Length")
          .orFor(type -> type.is(ValueType.Category.NUMBER), "@InRange");

  private static @Nullable Rule create(Use use, ValueType type, List<Problem> problems) {
    CountRule rule =
        new CountRule(type, use.number("min").intValue(), use.number("max").intValue());
    if (rule.least < 0 || rule.most < 0) {
      problems.add(
          (rule.most < 0 ? Tag.EMPTY_RANGE : Tag.INVALID_BOUND)
              .at(
                  use.site().attribute(rule.most < 0 ? "max" : "min"),
                  use.text() + " has a negative bound, and no " + rule.code() + " is negative.",
                  "Give 0 or more, or leave the bound out."));
      return null;
    }
    if (rule.least > rule.most) {
      problems.add(
          Tag.EMPTY_RANGE.at(
              use.site(),
              use.text()
                  + " is empty: no "
                  + rule.code()
                  + " is in ["
                  + rule.least
                  + "..."
                  + rule.most
                  + "].",
              "Swap the bounds."));
      return null;
    }
    if (rule.least == 0 && rule.most == Integer.MAX_VALUE) {
      problems.add(
          Tag.NEVER_FAILS.at(
              use.site(),
              use.text() + " holds for every " + rule.code() + ".",
              "Give it a min or a max, or remove it."));
    }
    return rule;
  }

  @Override
  public CodeBlock holds(Subject subject) {
    if (type.isText()) {
      CodeBlock max =
          most == Integer.MAX_VALUE
              ? CodeBlock.of("$T.MAX_VALUE", Integer.class)
              : CodeBlock.of("$L", most);
      return CodeBlock.of("$T.hasLength($L, $L, $L)", Rules.class, subject.value(), least, max);
    }
    CodeBlock size =
        CodeBlock.of(
            type.is(ValueType.Category.ARRAY) ? "$L.length" : "$L.size()", subject.value());
    if (least == most) {
      return CodeBlock.of("$L == $L", size, least);
    } else if (most == Integer.MAX_VALUE) {
      return CodeBlock.of("$L >= $L", size, least);
    }
    return least == 0
        ? CodeBlock.of("$L <= $L", size, most)
        : CodeBlock.of("$L >= $L$W&& $L <= $L", size, least, size, most);
  }

  @Override
  public Reason reason() {
    return Reason.count(code(), least, most);
  }

  @Override
  public boolean refuses(Object value) {
    return value instanceof String text ? !TextRules.hasLength(text, least, most) : least > 0;
  }

  private String code() {
    return type.isText() ? "length" : "size";
  }
}
