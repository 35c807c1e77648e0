package dev.satisfier.format;

/** RFC 3339's full-date, full-time and date-time. */
final class TimeScanner {
  private static final int DATE_LENGTH = "2000-01-01".length();
  private static final int CLOCK_LENGTH = "00:00:00".length();
  private static final int OFFSET_LENGTH = "+00:00".length();
  private static final int MINUTES_A_DAY = 24 * 60;
  private static final int FAILED = -1;

  private TimeScanner() {}

  static boolean isDate(CharSequence text) {
    return text.length() == DATE_LENGTH && startsWithDate(text);
  }

  static boolean isDateTime(CharSequence text) {
    return Ascii.hasIgnoringCase(text, DATE_LENGTH, "t")
        && startsWithDate(text)
        && isTime(text, DATE_LENGTH + 1);
  }

  static boolean isTime(CharSequence text, int from) {
    int end = text.length();
    int i = from + CLOCK_LENGTH;
    if (i >= end || text.charAt(from + 5) != ':') {
      return false;
    }
    int minutes = minutesAt(text, from);
    int second = twoDigitsAt(text, from + 6);
    if (minutes == FAILED || second == FAILED || second > 60) {
      return false;
    }
    if (text.charAt(i) == '.') {
      int fraction = i + 1;
      i = Ascii.skipDigits(text, fraction, end);
      if (i == fraction || i == end) {
        return false;
      }
    }
    char sign = text.charAt(i);
    if ((sign == '+' || sign == '-') && end - i == OFFSET_LENGTH) {
      int offset = minutesAt(text, i + 1);
      if (offset == FAILED) {
        return false;
      }
      minutes += sign == '+' ? -offset : offset;
    } else if ((sign != 'Z' && sign != 'z') || end - i != 1) {
      return false;
    }
    // A leap second ends a day in UTC, whatever the local time.
    return second < 60 || Math.floorMod(minutes, MINUTES_A_DAY) == MINUTES_A_DAY - 1;
  }

  private static boolean startsWithDate(CharSequence text) {
    int century = twoDigitsAt(text, 0);
    int year = twoDigitsAt(text, 2);
    int month = twoDigitsAt(text, 5);
    int day = twoDigitsAt(text, 8);
    return text.charAt(4) == '-'
        && text.charAt(7) == '-'
        && century != FAILED
        && year != FAILED
        && day >= 1
        && day <= daysIn(month, (year == 0 ? century : year) % 4 == 0);
  }

  private static int daysIn(int month, boolean leapYear) {
    return switch (month) {
      case 1, 3, 5, 7, 8, 10, 12 -> 31;
      case 4, 6, 9, 11 -> 30;
      case 2 -> leapYear ? 29 : 28;
      default -> 0;
    };
  }

  /** Reads {@code hh:mm} as minutes since midnight. */
  private static int minutesAt(CharSequence text, int i) {
    int hour = twoDigitsAt(text, i);
    int minute = twoDigitsAt(text, i + 3);
    boolean valid = hour >= 0 && hour < 24 && minute >= 0 && minute < 60;
    return valid && text.charAt(i + 2) == ':' ? hour * 60 + minute : FAILED;
  }

  private static int twoDigitsAt(CharSequence text, int i) {
    char tens = text.charAt(i);
    char ones = text.charAt(i + 1);
    return Ascii.isDigit(tens) && Ascii.isDigit(ones) ? (tens - '0') * 10 + ones - '0' : FAILED;
  }
}
