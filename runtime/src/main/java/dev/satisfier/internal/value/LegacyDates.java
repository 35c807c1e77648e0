package dev.satisfier.internal.value;

import java.time.Instant;
import java.util.Date;

/**
 * Compares {@link Date} and its subclasses by instant. Their own methods disagree: a {@code Date}
 * equals a {@code Timestamp} of the same millisecond, but not the other way round.
 */
@SuppressWarnings("JavaUtilDate")
public final class LegacyDates {
  private LegacyDates() {}

  public static int compare(Date a, Date b) {
    int order = Long.compare(a.getTime(), b.getTime());
    return order != 0 ? order : instantOf(a).compareTo(instantOf(b));
  }

  /** Returns the instant, with the nanoseconds of a {@code Timestamp}. */
  private static Instant instantOf(Date date) {
    try {
      return date.toInstant();
    } catch (UnsupportedOperationException e) {
      // java.sql.Date and java.sql.Time refuse, and have nothing finer than milliseconds.
      return Instant.ofEpochMilli(date.getTime());
    }
  }
}
