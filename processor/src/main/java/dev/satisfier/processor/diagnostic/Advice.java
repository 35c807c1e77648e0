package dev.satisfier.processor.diagnostic;

import java.util.Locale;

/** The remedies among which a {@link Message} chooses, where the right one depends on the case. */
public enum Advice {
  SHARE_SERVED("[Satisfier] %s of %s types with Jakarta constraints have a satisfier (%s%%)."),
  LEFT_TO_PROVIDER(" These stay with the provider:"),
  CASCADES_INTO("It cascades into %s."),
  CHECK_INNER("To check %s, write %s."),
  USE_OTHER("For %s, use %s."),
  USE_OTHER_ON_CONTAINER("For %s itself, use %s."),
  USE_OTHER_ON_ARRAY("For the array itself, use %s."),
  REFUSE_EMPTY_OPTIONAL("To refuse an empty Optional, use @Required."),
  REFUSE_NULL("To refuse null, remove it: a value is required unless it is @Nullable."),
  USE_JAVA_TIME("Declare it as an Instant, a LocalDate or another java.time type."),
  USE_PREDICATE(
      "Change the type, or check it with a predicate of your own: @Satisfies(YourPredicate.class)."),
  DID_YOU_MEAN("Did you mean \"%s\"?"),
  WRITE_ISO("Write it as ISO 8601, such as \"%s\"."),
  WRITE_CONSTANT("Write one of its constants: %s."),
  WRITE_WHOLE_IN("Write a whole number from %s to %s."),
  SMALLER_EXPONENT("Keep its exponent within %s of zero."),
  NEAREST_NUMBER("The nearest that the type can hold is \"%s\"."),
  TOO_LARGE("It is too large for the type. Write a smaller number, or use BigDecimal."),
  WRITE_WHOLE("Write a whole number, such as \"12\"."),
  WRITE_DECIMAL("Write it as in JSON, such as \"12\" or \"0.5\"."),
  WRITE_BOOLEAN("Write \"true\" or \"false\"."),
  WRITE_CHAR("Write exactly one char."),
  WRITE_UUID("Write it like \"123e4567-e89b-12d3-a456-426614174000\"."),
  WRITE_URI("Write what java.net.URI takes, with spaces and the like escaped."),
  WRITE_LIKE("Write it like \"%s\"."),
  DEFAULT_EMPTY_ONLY("The only default of a container is an empty one: @Default(\"%s\")."),
  NO_DEFAULT("This type cannot have a default. Make the component @Nullable or an Optional."),
  CHECK_WHOLE_ARRAY("\nTo check a whole array, write %s %s []."),
  CHECK_EACH_ELEMENT("\nTo check each element, write %s."),
  NAME_A_COMPONENT(
      "Name one of its components (%s), or leave the path out to report at the record."),
  MARK_VALID("Mark it @Valid, since parse checks each record that it reads."),
  MAKE_PARSEABLE_FIRST(
      "Make %s parseable first. With @Spec(parse = true), its own error says how."),
  DECLARE_BY_BOUND("Declare it by its bound, or take the bound away."),
  SPEC_ON_SEALED("Write @Spec on the sealed interface."),
  LIST_FOR_ARRAY("An array of a type variable cannot be made. Use a List."),
  PLAIN_KEY(
      "Keys are read from text. Use a key type without parts, such as String, or a record with @Spec(wrapper = true)."),
  SORT_ONLY_ORDERED(
      "Sort only text, numbers, enums or times that are not null, or use a plain Set or Map."),
  URI_FOR_URL(
      "Comparing a URL looks its host up on the network. Use a URI, or a List without @Unique."),
  PLAIN_CONTAINER("Declare it as a List, a Set or a Map."),
  PARSEABLE_TYPES(
      "If it is a record, give it @Spec, or name it in a @SpecFor in this package.\nOtherwise read it with @ParseWith, or use text, a number, a boolean, an enum, a UUID, a URI, a java.time type or, for any JSON, Object."),
  OR_REMOVE_DEFAULT("\nOr remove @Default from this record: only parse uses it.");

  private final String format;

  Advice(String format) {
    this.format = format;
  }

  public String text(Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}
