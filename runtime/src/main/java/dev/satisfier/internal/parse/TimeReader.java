package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.JdkValues;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.internal.value.TimeSpellings;
import dev.satisfier.internal.value.TimeType;
import dev.satisfier.internal.value.ValueText;
import java.util.Date;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a {@code java.time} value or a {@code Date}. */
final class TimeReader extends ValueReader {
  private static final int MAX_LENGTH = 200;

  private final Class<?> type;
  private final TimeType time;
  private final TimePattern format;
  private final @Nullable Function<String, @Nullable Object> byPattern;

  TimeReader(Class<?> type, TimePattern format) {
    this.type = type;
    this.time = Objects.requireNonNullElse(TimeType.named(type.getName()), TimeType.INSTANT);
    this.format = format;
    this.byPattern = format.pattern().isEmpty() ? null : format.parserOf(type);
  }

  @Override
  Object read(Object input, TreeParser parser) {
    Object value =
        input instanceof CharSequence text
            ? fromText(text.toString())
            : type.isInstance(input) ? input : fromNumbers(input);
    return value != null ? value : parser.refuse(reasonFor(input), input);
  }

  private @Nullable Object fromText(String text) {
    if (byPattern != null) {
      return text.length() > MAX_LENGTH ? null : byPattern.apply(text);
    }
    Object value = TimeSpellings.parse(time, text);
    return type == Date.class ? JdkValues.date(value) : value;
  }

  /**
   * Without a format, only a year and a {@code Date}, in milliseconds, have one meaning as a
   * number.
   */
  private @Nullable Object fromNumbers(Object input) {
    if (type == Date.class) {
      return input instanceof Number number && Numbers.fitsLongType(number)
          ? JdkValues.date(TimeNumbers.read(time, input, true))
          : null;
    }
    return format.takesNumbers() || time == TimeType.YEAR
        ? TimeNumbers.read(time, input, format.countsMillis())
        : null;
  }

  private Reason reasonFor(Object input) {
    String name = ValueText.nameOf(type);
    if (byPattern != null) {
      return Reason.of("type.pattern", ValueText.line(format.pattern())).expecting(name);
    }
    String example = ValueText.of(type == Date.class ? ScalarType.DATE.example() : time.example());
    String cause =
        input instanceof CharSequence text
            ? TimeSpellings.causeOfRefusal(time, text.toString())
            : null;
    return (cause != null
            ? Reason.of("type." + cause, example)
            : Reason.of("type.text", name, example))
        .expecting(name);
  }

  @Override
  DirectScalar.@Nullable Kind directKind() {
    return byPattern == null && type == time.type() ? DirectScalar.Kind.like(time) : null;
  }
}
