package dev.satisfier.internal.value;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * The supported {@code java.time} types. Parsers read their values with this, and the processor
 * reads the bounds of ranges.
 */
public enum TimeType {
  INSTANT(Instant.class, "2020-12-31T23:59:00Z"),
  LOCAL_DATE(LocalDate.class, "2020-12-31"),
  LOCAL_TIME(LocalTime.class, "23:59:00"),
  LOCAL_DATE_TIME(LocalDateTime.class, "2020-12-31T23:59:00"),
  OFFSET_TIME(OffsetTime.class, "23:59:00+01:00"),
  OFFSET_DATE_TIME(OffsetDateTime.class, "2020-12-31T23:59:00+01:00"),
  ZONED_DATE_TIME(ZonedDateTime.class, "2020-12-31T23:59:00+01:00[Europe/Paris]"),
  YEAR(Year.class, "2020"),
  YEAR_MONTH(YearMonth.class, "2020-12"),
  MONTH_DAY(MonthDay.class, "--12-31"),
  DURATION(Duration.class, "PT1H30M"),
  PERIOD(Period.class, "P1Y2M"),
  ZONE_ID(ZoneId.class, "Europe/Paris"),
  ZONE_OFFSET(ZoneOffset.class, "+01:00");

  private static final int MAX_LENGTH = 200;

  private final Class<?> type;
  private final String example;

  TimeType(Class<?> type, String example) {
    this.type = type;
    this.example = example;
  }

  public static @Nullable TimeType named(String className) {
    return Arrays.stream(values())
        .filter(time -> time.type.getName().equals(className))
        .findAny()
        .orElse(null);
  }

  /**
   * Compares two values of one type. Those with an offset compare by instant, whatever the offset.
   */
  @SuppressWarnings("unchecked")
  public static int compare(Comparable<?> a, Object b) {
    if (a instanceof OffsetDateTime x && b instanceof OffsetDateTime y && x.isEqual(y)) {
      return 0;
    } else if (a instanceof ZonedDateTime x && b instanceof ZonedDateTime y && x.isEqual(y)) {
      return 0;
    } else if (a instanceof OffsetTime x && b instanceof OffsetTime y && x.isEqual(y)) {
      return 0;
    } else if (a instanceof Date x && b instanceof Date y) {
      return LegacyDates.compare(x, y);
    }
    return ((Comparable<Object>) a).compareTo(b);
  }

  public Class<?> type() {
    return type;
  }

  public String example() {
    return example;
  }

  /** Returns whether values can be bounded by a range. */
  public boolean isOrdered() {
    return compareTo(DURATION) <= 0;
  }

  /** Returns whether a value can be in the past. */
  public boolean isPoint() {
    return compareTo(DURATION) < 0;
  }

  /** Returns the value for its ISO 8601 text, or null. */
  public @Nullable Object parse(String text) {
    if (text.length() > MAX_LENGTH) {
      return null;
    }
    try {
      return read(text);
    } catch (DateTimeException | ArithmeticException e) {
      return null;
    }
  }

  /**
   * Returns "date" or "time" if the text has this type's form, but that part of it does not exist,
   * like 30 February or 25 o'clock. Returns null for any other text.
   */
  public @Nullable String impossiblePart(String text) {
    if (!isPoint() || text.length() > MAX_LENGTH) {
      return null;
    }
    try {
      // Instant gives no cause for its refusals.
      (this == INSTANT ? OFFSET_DATE_TIME : this).read(text);
      return null;
    } catch (DateTimeException e) {
      // Only text that was read to its end is checked against the calendar, which is the cause.
      if (!(e.getCause() instanceof DateTimeException)) {
        return null;
      }
      boolean dateExists = LOCAL_DATE.parse(text.split("[Tt]", 2)[0]) != null;
      return dateExists || this == LOCAL_TIME || this == OFFSET_TIME ? "time" : "date";
    }
  }

  private Object read(String text) {
    return switch (this) {
      case INSTANT -> Instant.parse(text);
      case LOCAL_DATE -> LocalDate.parse(text);
      case LOCAL_TIME -> LocalTime.parse(text);
      case LOCAL_DATE_TIME -> LocalDateTime.parse(text);
      case OFFSET_TIME -> OffsetTime.parse(text);
      case OFFSET_DATE_TIME -> OffsetDateTime.parse(text);
      case ZONED_DATE_TIME -> ZonedDateTime.parse(text);
      case YEAR -> Year.parse(text);
      case YEAR_MONTH -> YearMonth.parse(text);
      case MONTH_DAY -> MonthDay.parse(text);
      case DURATION -> Duration.parse(text);
      case PERIOD -> Period.parse(text);
      case ZONE_ID -> ZoneId.of(text);
      case ZONE_OFFSET -> ZoneOffset.of(text);
    };
  }
}
