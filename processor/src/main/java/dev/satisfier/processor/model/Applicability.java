package dev.satisfier.processor.model;

import java.util.Set;

/** The types that a constraint can check. */
public enum Applicability {
  ANYTHING("anything"),
  TEXT("text"),
  BOOLEANS("booleans"),
  ORDERED("numbers, java.time values and durations"),
  NUMERIC("numbers, and numbers as text"),
  LISTABLE("text, numbers and enums"),
  CONTAINERS("collections, maps and arrays"),
  TEXT_AND_CONTAINERS("text, collections, maps and arrays"),
  SEQUENCES("collections and arrays"),
  COLLECTIONS("collections"),
  DURATIONS("durations"),
  POINTS_IN_TIME("java.time dates and times"),
  ALL_DATES("the JDK's dates and times");

  private static final Set<String> OTHER_DATES =
      Set.of(
          "java.util.Date",
          "java.util.Calendar",
          "java.util.GregorianCalendar",
          "java.sql.Date",
          "java.sql.Time",
          "java.sql.Timestamp",
          "java.time.chrono.HijrahDate",
          "java.time.chrono.JapaneseDate",
          "java.time.chrono.MinguoDate",
          "java.time.chrono.ThaiBuddhistDate");

  private final String inWords;

  Applicability(String inWords) {
    this.inWords = inWords;
  }

  public String inWords() {
    return inWords;
  }

  public boolean includes(ValueType type) {
    boolean isNumber = type.is(ValueType.Category.NUMBER);
    boolean isTime = type.is(ValueType.Category.TIME);
    return switch (this) {
      case ANYTHING -> true;
      case TEXT -> type.isText();
      case BOOLEANS ->
          type.className().equals("boolean") || type.className().equals("java.lang.Boolean");
      case ORDERED -> isNumber || (isTime && type.time().isOrdered());
      case NUMERIC -> isNumber || type.isText();
      case LISTABLE -> isNumber || type.isText() || type.is(ValueType.Category.ENUM);
      case CONTAINERS -> type.hasSize();
      case TEXT_AND_CONTAINERS -> type.isText() || type.hasSize();
      case SEQUENCES -> type.is(ValueType.Category.COLLECTION) || type.is(ValueType.Category.ARRAY);
      case COLLECTIONS -> type.is(ValueType.Category.COLLECTION);
      case DURATIONS -> type.className().equals("java.time.Duration");
      case POINTS_IN_TIME -> isTime && type.time().isPoint();
      case ALL_DATES -> POINTS_IN_TIME.includes(type) || OTHER_DATES.contains(type.className());
    };
  }
}
