package dev.satisfier.internal.parse;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TimeType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads times from the timestamps and the lists of numbers that Jackson writes. */
final class TimeNumbers {
  private static final int MAX_SCALE = 30;

  private TimeNumbers() {}

  /** Returns the time, or null if the input gives none exactly. */
  static @Nullable Object read(TimeType type, Object input, boolean countsMillis) {
    try {
      if (input instanceof Number number) {
        return Numbers.isFinite(number) ? ofNumber(type, number, countsMillis) : null;
      }
      return input instanceof List<?> parts ? ofParts(type, parts, countsMillis) : null;
    } catch (DateTimeException | ArithmeticException e) {
      return null;
    }
  }

  private static @Nullable Object ofNumber(TimeType type, Number number, boolean countsMillis) {
    BigDecimal value = Numbers.decimal(number);
    if (Math.abs((long) value.scale()) > MAX_SCALE) {
      return null;
    }
    return switch (type) {
      case YEAR -> Year.of(value.intValueExact());
      case LOCAL_DATE -> LocalDate.ofEpochDay(value.longValueExact());
      case DURATION, INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
          afterEpoch(
              type, countsMillis && Numbers.fitsLongType(number) ? value.movePointLeft(3) : value);
      default -> null;
    };
  }

  private static Object afterEpoch(TimeType type, BigDecimal seconds) {
    BigDecimal[] parts = seconds.divideAndRemainder(BigDecimal.ONE);
    Duration passed =
        Duration.ofSeconds(parts[0].longValueExact(), parts[1].movePointRight(9).longValueExact());
    return switch (type) {
      case INSTANT -> Instant.EPOCH.plus(passed);
      case OFFSET_DATE_TIME -> Instant.EPOCH.plus(passed).atOffset(ZoneOffset.UTC);
      case ZONED_DATE_TIME -> Instant.EPOCH.plus(passed).atZone(ZoneOffset.UTC);
      default -> passed;
    };
  }

  private static @Nullable Object ofParts(TimeType type, List<?> parts, boolean countsMillis) {
    if (parts.size() > 7
        || !parts.stream()
            .allMatch(part -> part instanceof Number number && Numbers.fitsLongType(number))) {
      return null;
    }
    int[] n =
        parts.stream().mapToInt(part -> Math.toIntExact(((Number) part).longValue())).toArray();
    return switch (type) {
      case YEAR_MONTH -> n.length == 2 ? YearMonth.of(n[0], n[1]) : null;
      case LOCAL_DATE -> n.length == 3 ? LocalDate.of(n[0], n[1], n[2]) : null;
      case LOCAL_TIME -> n.length >= 2 && n.length <= 4 ? clock(n, 0, countsMillis) : null;
      case LOCAL_DATE_TIME ->
          n.length >= 5 ? LocalDate.of(n[0], n[1], n[2]).atTime(clock(n, 3, countsMillis)) : null;
      default -> null;
    };
  }

  private static LocalTime clock(int[] parts, int from, boolean countsMillis) {
    int[] n = Arrays.copyOfRange(parts, from, from + 4);
    return LocalTime.of(n[0], n[1], n[2], countsMillis && n[3] < 1000 ? n[3] * 1_000_000 : n[3]);
  }
}
