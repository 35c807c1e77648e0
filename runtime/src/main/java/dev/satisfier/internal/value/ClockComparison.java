package dev.satisfier.internal.value;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** Compares {@code java.time} values with the clock. */
public final class ClockComparison {
  private static final long DAY = 86_400;

  private ClockComparison() {}

  /**
   * Orders a value that is so far from now that no time zone matters, and returns 0 for any other.
   * Allocates nothing.
   */
  public static int roughly(Object value, long nowMillis) {
    long now = Math.floorDiv(nowMillis, 1000);
    if (value instanceof Instant instant) {
      return beyond(instant.getEpochSecond() - now, 1);
    } else if (value instanceof OffsetDateTime time) {
      return beyond(time.toEpochSecond() - now, 1);
    } else if (value instanceof ZonedDateTime time) {
      return beyond(time.toEpochSecond() - now, 1);
    } else if (value instanceof LocalDateTime time) {
      return beyond(time.toEpochSecond(ZoneOffset.UTC) - now, DAY);
    } else if (value instanceof LocalDate date) {
      return beyond(date.toEpochDay() * DAY - now, 2 * DAY);
    } else if (value instanceof YearMonth month) {
      return beyond(secondsTo(month.getYear(), month.getMonthValue()) - now, 40 * DAY);
    } else if (value instanceof Year year) {
      return beyond(secondsTo(year.getValue(), 1) - now, 400 * DAY);
    }
    return 0;
  }

  /**
   * Returns the month's start as an epoch second, to within a few days: it uses a month's mean
   * length.
   */
  private static long secondsTo(int year, int month) {
    return ((year - 1970L) * 12 + month - 1) * 2_629_746;
  }

  private static int beyond(long seconds, long margin) {
    return Math.abs(seconds) > margin ? Long.signum(seconds) : 0;
  }

  /** Returns a negative number, zero or a positive one as the value is to the clock's time. */
  public static int exactly(Object value, Clock clock) {
    if (value instanceof Instant instant) {
      return instant.compareTo(clock.instant());
    } else if (value instanceof OffsetDateTime time) {
      return time.toInstant().compareTo(clock.instant());
    } else if (value instanceof ZonedDateTime time) {
      return time.toInstant().compareTo(clock.instant());
    } else if (value instanceof LocalDateTime time) {
      return time.compareTo(LocalDateTime.now(clock));
    } else if (value instanceof LocalDate date) {
      return date.compareTo(LocalDate.now(clock));
    } else if (value instanceof YearMonth month) {
      return month.compareTo(YearMonth.now(clock));
    } else if (value instanceof Year year) {
      return year.compareTo(Year.now(clock));
    } else if (value instanceof MonthDay day) {
      return day.compareTo(MonthDay.now(clock));
    } else if (value instanceof LocalTime time) {
      return time.compareTo(LocalTime.now(clock));
    }
    OffsetTime time = (OffsetTime) value;
    OffsetTime now = OffsetTime.now(clock);
    return time.isEqual(now) ? 0 : time.compareTo(now);
  }
}
