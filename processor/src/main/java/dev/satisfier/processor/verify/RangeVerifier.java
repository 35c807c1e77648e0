package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Literals;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.RangeBound;
import dev.satisfier.processor.model.RangeEnd;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.ValueType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges a range against the values of a type. */
record RangeVerifier(@Nullable RangeBound lower, @Nullable RangeBound upper, ValueType type) {
  private static final double EXACT_LIMIT = 0x1p53;
  private static final double LONG_LIMIT = 0x1p63;

  RangeVerifier(Rule.Range range, ValueType type) {
    this(range.lower(), range.upper(), type);
  }

  /** Says which ends of an {@code @InRange} are not written as they must be. */
  static List<Diagnostic> problemsOfEnds(AnnotationUse use, ValueType type) {
    return Stream.of(RangeEnd.values())
        .map(end -> problemOf(end, use, type))
        .filter(Objects::nonNull)
        .toList();
  }

  private static @Nullable Diagnostic problemOf(RangeEnd end, AnnotationUse use, ValueType type) {
    Double number = end.numberIn(use);
    String text = end.textIn(use);
    SourceSite site = use.site().attribute(end.textAttribute);
    if (number != null) {
      return text.isEmpty()
          ? problemOfNumber(end, number, use.site().attribute(end.numberAttribute), type)
          : Message.BOUND_GIVEN_TWICE.at(site, use.text(), end.numberAttribute, end.textAttribute);
    } else if (text.isEmpty()) {
      return end.isOpenIn(use)
          ? Message.OPEN_WITHOUT_BOUND.at(
              use.site().attribute(end.numberAttribute + "Open"),
              use.text(),
              end.numberAttribute,
              end.textAttribute)
          : null;
    } else if (Literals.parse(type, text) != null) {
      return null;
    }
    String advice = LiteralAdvisor.advice(type, text);
    return type.is(ValueType.Category.NUMBER)
        ? Message.BOUND_NOT_A_NUMBER.at(site, end.textAttribute, ValueText.of(text), advice)
        : Message.BOUND_NOT_OF_TYPE.at(
            site, end.textAttribute, ValueText.of(text), type.described(), advice);
  }

  private static @Nullable Diagnostic problemOfNumber(
      RangeEnd end, double number, SourceSite site, ValueType type) {
    String name = end.numberAttribute;
    if (type.is(ValueType.Category.TIME)) {
      return Message.NUMBER_BOUNDS_TIME.at(
          site, name, type.described(), end.textAttribute, type.time().example());
    } else if (!Double.isFinite(number)) {
      return (Double.isNaN(number) ? Message.BOUND_IS_NAN : Message.BOUND_IS_INFINITE)
          .at(site, name, number);
    } else if (!type.number().isIntegral()
        || Math.abs(number) < EXACT_LIMIT
        || Math.abs(number) == LONG_LIMIT) {
      return null;
    }
    return type.number().isFixed() && Math.abs(number) > LONG_LIMIT
        ? Message.BOUND_BEYOND_TYPE.at(site, name, type.text())
        : Message.BOUND_INEXACT.at(
            site, name, end.textAttribute, Numbers.decimal(number).toBigInteger());
  }

  List<Diagnostic> diagnostics(AnnotationUse use) {
    String interval = new Rule.Range(lower, upper).reason(type).expected();
    NumberType number = type.number();
    if (lower != null && upper != null && lower.leavesNothingUpTo(upper)) {
      return List.of(
          (upper.compareWith(lower.value()) > 0 ? Message.RANGE_REVERSED : Message.RANGE_EMPTY)
              .at(use.site(), use.text(), interval));
    } else if (missesType()) {
      return List.of(
          number.isFixed()
              ? Message.RANGE_MISSES_INTEGER.at(
                  use.site(), type.text(), interval, number.min(), number.max())
              : Message.RANGE_MISSES_TYPE.at(use.site(), type.text(), interval));
    }
    return coversType()
        ? List.of(Message.RANGE_COVERS_TYPE.at(use.site(), use.text(), type.text()))
        : List.of();
  }

  /** Returns whether no value of the type is in the range. */
  boolean isEmpty() {
    return (lower != null && lower.leavesNothingUpTo(upper)) || missesType();
  }

  private boolean missesType() {
    NumberType number = type.number();
    if (number.isIntegral()) {
      BigDecimal least = lower == null ? null : lower.integerEdge(true);
      BigDecimal most = upper == null ? null : upper.integerEdge(false);
      if (number.isFixed()) {
        least = least == null ? number.min() : least.max(number.min());
        most = most == null ? number.max() : most.min(number.max());
      }
      return least != null && most != null && least.compareTo(most) > 0;
    } else if (number.isFloating()) {
      double limit = number == NumberType.FLOAT ? Float.MAX_VALUE : Double.MAX_VALUE;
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

  private boolean coversType() {
    NumberType number = type.number();
    if (number.isIntegral()) {
      return (lower == null || lower.admitsAll(number, true))
          && (upper == null || upper.admitsAll(number, false));
    }
    boolean mayBeNaN = type.is(ValueType.Category.NUMBER) && number != NumberType.BIG_DECIMAL;
    return lower == null && upper == null && !mayBeNaN;
  }

  /** Returns the outermost float or double that is inside the bound. */
  private double floatingEdge(RangeBound bound, boolean isLower) {
    Number nearest = type.number().nearest(bound.decimal());
    if (bound.admits(nearest, isLower)) {
      return nearest.doubleValue();
    }
    double inward = isLower ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return nearest instanceof Float single
        ? Math.nextAfter(single, inward)
        : Math.nextAfter(nearest.doubleValue(), inward);
  }
}
