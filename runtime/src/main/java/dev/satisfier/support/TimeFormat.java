package dev.satisfier.support;

import dev.satisfier.internal.parse.TimePattern;

/** Collects how a time is written, as Jackson's {@code @JsonFormat} says. */
public final class TimeFormat {
  private String pattern = "";
  private String locale = "";
  private String zone = "";
  private boolean ignoresCase;
  private boolean takesNumbers;
  private boolean countsMillis;

  /** Starts from ISO 8601. */
  public TimeFormat() {}

  /**
   * Reads text by a pattern of {@code DateTimeFormatter}, or for a date of {@code
   * SimpleDateFormat}.
   */
  public TimeFormat pattern(String pattern) {
    this.pattern = pattern;
    return this;
  }

  /** Gives the language of the names in the pattern. */
  public TimeFormat locale(String locale) {
    this.locale = locale;
    return this;
  }

  /** Gives the zone of a text that has none. */
  public TimeFormat zone(String zone) {
    this.zone = zone;
    return this;
  }

  /** Reads the names in the pattern whatever their case. */
  public TimeFormat ignoringCase() {
    ignoresCase = true;
    return this;
  }

  /** Takes timestamps and lists of numbers too. */
  public TimeFormat orNumbers() {
    takesNumbers = true;
    return this;
  }

  /** Takes a whole timestamp for milliseconds. */
  public TimeFormat inMillis() {
    countsMillis = true;
    return this;
  }

  TimePattern toPattern() {
    return new TimePattern(pattern, locale, zone, ignoresCase, takesNumbers, countsMillis);
  }
}
