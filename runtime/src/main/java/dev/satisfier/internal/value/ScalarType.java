package dev.satisfier.internal.value;

import java.net.URI;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The one table of the types without parts that a parser can read, enums aside. The processor and
 * the runtime both go by it.
 */
public enum ScalarType {
  OBJECT("java.lang.Object"),
  TEXT("java.lang.String", "java.lang.CharSequence"),
  BOOLEAN("boolean", "java.lang.Boolean"),
  CHAR("char", "java.lang.Character"),
  BYTE("byte", "java.lang.Byte"),
  SHORT("short", "java.lang.Short"),
  INT("int", "java.lang.Integer"),
  LONG("long", "java.lang.Long"),
  BIG_INTEGER("java.math.BigInteger"),
  FLOAT("float", "java.lang.Float"),
  DOUBLE("double", "java.lang.Double"),
  BIG_DECIMAL("java.math.BigDecimal"),
  NUMBER("java.lang.Number"),
  UUID("java.util.UUID"),
  URI("java.net.URI"),
  /** Each of the {@link TimeType}s. */
  TIME,
  LOCALE("java.util.Locale"),
  CURRENCY("java.util.Currency"),
  CHARSET("java.nio.charset.Charset"),
  PATH("java.nio.file.Path"),
  URL("java.net.URL"),
  DATE("java.util.Date");

  private static final Map<String, ScalarType> BY_NAME = new HashMap<>();

  static {
    for (ScalarType type : values()) {
      for (String name : type.classNames) {
        BY_NAME.put(name, type);
      }
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> classNames;

  ScalarType(String... classNames) {
    this.classNames = List.of(classNames);
  }

  /** Returns the entry for a class or a primitive type, or null if it has none. */
  public static @Nullable ScalarType named(String className) {
    ScalarType type = BY_NAME.get(className);
    return type == null && TimeType.named(className) != null ? TIME : type;
  }

  /** Returns whether the first release could parse this type. */
  public boolean isInFirstRelease() {
    return compareTo(TIME) <= 0;
  }

  /** Returns a text that {@link #fromText} takes, or null if that reads nothing of this type. */
  public @Nullable String example() {
    return switch (this) {
      case OBJECT, TEXT, CHAR -> "a";
      case BOOLEAN -> "true";
      case UUID -> "123e4567-e89b-12d3-a456-426614174000";
      case URI, URL -> "https://example.com/a";
      case LOCALE -> "en-GB";
      case CURRENCY -> "EUR";
      case CHARSET -> "UTF-8";
      case PATH -> "reports/2020.txt";
      case DATE -> "2020-12-31T23:59:00.000Z";
      case BYTE, SHORT, INT, LONG, BIG_INTEGER, FLOAT, DOUBLE, BIG_DECIMAL, NUMBER, TIME -> null;
    };
  }

  /** Returns what a text stands for, or null. Numbers and times have readers of their own. */
  public @Nullable Object fromText(String text) {
    return switch (this) {
      case OBJECT, TEXT -> text;
      case BOOLEAN -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
      case CHAR -> text.length() == 1 ? text.charAt(0) : null;
      // UUID.fromString alone would take "1-2-3-4-5".
      case UUID -> TextRules.isUuid(text) ? java.util.UUID.fromString(text) : null;
      case URI -> JdkValues.uri(text);
      case URL -> JdkValues.url(text);
      case LOCALE -> JdkValues.locale(text);
      case CURRENCY -> JdkValues.currency(text);
      case CHARSET -> JdkValues.charset(text);
      case PATH -> JdkValues.path(text);
      case DATE -> JdkValues.date(TimeSpellings.parse(TimeType.INSTANT, text));
      case BYTE, SHORT, INT, LONG, BIG_INTEGER, FLOAT, DOUBLE, BIG_DECIMAL, NUMBER, TIME -> null;
    };
  }
}
