package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TimeType;
import dev.satisfier.processor.emit.source.Condition;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.RangeBound;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Rule.JakartaLimit.Form;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Jakarta;
import dev.satisfier.support.Rules;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Writes the comparisons of a number or a time with constants. */
final class NumberConditions {
  private final RuleMembers members;
  private final ValueType type;
  private final NumberType number;
  private final CodeBlock value;

  NumberConditions(RuleMembers members, ValueType type) {
    this.members = members;
    this.type = type;
    this.number = type.number();
    this.value = members.place().value();
  }

  Condition inRange(Rule.Range range) {
    Condition sides = side(range.lower(), true).and(side(range.upper(), false));
    if (number.isFloating() && sides.equals(Condition.always())) {
      return Condition.of("$T.isNaN($L)", Double.class, value).negate();
    }
    return type.is(ValueType.Category.NUMBER) ? unlessNaN(sides) : sides;
  }

  Condition withinLimit(Rule.JakartaLimit limit) {
    String operator = limit.operator();
    if (number == NumberType.OTHER) {
      if (limit.form() == Form.SIGN && !type.isText()) {
        return Condition.compare(
            CodeBlock.of("$T.compare($L.doubleValue(), 0.0)", Double.class, value), operator, 0);
      }
      CodeBlock bound =
          limit.form() == Form.WHOLE && !type.isText()
              ? CodeBlock.of("$LL", limit.bound())
              : members.constant(
                  "BOUND",
                  ClassName.get(BigDecimal.class),
                  CodeBlock.of("new $T($S)", BigDecimal.class, limit.bound()));
      return Condition.compareFloating(
          CodeBlock.of("$T.compare($L, $L)", Jakarta.class, value, bound), operator, 0);
    }
    // For Jakarta, -0.0 is below zero. Double.compare says so, but it also puts NaN above
    // everything.
    boolean seesNegativeZero =
        limit.form() != Form.DECIMAL && number.isFloating() && limit.bound().signum() == 0;
    if (seesNegativeZero && operator.equals("<")) {
      return Condition.compare(CodeBlock.of("$T.compare($L, 0.0)", Double.class, value), "<", 0);
    } else if (seesNegativeZero && operator.equals(">=")) {
      return Condition.compareFloating(value, ">=", 0)
          .and(
              Condition.compare(
                  CodeBlock.of("$T.compare($L, -0.0)", Double.class, value), "!=", 0));
    }
    return new NumberConditions(members, Rule.JakartaLimit.comparedAs(limit.form(), type))
        .inRange(limit.range());
  }

  Condition hasDigits(Rule.JakartaDigits digits) {
    if (!number.isFixed()) {
      return Condition.of(
          "$T.hasDigits($L, $L, $L)", Jakarta.class, value, digits.integer(), digits.fraction());
    } else if (digits.integer() >= number.max().precision()) {
      return Condition.always();
    }
    String most = "9".repeat(digits.integer()) + (number == NumberType.LONG ? "L" : "");
    return Condition.compare(value, ">=", "-" + most).and(Condition.compare(value, "<=", most));
  }

  /**
   * Returns {@code value operator bound}, where the type can hold the bound. {@code role} names its
   * constant.
   */
  Condition compare(String operator, Number bound, String role) {
    if (number.isFixed()) {
      return Condition.compare(
          value, operator, bound.longValue() + (number == NumberType.LONG ? "L" : ""));
    } else if (number.isFloating()) {
      // Only the opposite of == is its negation even for NaN.
      return operator.equals("==")
          ? Condition.compare(value, operator, floating(bound))
          : Condition.compareFloating(value, operator, floating(bound));
    }
    BigDecimal exact = Numbers.decimal(bound);
    Class<?> big = number == NumberType.BIG_INTEGER ? BigInteger.class : BigDecimal.class;
    CodeBlock constant =
        members.constant(
            role,
            ClassName.get(big),
            CodeBlock.of(
                "new $T($S)",
                big,
                number == NumberType.BIG_INTEGER ? exact.toBigInteger() : exact));
    return Condition.compare(
        number == NumberType.OTHER
            ? CodeBlock.of("$T.compare($L, $L)", Rules.class, value, constant)
            : CodeBlock.of("$L.compareTo($L)", value, constant),
        operator,
        0);
  }

  /** Adds the test for NaN that a number of unknown type needs before it is compared. */
  Condition unlessNaN(Condition comparison) {
    return number == NumberType.OTHER
        ? Condition.of("$T.isNaN($L)", Rules.class, value).negate().and(comparison)
        : comparison;
  }

  private Condition side(@Nullable RangeBound bound, boolean isLower) {
    String role = isLower ? "MIN" : "MAX";
    if (bound == null) {
      return Condition.always();
    } else if (!type.is(ValueType.Category.NUMBER)) {
      return timeSide(bound, isLower, role);
    } else if (number.isIntegral()) {
      return bound.admitsAll(number, isLower)
          ? Condition.always()
          : compare(operator(isLower, false), bound.integerEdge(isLower), role);
    } else if (number.isFloating()) {
      Number nearest = number.nearest(bound.decimal());
      return compare(operator(isLower, !bound.admits(nearest, isLower)), nearest, role);
    }
    return compare(operator(isLower, bound.open()), bound.decimal(), role);
  }

  private Condition timeSide(RangeBound bound, boolean isLower, String role) {
    ClassName time = ClassName.get(type.time().type());
    CodeBlock constant =
        members.constant(role, time, CodeBlock.of("$T.parse($S)", time, bound.source()));
    if (type.time() == TimeType.DURATION) {
      return Condition.compare(
          CodeBlock.of("$L.compareTo($L)", value, constant), operator(isLower, bound.open()), 0);
    }
    // Unlike compareTo, these see one instant at two offsets as equal.
    Condition strictly =
        Condition.of(
            "$L.$L($L)", value, isLower == bound.open() ? "isAfter" : "isBefore", constant);
    return bound.open() ? strictly : strictly.negate();
  }

  private CodeBlock floating(Number bound) {
    if (!Numbers.isFinite(bound)) {
      return CodeBlock.of(
          "$T.$L_INFINITY", Double.class, bound.doubleValue() > 0 ? "POSITIVE" : "NEGATIVE");
    }
    String digits = Numbers.text(bound);
    boolean looksWhole = digits.indexOf('.') < 0 && digits.indexOf('E') < 0;
    return CodeBlock.of("$L$L", digits, number == NumberType.FLOAT ? "f" : looksWhole ? ".0" : "");
  }

  private static String operator(boolean isLower, boolean open) {
    return (isLower ? ">" : "<") + (open ? "" : "=");
  }
}
