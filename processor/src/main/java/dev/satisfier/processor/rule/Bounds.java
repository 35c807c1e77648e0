package dev.satisfier.processor.rule;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the two ends of an {@code @InRange}. */
final class Bounds {
  private static final double EXACT_LIMIT = 0x1p53;
  private static final double LONG_LIMIT = 0x1p63;
  private static final int FLOAT_DIGITS = 6;

  private final Use use;
  private final ValueType type;
  private final List<Problem> problems;

  Bounds(Use use, ValueType type, List<Problem> problems) {
    this.use = use;
    this.type = type;
    this.problems = problems;
  }

  @Nullable Bound lower() {
    return read("min", "from", Double.NEGATIVE_INFINITY);
  }

  @Nullable Bound upper() {
    return read("max", "to", Double.POSITIVE_INFINITY);
  }

  private @Nullable Bound read(String asNumber, String asText, double unset) {
    double number = use.number(asNumber).doubleValue();
    String text = use.string(asText);
    boolean open = use.flag(asNumber + "Open");
    if (number != unset && !text.isEmpty()) {
      return fail(
          Tag.INVALID_BOUND,
          asText,
          use.text() + " gives both " + asNumber + " and " + asText + ".",
          "Keep one of them.");
    } else if (number != unset) {
      return fromNumber(asNumber, asText, number, open);
    } else if (!text.isEmpty()) {
      return fromText(asText, text, open);
    } else if (open) {
      return fail(
          Tag.INVALID_BOUND,
          asNumber + "Open",
          use.text() + " says " + asNumber + "Open but has no such bound.",
          "Give " + asNumber + " or " + asText + ", or leave " + asNumber + "Open out.");
    }
    return null;
  }

  private @Nullable Bound fromNumber(String name, String asText, double number, boolean open) {
    if (type.is(ValueType.Category.TIME)) {
      return fail(
          Tag.INVALID_BOUND,
          name,
          name + " bounds a number, but the value is " + type.described() + ".",
          "Give the bound as text: " + asText + " = \"" + type.time().example() + "\".");
    }
    if (!Double.isFinite(number)) {
      return fail(
          Double.isNaN(number) ? Tag.INVALID_BOUND : Tag.EMPTY_RANGE,
          name,
          "No number is inside a range with " + name + " = " + number + ".",
          "Give a finite bound, or leave it out.");
    }
    if (type.number().isIntegral() && Math.abs(number) == LONG_LIMIT) {
      BigDecimal limit = BigDecimal.valueOf(number > 0 ? Long.MAX_VALUE : Long.MIN_VALUE);
      return new Bound(limit, open, limit.toString());
    }
    if (type.number().isFixed() && Math.abs(number) > LONG_LIMIT) {
      return fail(
          Tag.INEXACT_BOUND,
          name,
          name + " is a double that is far beyond every " + type.text() + ".",
          "For no limit, leave it out. For an exact one, use from and to.");
    }
    if (type.number().isIntegral() && Math.abs(number) >= EXACT_LIMIT) {
      return fail(
          Tag.INEXACT_BOUND,
          name,
          name + " is a double, which cannot tell integers of 2^53 or more apart.",
          "Use from and to, which are exact: "
              + asText
              + " = \""
              + Numbers.decimal(number).toBigInteger()
              + "\", with the digits you mean.");
    }
    Number meant = asWritten(number);
    return new Bound(Numbers.decimal(meant), open, Numbers.text(meant));
  }

  /**
   * The compiler widens {@code 0.3f} to 0.30000001192092896, and {@code 1e11f} to 99999997952. A
   * bound that is exactly a float means that float's shortest decimal where the value is a float
   * too, or where it is so short that it was written as one. A whole number is taken at its word by
   * the types that a float widens to exactly.
   */
  private Number asWritten(double number) {
    float narrow = (float) number;
    NumberType target = type.number();
    boolean isLiteral =
        number == Math.rint(number) && (target.isIntegral() || target == NumberType.DOUBLE);
    boolean meansFloat =
        narrow == number
            && (target == NumberType.FLOAT
                || (!isLiteral && Numbers.decimal(narrow).precision() <= FLOAT_DIGITS));
    if (meansFloat || Math.abs(number) == Float.MAX_VALUE) {
      return narrow;
    }
    return number;
  }

  private @Nullable Bound fromText(String name, String text, boolean open) {
    if (Literals.parse(type, text) instanceof Comparable<?> value) {
      return new Bound(value, open, Literals.show(type, value), text);
    }
    String what =
        type.is(ValueType.Category.NUMBER) ? "a number that can be a bound" : type.described();
    return fail(
        Tag.INVALID_BOUND,
        name,
        name + " = " + ValueText.of(text) + " is not " + what + ".",
        Literals.advice(type, text));
  }

  private @Nullable Bound fail(Tag tag, String attribute, String wrong, String instead) {
    problems.add(tag.at(use.site().attribute(attribute), wrong, instead));
    return null;
  }
}
