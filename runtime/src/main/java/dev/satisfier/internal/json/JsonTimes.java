package dev.satisfier.internal.json;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads times in the commonest form of ISO 8601, such as {@code 2020-12-31T23:59:00.5+01:00}. The
 * cursor stands at the opening quote. Any other text gives null, with the cursor somewhere in it.
 */
public final class JsonTimes {
  private static final int NONE = Integer.MIN_VALUE;

  private JsonTimes() {}

  public static @Nullable LocalDate localDate(JsonCursor json) {
    json.position++;
    LocalDate date = date(json);
    return date != null && takes(json, '"') ? date : null;
  }

  public static @Nullable LocalTime localTime(JsonCursor json) {
    json.position++;
    long nanos = nanoOfDay(json);
    return nanos != NONE && takes(json, '"') ? LocalTime.ofNanoOfDay(nanos) : null;
  }

  public static @Nullable LocalDateTime localDateTime(JsonCursor json) {
    LocalDateTime local = dateAndTime(json);
    return local != null && takes(json, '"') ? local : null;
  }

  public static @Nullable OffsetDateTime offsetDateTime(JsonCursor json) {
    LocalDateTime local = dateAndTime(json);
    int offset = offsetAtEnd(json);
    if (local == null || offset == NONE) {
      return null;
    }
    return OffsetDateTime.of(
        local, offset == 0 ? ZoneOffset.UTC : ZoneOffset.ofTotalSeconds(offset));
  }

  public static @Nullable Instant instant(JsonCursor json) {
    json.position++;
    LocalDate date = date(json);
    if (date == null || !takes(json, 'T')) {
      return null;
    }
    long day = date.toEpochDay();
    long nanos = nanoOfDay(json);
    int offset = offsetAtEnd(json);
    return nanos == NONE || offset == NONE
        ? null
        : Instant.ofEpochSecond(day * 86_400 - offset, nanos);
  }

  private static @Nullable LocalDateTime dateAndTime(JsonCursor json) {
    json.position++;
    LocalDate date = date(json);
    long nanos = takes(json, 'T') ? nanoOfDay(json) : NONE;
    return date == null || nanos == NONE ? null : date.atTime(LocalTime.ofNanoOfDay(nanos));
  }

  private static @Nullable LocalDate date(JsonCursor json) {
    int century = twoDigits(json, 99);
    int inCentury = twoDigits(json, 99);
    int month = takes(json, '-') ? twoDigits(json, 12) : NONE;
    int day = takes(json, '-') ? twoDigits(json, 31) : NONE;
    if (century == NONE || inCentury == NONE || month < 1 || day < 1) {
      return null;
    }
    int year = 100 * century + inCentury;
    return day <= 28 || day <= Month.of(month).length(Year.isLeap(year))
        ? LocalDate.of(year, month, day)
        : null;
  }

  private static long nanoOfDay(JsonCursor json) {
    int hour = twoDigits(json, 23);
    int minute = takes(json, ':') ? twoDigits(json, 59) : NONE;
    int second = takes(json, ':') ? twoDigits(json, 59) : NONE;
    int fraction = takes(json, '.') ? fraction(json) : 0;
    return hour == NONE || minute == NONE || second == NONE || fraction == NONE
        ? NONE
        : ((hour * 60L + minute) * 60 + second) * 1_000_000_000 + fraction;
  }

  private static int fraction(JsonCursor json) {
    int start = json.position;
    int nanos = 0;
    for (int unit = 100_000_000; unit > 0 && isDigit(json.byteAt(json.position)); unit /= 10) {
      nanos += unit * (json.byteAt(json.position++) - '0');
    }
    return json.position > start ? nanos : NONE;
  }

  /** Returns the offset in seconds, if the closing quote follows it. */
  private static int offsetAtEnd(JsonCursor json) {
    if (takes(json, 'Z')) {
      return takes(json, '"') ? 0 : NONE;
    }
    int sign = takes(json, '+') ? 1 : takes(json, '-') ? -1 : 0;
    int hours = twoDigits(json, 17);
    int minutes = takes(json, ':') ? twoDigits(json, 59) : NONE;
    return sign != 0 && hours != NONE && minutes != NONE && takes(json, '"')
        ? sign * (hours * 60 + minutes) * 60
        : NONE;
  }

  private static int twoDigits(JsonCursor json, int max) {
    int tens = json.byteAt(json.position);
    if (!isDigit(tens) || !isDigit(json.byteAt(json.position + 1))) {
      return NONE;
    }
    int value = 10 * (tens - '0') + json.byteAt(json.position + 1) - '0';
    json.position += 2;
    return value <= max ? value : NONE;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Unlike the cursor's own method, this passes no white space. */
  private static boolean takes(JsonCursor json, char expected) {
    boolean isThere = json.byteAt(json.position) == expected;
    json.position += isThere ? 1 : 0;
    return isThere;
  }
}
