package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.InRange;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Jakarta;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The eight constraints that bound a number on one side.
 *
 * @param range the same bound as an {@code @InRange}, which gives the errors and most of the code
 */
record LimitRule(
    Kind kind, String operator, BigDecimal bound, ValueType type, Rule range, Reason reason)
    implements Rule {
  /** How the bound is given, which decides how a float or a double is compared with it. */
  enum Kind {
    WHOLE,
    DECIMAL,
    SIGN
  }

  static final Definition MIN = define("Min", Kind.WHOLE, ">=");
  static final Definition MAX = define("Max", Kind.WHOLE, "<=");
  static final Definition DECIMAL_MIN = define("DecimalMin", Kind.DECIMAL, ">=");
  static final Definition DECIMAL_MAX = define("DecimalMax", Kind.DECIMAL, "<=");
  static final Definition POSITIVE = define("Positive", Kind.SIGN, ">");
  static final Definition POSITIVE_OR_ZERO = define("PositiveOrZero", Kind.SIGN, ">=");
  static final Definition NEGATIVE = define("Negative", Kind.SIGN, "<");
  static final Definition NEGATIVE_OR_ZERO = define("NegativeOrZero", Kind.SIGN, "<=");

  static boolean isNumeric(ValueType type) {
    return type.isText() || type.is(ValueType.Category.NUMBER);
  }

  private static Definition define(String name, Kind kind, String operator) {
    return BuiltIns.define(
            name,
            "numbers, and numbers as text",
            LimitRule::isNumeric,
            (use, type, problems) -> create(kind, operator, use, type, problems))
        .orFor(ValueType::hasSize, "@Size");
  }

  private static @Nullable Rule create(
      Kind kind, String usual, Use use, ValueType type, List<Problem> problems) {
    String text = kind == Kind.SIGN ? "0" : use.value("value").toString();
    BigDecimal bound;
    try {
      bound = new BigDecimal(text);
    } catch (NumberFormatException e) {
      problems.add(
          Tag.INVALID_BOUND.at(
              use.site().attribute("value"),
              "The bound " + ValueText.of(text) + " of " + use.title() + " is not a number.",
              "Write it as BigDecimal reads it, such as \"0.5\"."));
      return null;
    }
    boolean exclusive = kind == Kind.DECIMAL && !use.flag("inclusive");
    String operator = exclusive ? usual.substring(0, 1) : usual;
    Rule range =
        BuiltIns.borrow(
            InRange.class,
            interval(operator, rounded(kind, bound, type.number())),
            use,
            comparedAs(kind, type),
            problems);
    String code = BuiltIns.codeOf(use);
    Reason reason =
        kind == Kind.SIGN ? Reason.of(code) : Reason.of(exclusive ? code + ".open" : code, text);
    return range == null ? null : new LimitRule(kind, operator, bound, type, range, reason);
  }

  private static String rounded(Kind kind, BigDecimal bound, NumberType number) {
    return kind == Kind.WHOLE && number.isFloating()
        ? Numbers.text(number.nearest(bound))
        : bound.toString();
  }

  private static ValueType comparedAs(Kind kind, ValueType type) {
    boolean widened = kind == Kind.DECIMAL && type.number() == NumberType.FLOAT;
    if (!widened && !type.isText()) {
      return type;
    }
    String className = widened ? "double" : BigDecimal.class.getName();
    return new ValueType(
        type.name(), type.text(), ValueType.Category.NUMBER, className, List.of(), false);
  }

  private static Map<String, Object> interval(String operator, String bound) {
    boolean lower = operator.startsWith(">");
    boolean open = !operator.endsWith("=");
    return Map.of(
        "min",
        Double.NEGATIVE_INFINITY,
        "max",
        Double.POSITIVE_INFINITY,
        "from",
        lower ? bound : "",
        "to",
        lower ? "" : bound,
        "minOpen",
        lower && open,
        "maxOpen",
        !lower && open);
  }

  @Override
  public CodeBlock holds(Subject subject) {
    CodeBlock value = subject.value();
    if (type.number() == NumberType.OTHER) {
      if (kind == Kind.SIGN && !type.isText()) {
        return CodeBlock.of(
            "$T.compare($L.doubleValue(), 0.0) $L 0", Double.class, value, operator);
      }
      CodeBlock limit =
          kind == Kind.WHOLE && !type.isText()
              ? CodeBlock.of("$LL", bound)
              : subject.constant(
                  "BOUND",
                  ClassName.get(BigDecimal.class),
                  CodeBlock.of("new $T($S)", BigDecimal.class, bound));
      return CodeBlock.of("$T.compare($L, $L) $L 0", Jakarta.class, value, limit, operator);
    }
    // Here -0.0 is below zero. Double.compare says so, but it also puts NaN above everything.
    if (seesNegativeZero() && operator.equals("<")) {
      return CodeBlock.of("$T.compare($L, 0.0) < 0", Double.class, value);
    } else if (seesNegativeZero() && operator.equals(">=")) {
      return CodeBlock.of("$L >= 0$W&& $T.compare($L, -0.0) != 0", value, Double.class, value);
    }
    return range.holds(subject);
  }

  @Override
  public boolean refuses(Object value) {
    if (!(value instanceof String text)) {
      return range.refuses(value);
    }
    return Double.isNaN(Jakarta.compare(text, bound)) || range.refuses(new BigDecimal(text));
  }

  @Override
  public boolean excludes(Rule other) {
    Rule plain = other instanceof LimitRule limit ? limit.range : other;
    return range.excludes(plain) || plain.excludes(range);
  }

  private boolean seesNegativeZero() {
    return kind != Kind.DECIMAL && type.number().isFloating() && bound.signum() == 0;
  }
}
