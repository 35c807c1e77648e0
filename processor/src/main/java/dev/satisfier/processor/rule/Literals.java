package dev.satisfier.processor.rule;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.Spelling;
import dev.satisfier.internal.value.TextConversions;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Rules;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Values that annotations give as text: read at compile time, and written back as Java. */
public final class Literals {
  private Literals() {}

  /**
   * Returns the value of {@code type} that the text spells, or null. A number is a {@link
   * BigDecimal} that need not fit the type, and an enum constant is its name.
   */
  public static @Nullable Object parse(ValueType type, String text) {
    return switch (type.category()) {
      case TEXT -> text;
      case NUMBER -> number(text);
      case TIME -> type.time().parse(text);
      case ENUM -> type.constants().contains(text) ? text : null;
      default -> null;
    };
  }

  /** Says how a value of the type is written, for a text that {@link #parse} refused. */
  public static String advice(ValueType type, String text) {
    return switch (type.category()) {
      case TIME -> "Write it as ISO 8601, such as \"" + type.time().example() + "\".";
      case ENUM -> {
        String nearest = Spelling.nearest(text, type.constants(), Math.max(3, text.length() / 2));
        yield nearest != null
            ? "Did you mean \"" + nearest + "\"?"
            : "Write one of its constants: " + ValueText.join(type.constants()) + ".";
      }
      default -> numberAdvice(type.number(), text);
    };
  }

  private static String numberAdvice(NumberType type, String text) {
    BigDecimal value = number(text);
    if (type.isFixed()) {
      return "Write a whole number from " + type.min() + " to " + type.max() + ".";
    } else if (value == null && TextConversions.number(text) != null) {
      return "Keep its exponent within " + TextConversions.MAX_DIGITS + " of zero.";
    } else if (value != null && type.isFloating()) {
      Number nearest = type.nearest(value);
      return Numbers.isFinite(nearest)
          ? "The nearest that the type can hold is \"" + Numbers.text(nearest) + "\"."
          : "It is too large for the type. Write a smaller number, or use BigDecimal.";
    }
    return type.isIntegral()
        ? "Write a whole number, such as \"12\"."
        : "Write it as in JSON, such as \"12\" or \"0.5\".";
  }

  /** Returns how a report shows a parsed value. */
  static String show(ValueType type, Object value) {
    return type.is(ValueType.Category.ENUM) ? value.toString() : ValueText.of(value);
  }

  /** Returns the condition {@code value operator bound}, where the type can hold the bound. */
  static CodeBlock compare(
      Subject subject, NumberType type, String operator, Number bound, String role) {
    if (type.isFixed() || type.isFloating()) {
      return CodeBlock.of("$L $L $L", subject.value(), operator, primitive(type, bound));
    }
    BigDecimal exact = Numbers.decimal(bound);
    Class<?> big = type == NumberType.BIG_INTEGER ? BigInteger.class : BigDecimal.class;
    String text =
        type == NumberType.BIG_INTEGER ? exact.toBigInteger().toString() : exact.toString();
    CodeBlock constant =
        subject.constant(role, ClassName.get(big), CodeBlock.of("new $T($S)", big, text));
    return type == NumberType.OTHER
        ? CodeBlock.of("$T.compare($L, $L) $L 0", Rules.class, subject.value(), constant, operator)
        : CodeBlock.of("$L.compareTo($L) $L 0", subject.value(), constant, operator);
  }

  /** Adds the test for NaN that a number of unknown type needs before it is compared. */
  static CodeBlock unlessNaN(Subject subject, NumberType type, CodeBlock comparison) {
    return type == NumberType.OTHER
        ? CodeBlock.of("!$T.isNaN($L)$W&& $L", Rules.class, subject.value(), comparison)
        : comparison;
  }

  private static CodeBlock primitive(NumberType type, Number value) {
    if (!Numbers.isFinite(value)) {
      return CodeBlock.of(
          "$T.$L_INFINITY", Double.class, value.doubleValue() > 0 ? "POSITIVE" : "NEGATIVE");
    }
    if (type.isFixed()) {
      return CodeBlock.of("$L$L", value.longValue(), type == NumberType.LONG ? "L" : "");
    }
    String digits = Numbers.text(value);
    boolean looksWhole = digits.indexOf('.') < 0 && digits.indexOf('E') < 0;
    return CodeBlock.of("$L$L", digits, type == NumberType.FLOAT ? "f" : looksWhole ? ".0" : "");
  }

  /** A bound is rounded and spelt out in places, so its exponent is limited like its digits. */
  private static @Nullable BigDecimal number(String text) {
    BigDecimal value = TextConversions.number(text);
    return value != null && Math.abs((long) value.scale()) <= TextConversions.MAX_DIGITS
        ? value
        : null;
  }
}
