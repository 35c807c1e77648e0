package dev.satisfier.processor.model;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every constraint annotation: Satisfier's own, the 22 of Jakarta Validation 3.1, and nine of
 * Hibernate Validator's.
 */
public enum ConstraintKind {
  IN_RANGE("InRange", Applicability.ORDERED),
  STARTS_WITH("StartsWith", Applicability.TEXT),
  ENDS_WITH("EndsWith", Applicability.TEXT),
  CONTAINS("Contains", Applicability.TEXT),
  MATCHES("Matches", Applicability.TEXT),
  LENGTH("Length", Applicability.TEXT),
  SIZE("Size", Applicability.CONTAINERS),
  NOT_BLANK("NotBlank", Applicability.TEXT),
  NOT_EMPTY("NotEmpty", Applicability.TEXT_AND_CONTAINERS),
  UNIQUE("Unique", Applicability.SEQUENCES),
  ONE_OF("OneOf", Applicability.LISTABLE),
  NONE_OF("NoneOf", Applicability.LISTABLE),
  EMAIL("Email", Applicability.TEXT),
  HAS_FORMAT("HasFormat", Applicability.TEXT),
  PAST("Past", Applicability.POINTS_IN_TIME),
  FUTURE("Future", Applicability.POINTS_IN_TIME),
  SATISFIES("Satisfies", Applicability.ANYTHING),
  JAKARTA_NULL("Null", Applicability.ANYTHING),
  JAKARTA_NOT_NULL("NotNull", Applicability.ANYTHING),
  JAKARTA_ASSERT_TRUE("AssertTrue", Applicability.BOOLEANS),
  JAKARTA_ASSERT_FALSE("AssertFalse", Applicability.BOOLEANS),
  JAKARTA_MIN("Min", Applicability.NUMERIC),
  JAKARTA_MAX("Max", Applicability.NUMERIC),
  JAKARTA_DECIMAL_MIN("DecimalMin", Applicability.NUMERIC),
  JAKARTA_DECIMAL_MAX("DecimalMax", Applicability.NUMERIC),
  JAKARTA_POSITIVE("Positive", Applicability.NUMERIC),
  JAKARTA_POSITIVE_OR_ZERO("PositiveOrZero", Applicability.NUMERIC),
  JAKARTA_NEGATIVE("Negative", Applicability.NUMERIC),
  JAKARTA_NEGATIVE_OR_ZERO("NegativeOrZero", Applicability.NUMERIC),
  JAKARTA_DIGITS("Digits", Applicability.NUMERIC),
  JAKARTA_SIZE("Size", Applicability.TEXT_AND_CONTAINERS),
  JAKARTA_NOT_EMPTY("NotEmpty", Applicability.TEXT_AND_CONTAINERS),
  JAKARTA_NOT_BLANK("NotBlank", Applicability.TEXT),
  JAKARTA_PATTERN("Pattern", Applicability.TEXT),
  JAKARTA_EMAIL("Email", Applicability.TEXT),
  JAKARTA_PAST("Past", Applicability.ALL_DATES),
  JAKARTA_PAST_OR_PRESENT("PastOrPresent", Applicability.ALL_DATES),
  JAKARTA_FUTURE("Future", Applicability.ALL_DATES),
  JAKARTA_FUTURE_OR_PRESENT("FutureOrPresent", Applicability.ALL_DATES),
  /** Any constraint that has a {@code ConstraintValidator}. No annotation has this name. */
  JAKARTA_VALIDATOR("", Applicability.ANYTHING),
  HIBERNATE_LENGTH("Length", Applicability.TEXT),
  HIBERNATE_CODE_POINT_LENGTH("CodePointLength", Applicability.TEXT),
  HIBERNATE_RANGE("Range", Applicability.NUMERIC),
  HIBERNATE_URL("URL", Applicability.TEXT),
  HIBERNATE_UUID("UUID", Applicability.TEXT),
  HIBERNATE_CREDIT_CARD_NUMBER("CreditCardNumber", Applicability.TEXT),
  HIBERNATE_UNIQUE_ELEMENTS("UniqueElements", Applicability.COLLECTIONS),
  HIBERNATE_DURATION_MIN("time.DurationMin", Applicability.DURATIONS),
  HIBERNATE_DURATION_MAX("time.DurationMax", Applicability.DURATIONS);

  private static final Map<String, ConstraintKind> BY_ANNOTATION =
      Stream.of(values())
          .collect(Collectors.toUnmodifiableMap(ConstraintKind::annotation, kind -> kind));

  private final String simpleName;
  private final Applicability applicability;

  ConstraintKind(String simpleName, Applicability applicability) {
    this.simpleName = simpleName;
    this.applicability = applicability;
  }

  /**
   * Returns the kind of the annotation with this qualified name, or null if it is no built-in
   * constraint.
   */
  public static @Nullable ConstraintKind of(String annotation) {
    return BY_ANNOTATION.get(annotation);
  }

  public Applicability applicability() {
    return applicability;
  }

  public boolean isJakarta() {
    return name().startsWith("JAKARTA_") || isHibernates();
  }

  public boolean isHibernates() {
    return name().startsWith("HIBERNATE_");
  }

  /** Returns whether, written before an array, it means the array and not its elements. */
  public boolean meansArray() {
    return isJakarta() || this == SIZE || this == NOT_EMPTY || this == UNIQUE;
  }

  private String annotation() {
    if (isHibernates()) {
      return "org.hibernate.validator.constraints." + simpleName;
    }
    return (isJakarta() ? "jakarta.validation.constraints." : "dev.satisfier.annotation.")
        + simpleName;
  }
}
