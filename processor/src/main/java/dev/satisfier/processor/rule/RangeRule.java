package dev.satisfier.processor.rule;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.InRange;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TimeType;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code @InRange}. */
record RangeRule(ValueType type, @Nullable Bound lower, @Nullable Bound upper) implements Rule {
  static final Definition IN_RANGE =
      Definition.of(
              InRange.class,
              "numbers, java.time values and durations",
              type ->
                  type.is(ValueType.Category.NUMBER)
                      || (type.is(ValueType.Category.TIME) && type.time().isOrdered()),
              RangeRule::create)
          .orFor(ValueType::isText, "@Length")
          .orFor(ValueType::hasSize, "@Size");

  private static @Nullable Rule create(Use use, ValueType type, List<Problem> problems) {
    Bounds bounds = new Bounds(use, type, problems);
    RangeRule rule = new RangeRule(type, bounds.lower(), bounds.upper());
    if (!problems.isEmpty()) {
      return null;
    }
    String interval = rule.reason().expected();
    if (rule.lower != null && rule.upper != null && rule.lower.leavesNothingUpTo(rule.upper)) {
      boolean reversed = rule.upper.compareWith(rule.lower.value()) > 0;
      problems.add(
          Tag.EMPTY_RANGE.at(
              use.site(),
              use.text() + " is empty: nothing is in " + interval + ".",
              reversed ? "Swap the bounds." : "Close both ends, or widen the range."));
      return null;
    }
    if (rule.missesType()) {
      problems.add(
          Tag.IMPOSSIBLE_RANGE.at(
              use.site(),
              "No " + type.text() + " is in " + interval + ".",
              rule.whatTypeHolds() + "Change the bounds, or the type."));
      return null;
    }
    if (rule.coversType()) {
      problems.add(
          Tag.NEVER_FAILS.at(
              use.site(),
              use.text() + " holds for every " + type.text() + ".",
              "Give it a tighter bound, or remove it."));
    }
    return rule;
  }

  @Override
  public CodeBlock holds(Subject subject) {
    List<CodeBlock> sides = new ArrayList<>();
    if (lower != null) {
      sides.add(side(subject, lower, true));
    }
    if (upper != null) {
      sides.add(side(subject, upper, false));
    }
    sides.removeIf(CodeBlock::isEmpty);
    if (sides.isEmpty()) {
      return isNumber() && type.number().isFloating()
          ? CodeBlock.of("!$T.isNaN($L)", Double.class, subject.value())
          : unlessNaN(subject, CodeBlock.of("true"));
    }
    return unlessNaN(subject, CodeBlock.join(sides, "$W&& "));
  }

  @Override
  public Reason reason() {
    return Reason.range(
        "inRange",
        lower == null ? null : lower.text(),
        lower != null && lower.open(),
        upper == null ? null : upper.text(),
        upper != null && upper.open());
  }

  @Override
  public boolean refuses(Object value) {
    return (lower != null && lower.compareWith(value) < (lower.open() ? 1 : 0))
        || (upper != null && upper.compareWith(value) > (upper.open() ? -1 : 0));
  }

  @Override
  public boolean excludes(Rule other) {
    return other instanceof RangeRule range
        && lower != null
        && (lower.leavesNothingUpTo(range.upper)
            || new RangeRule(type, lower, range.upper).missesType());
  }

  private CodeBlock unlessNaN(Subject subject, CodeBlock condition) {
    return isNumber() ? Literals.unlessNaN(subject, type.number(), condition) : condition;
  }

  /** Returns the condition for one end, or no code if every value of the type passes it. */
  private CodeBlock side(Subject subject, Bound bound, boolean isLower) {
    String role = isLower ? "MIN" : "MAX";
    if (!isNumber()) {
      return timeSide(subject, bound, isLower, role);
    }
    NumberType number = type.number();
    if (number.isIntegral()) {
      BigDecimal edge = integerEdge(bound, isLower);
      return isBeyondType(edge, isLower)
          ? CodeBlock.of("")
          : Literals.compare(subject, number, operator(isLower, false), edge, role);
    }
    if (number.isFloating()) {
      Number nearest = number.nearest(bound.decimal());
      return Literals.compare(
          subject, number, operator(isLower, !isInside(nearest, bound, isLower)), nearest, role);
    }
    return Literals.compare(
        subject, number, operator(isLower, bound.open()), bound.decimal(), role);
  }

