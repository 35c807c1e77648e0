package dev.satisfier.internal.value;

import java.net.URI;
import java.net.URISyntaxException;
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
  TIME;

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

  /** Returns what a text stands for as a boolean, a char, a UUID, a URI or text, or else null. */
  public @Nullable Object fromText(String text) {
    return switch (this) {
      case OBJECT, TEXT -> text;
      case BOOLEAN -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
      case CHAR -> text.length() == 1 ? text.charAt(0) : null;
      // UUID.fromString alone would take "1-2-3-4-5".
      case UUID -> TextRules.isUuid(text) ? java.util.UUID.fromString(text) : null;
      case URI -> uri(text);
      default -> null;
    };
  }

  private static @Nullable Object uri(String text) {
    try {
      return new java.net.URI(text);
    } catch (URISyntaxException e) {
      return null;
    }
  }
}
