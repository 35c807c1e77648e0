package dev.satisfier.support;

import dev.satisfier.internal.jakarta.DecimalText;
import dev.satisfier.internal.jakarta.JakartaEmail;
import dev.satisfier.internal.value.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.util.Calendar;
import java.util.Date;

/**
 * The conditions of Jakarta constraints, where they differ from {@link Rules}.
 *
 * <p>Each {@code compare} returns a number below, at or above zero, or NaN for a value that is no
 * number, so that every comparison of the result with zero is then false.
 */
public final class Jakarta {
  private Jakarta() {}

  /** Returns whether some character is not white space to {@link Character#isWhitespace}. */
  public static boolean isNotBlank(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the text is empty or an e-mail address. */
  public static boolean isEmail(CharSequence text) {
    return text.length() == 0 || JakartaEmail.test(text);
  }

  /** Compares for {@code @Min} and {@code @Max}, which round the bound to the value's type. */
  public static double compare(Number value, long bound) {
    if (isFixed(value)) {
      return Long.compare(value.longValue(), bound);
    } else if (value instanceof BigDecimal decimal) {
      return decimal.compareTo(BigDecimal.valueOf(bound));
    } else if (value instanceof BigInteger whole) {
      return whole.bitLength() < Long.SIZE
          ? Long.compare(whole.longValue(), bound)
          : whole.signum();
    }
    double floating = value.doubleValue();
    double rounded = value instanceof Float ? (double) (float) bound : (double) bound;
    return Double.isNaN(floating) ? floating : Double.compare(floating, rounded);
  }

  /** Compares for {@code @DecimalMin} and {@code @DecimalMax}, which widen a float to a double. */
  public static double compare(Number value, BigDecimal bound) {
    if (isFixed(value) || value instanceof BigDecimal || value instanceof BigInteger) {
      return Numbers.compare(value, bound);
    }
    double floating = value.doubleValue();
    return Double.isFinite(floating) ? Numbers.compare(floating, bound) : floating;
  }

  /** Compares a number that is written as {@link BigDecimal} reads it. */
  public static double compare(CharSequence value, BigDecimal bound) {
    DecimalText number = DecimalText.parse(value);
    return number == null ? Double.NaN : number.compareWith(bound);
  }

  /** Returns whether a number has at most so many digits before and after its point. */
  public static boolean hasDigits(Number value, int integer, int fraction) {
    BigDecimal decimal;
    if (value instanceof BigDecimal exact) {
      decimal = exact;
    } else if (value instanceof BigInteger whole) {
      decimal = new BigDecimal(whole);
    } else if (Numbers.isFinite(value)) {
      decimal = Numbers.decimal(value).stripTrailingZeros();
    } else {
      return false;
    }
    return (long) decimal.precision() - decimal.scale() <= integer && decimal.scale() <= fraction;
  }

  /** Returns whether a text is a number with at most so many digits before and after its point. */
  public static boolean hasDigits(CharSequence value, int integer, int fraction) {
    DecimalText number = DecimalText.parse(value);
    return number != null && number.magnitude() <= integer && number.scale() <= fraction;
  }

  /** Returns a negative number, zero or a positive one as a date or a time is to now. */
  @SuppressWarnings("JavaUtilDate")
  public static int compareToNow(Object value, Scope scope) {
    if (value instanceof Date date) {
      return compareMillis(date.getTime(), scope);
    } else if (value instanceof Calendar calendar) {
      return compareMillis(calendar.getTimeInMillis(), scope);
    } else if (value instanceof ChronoLocalDate date && !(value instanceof LocalDate)) {
      return scope.compareToNow(LocalDate.ofEpochDay(date.toEpochDay()));
    }
    int order = scope.compareToNow(value);
    if (order != 0) {
      return order;
    }
    // The present instant at another offset than the clock's is ordered by its local time.
    if (value instanceof OffsetDateTime time) {
      return time.compareTo(OffsetDateTime.now(scope.options().clock()));
    } else if (value instanceof ZonedDateTime time) {
      return time.compareTo(ZonedDateTime.now(scope.options().clock()));
    }
    return value instanceof OffsetTime time
        ? time.compareTo(OffsetTime.now(scope.options().clock()))
        : 0;
  }

  private static int compareMillis(long millis, Scope scope) {
    int order = Long.compare(millis, scope.millis());
    if (order != 0) {
      return order;
    }
    return scope.compareToNow(Instant.ofEpochMilli(millis));
  }

  private static boolean isFixed(Number value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte;
  }
}