  private CodeBlock timeSide(Subject subject, Bound bound, boolean isLower, String role) {
    ClassName time = ClassName.get(type.time().type());
    CodeBlock constant =
        subject.constant(role, time, CodeBlock.of("$T.parse($S)", time, bound.source()));
    if (type.time() == TimeType.DURATION) {
      return CodeBlock.of(
          "$L.compareTo($L) $L 0", subject.value(), constant, operator(isLower, bound.open()));
    }
    // Unlike compareTo, these see one instant at two offsets as equal.
    String method = isLower == bound.open() ? "isAfter" : "isBefore";
    return CodeBlock.of("$L$L.$L($L)", bound.open() ? "" : "!", subject.value(), method, constant);
  }

  private boolean missesType() {
    if (isNumber() && type.number().isIntegral()) {
      NumberType number = type.number();
      BigDecimal least = lower == null ? null : integerEdge(lower, true);
      BigDecimal most = upper == null ? null : integerEdge(upper, false);
      if (number.isFixed()) {
        least = least == null ? number.min() : least.max(number.min());
        most = most == null ? number.max() : most.min(number.max());
      }
      return least != null && most != null && least.compareTo(most) > 0;
    }
    if (isNumber() && type.number().isFloating()) {
      double limit = type.number() == NumberType.FLOAT ? Float.MAX_VALUE : Double.MAX_VALUE;
      return (lower == null ? -limit : floatingEdge(lower, true))
          > (upper == null ? limit : floatingEdge(upper, false));
    }
    return lower != null
        && upper != null
        && lower.open()
        && upper.open()
        && upper.value().equals(successor(lower.value()));
  }

  /** Returns the next value of a type that counts in whole days, months or years. */
  private static @Nullable Object successor(Object value) {
    if (value instanceof LocalDate day) {
      return day.plusDays(1);
    } else if (value instanceof YearMonth month) {
      return month.plusMonths(1);
    }
    return value instanceof Year year ? year.plusYears(1) : null;
  }

  private String whatTypeHolds() {
    NumberType number = type.number();
    return number.isFixed()
        ? "It holds the whole numbers from " + number.min() + " to " + number.max() + ". "
        : "";
  }

  private boolean coversType() {
    if (isNumber() && type.number().isIntegral()) {
      return (lower == null || isBeyondType(integerEdge(lower, true), true))
          && (upper == null || isBeyondType(integerEdge(upper, false), false));
    }
    boolean mayBeNaN = isNumber() && type.number() != NumberType.BIG_DECIMAL;
    return lower == null && upper == null && !mayBeNaN;
  }

  private boolean isBeyondType(BigDecimal edge, boolean isLower) {
    NumberType number = type.number();
    return number.isFixed()
        && (isLower ? edge.compareTo(number.min()) <= 0 : edge.compareTo(number.max()) >= 0);
  }

  /** Returns the outermost integer that is inside the bound. */
  private static BigDecimal integerEdge(Bound bound, boolean isLower) {
    BigDecimal edge =
        bound.decimal().setScale(0, isLower ? RoundingMode.CEILING : RoundingMode.FLOOR);
    return isInside(edge, bound, isLower) ? edge : edge.add(BigDecimal.valueOf(isLower ? 1 : -1));
  }

  /** Returns the outermost float or double that is inside the bound. */
  private double floatingEdge(Bound bound, boolean isLower) {
    Number nearest = type.number().nearest(bound.decimal());
    if (isInside(nearest, bound, isLower)) {
      return nearest.doubleValue();
    }
    double inward = isLower ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return nearest instanceof Float single
        ? Math.nextAfter(single, inward)
        : Math.nextAfter(nearest.doubleValue(), inward);
  }

  private static boolean isInside(Number value, Bound bound, boolean isLower) {
    int order = bound.compareWith(value);
    return order == 0 ? !bound.open() : (order > 0) == isLower;
  }

  private static String operator(boolean isLower, boolean open) {
    return (isLower ? ">" : "<") + (open ? "" : "=");
  }

  private boolean isNumber() {
    return type.is(ValueType.Category.NUMBER);
  }
}
