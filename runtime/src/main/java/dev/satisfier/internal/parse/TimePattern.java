package dev.satisfier.internal.parse;

import dev.satisfier.internal.value.TimeType;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a time is written, as Jackson's {@code @JsonFormat} says. An empty text stands for the
 * default.
 *
 * @param takesNumbers whether timestamps and lists of numbers are read too
 * @param countsMillis whether a whole timestamp is in milliseconds, and not in seconds
 */
public record TimePattern(
    String pattern,
    String locale,
    String zone,
    boolean ignoresCase,
    boolean takesNumbers,
    boolean countsMillis) {
  public static final TimePattern ISO = new TimePattern("", "", "", false, false, false);

  /**
   * Returns what reads the pattern, and gives null for other text or a date that does not exist.
   */
  Function<String, @Nullable Object> parserOf(Class<?> type) {
    Locale language =
        locale.isEmpty() ? Locale.getDefault() : Locale.forLanguageTag(locale.replace('_', '-'));
    if (type == Date.class) {
      return text -> legacyDate(text, language);
    }
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    DateTimeFormatter formatter =
        (ignoresCase ? builder.parseCaseInsensitive() : builder)
            .appendPattern(pattern)
            // Under the strict style, "yyyy" is no year without an era.
            .parseDefaulting(ChronoField.ERA, 1)
            .toFormatter(language)
            .withResolverStyle(ResolverStyle.STRICT)
            .withZone(zone.isEmpty() ? null : TimeZone.getTimeZone(zone).toZoneId());
    TimeType time = Objects.requireNonNull(TimeType.named(type.getName()));
    return text -> {
      try {
        return valueOf(time, formatter.parse(text));
      } catch (DateTimeException | ArithmeticException e) {
        return null;
      }
    };
  }

  private @Nullable Date legacyDate(String text, Locale language) {
    // A SimpleDateFormat cannot be shared among threads.
    SimpleDateFormat format = new SimpleDateFormat(pattern, language);
    format.setTimeZone(TimeZone.getTimeZone(zone.isEmpty() ? "UTC" : zone));
    format.setLenient(false);
    ParsePosition position = new ParsePosition(0);
    Date date = format.parse(text, position);
    return position.getIndex() == text.length() ? date : null;
  }

  private static @Nullable Object valueOf(TimeType type, TemporalAccessor parsed) {
    return switch (type) {
      case INSTANT -> Instant.from(parsed);
      case LOCAL_DATE -> LocalDate.from(parsed);
      case LOCAL_TIME -> LocalTime.from(parsed);
      case LOCAL_DATE_TIME -> LocalDateTime.from(parsed);
      case OFFSET_TIME -> OffsetTime.from(parsed);
      case OFFSET_DATE_TIME -> OffsetDateTime.from(parsed);
      case ZONED_DATE_TIME -> ZonedDateTime.from(parsed);
      case YEAR -> Year.from(parsed);
      case YEAR_MONTH -> YearMonth.from(parsed);
      case MONTH_DAY -> MonthDay.from(parsed);
      case DURATION, PERIOD, ZONE_ID, ZONE_OFFSET -> null;
    };
  }
}
