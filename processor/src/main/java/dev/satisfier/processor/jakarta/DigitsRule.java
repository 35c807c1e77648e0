package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Jakarta;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code @Digits}. */
record DigitsRule(NumberType number, int integer, int fraction) implements Rule {
  static final Definition DIGITS =
      BuiltIns.define(
          "Digits", "numbers, and numbers as text", LimitRule::isNumeric, DigitsRule::create);

  private static @Nullable Rule create(Use use, ValueType type, List<Problem> problems) {
    DigitsRule rule =
        new DigitsRule(
            type.number(), use.number("integer").intValue(), use.number("fraction").intValue());
    if (rule.integer < 0 || rule.fraction < 0) {
      problems.add(
          Tag.INVALID_BOUND.at(
              use.site().attribute(rule.integer < 0 ? "integer" : "fraction"),
              use.text() + " allows a negative number of digits.",
              "Give 0 or more."));
      return null;
    }
    if (rule.integer == 0 && rule.number.isIntegral()) {
      problems.add(
          Tag.IMPOSSIBLE_RANGE.at(
              use.site().attribute("integer"),
              "No " + type.text() + " satisfies " + use.text() + ": even 0 has one digit.",
              "Allow at least one digit before the point."));
      return null;
    }
    return rule;
  }

  @Override
  public CodeBlock holds(Subject subject) {
    CodeBlock value = subject.value();
    if (!number.isFixed()) {
      return CodeBlock.of("$T.hasDigits($L, $L, $L)", Jakarta.class, value, integer, fraction);
    } else if (integer >= number.max().precision()) {
      return CodeBlock.of("true");
    }
    String most = "9".repeat(integer) + (number == NumberType.LONG ? "L" : "");
    return CodeBlock.of("$L >= -$L$W&& $L <= $L", value, most, value, most);
  }

  @Override
  public Reason reason() {
    return Reason.of("digits", integer, fraction);
  }

  @Override
  public boolean refuses(Object value) {
    if (value instanceof String text) {
      return !Jakarta.hasDigits(text, integer, fraction);
    }
    return !Jakarta.hasDigits(
        Numbers.decimal((Number) value).stripTrailingZeros(), integer, fraction);
  }
}
