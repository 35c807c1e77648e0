package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.Spelling;
import dev.satisfier.internal.value.TextConversions;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.diagnostic.Advice;
import dev.satisfier.processor.model.Literals;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.ValueType;
import java.math.BigDecimal;

/** Says how a value is written, for a text that is none of its type. */
final class LiteralAdvisor {
  private LiteralAdvisor() {}

  static String advice(ValueType type, String text) {
    return switch (type.category()) {
      case TIME -> Advice.WRITE_ISO.text(type.time().example());
      case ENUM -> {
        String nearest = Spelling.nearest(text, type.constants(), Math.max(3, text.length() / 2));
        yield nearest != null
            ? Advice.DID_YOU_MEAN.text(nearest)
            : Advice.WRITE_CONSTANT.text(ValueText.join(type.constants()));
      }
      default -> numberAdvice(type.number(), text);
    };
  }

  private static String numberAdvice(NumberType type, String text) {
    BigDecimal value = Literals.number(text);
    if (type.isFixed()) {
      return Advice.WRITE_WHOLE_IN.text(type.min(), type.max());
    } else if (value == null && TextConversions.number(text) != null) {
      return Advice.SMALLER_EXPONENT.text(TextConversions.MAX_DIGITS);
    } else if (value != null && type.isFloating()) {
      Number nearest = type.nearest(value);
      return Numbers.isFinite(nearest)
          ? Advice.NEAREST_NUMBER.text(Numbers.text(nearest))
          : Advice.TOO_LARGE.text();
    }
    return (type.isIntegral() ? Advice.WRITE_WHOLE : Advice.WRITE_DECIMAL).text();
  }
}
