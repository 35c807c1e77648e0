package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.internal.value.TextConversions;
import dev.satisfier.internal.value.TimeType;
import dev.satisfier.internal.value.ValueText;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the values that have no parts and are not numbers. Most of them are written as text. */
final class ScalarReader extends ValueReader {
  /** Gives the value, or reports why there is none. */
  private final BiFunction<Object, TreeParser, Object> read;

  private ScalarReader(BiFunction<Object, TreeParser, Object> read) {
    this.read = read;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    return read.apply(input, parser);
  }

  static ValueReader of(ScalarType scalar, Class<?> type) {
    return switch (scalar) {
      case OBJECT -> new ScalarReader((input, parser) -> input);
      case TEXT -> new TextReader();
      case BOOLEAN -> new ScalarReader(ScalarReader::bool);
      case CHAR -> text(Character.class, "a", scalar::fromText);
      case UUID -> text(type, "123e4567-e89b-12d3-a456-426614174000", scalar::fromText);
      case URI -> text(type, "https://example.com/a", scalar::fromText);
      case TIME -> time(type);
      case BYTE, SHORT, INT, LONG, BIG_INTEGER, FLOAT, DOUBLE, BIG_DECIMAL, NUMBER ->
          new NumberReader(scalar, type.isPrimitive());
    };
  }

  static ValueReader ofEnum(Enum<?>[] constants) {
    Map<String, Object> byName = new LinkedHashMap<>();
    for (Enum<?> constant : constants) {
      byName.put(constant.name(), constant);
    }
    return new ScalarReader(
        (input, parser) -> {
          if (!(input instanceof CharSequence name)) {
            boolean isConstant =
                input instanceof Enum<?> given && given.equals(byName.get(given.name()));
            return isConstant ? input : parser.refuse(Reason.type("string"), input);
          }
          Object constant = byName.get(name.toString());
          return constant != null
              ? constant
              : parser.refuse(RefusalReasons.notOneOf(input, byName.keySet(), parser.log()), input);
        });
  }

  private static ValueReader time(Class<?> type) {
    TimeType time = Objects.requireNonNull(TimeType.named(type.getName()));
    ValueReader wellFormed = text(type, time.example(), time::parse);
    return new ScalarReader(
        (input, parser) -> {
          if (input instanceof CharSequence text) {
            Object value = time.parse(text.toString());
            if (value != null) {
              return value;
            }
            String part = time.impossiblePart(text.toString());
            if (part != null) {
              Reason reason = Reason.of("type." + part, ValueText.of(time.example()));
              return parser.refuse(reason.expecting(ValueText.nameOf(type)), input);
            }
          }
          return wellFormed.read(input, parser);
        });
  }

  private static Object bool(Object input, TreeParser parser) {
    Object value =
        parser.convertsText() && input instanceof CharSequence text
            ? TextConversions.bool(text)
            : input;
    return value instanceof Boolean ? value : parser.refuse(Reason.type("boolean"), input);
  }

  /**
   * A value that is of the type already, as YAML and database libraries yield, is taken as it is.
   */
  private static ValueReader text(
      Class<?> type, String example, Function<String, @Nullable Object> parse) {
    String name = ValueText.nameOf(type);
    Reason reason = Reason.of("type.text", name, ValueText.of(example)).expecting(name);
    return new ScalarReader(
        (input, parser) -> {
          Object value;
          try {
            value = input instanceof CharSequence text ? parse.apply(text.toString()) : input;
          } catch (IllegalArgumentException e) {
            value = null;
          }
          return value != null && type.isInstance(value) ? value : parser.refuse(reason, input);
        });
  }

  private static final class TextReader extends ValueReader {
    @Override
    Object read(Object input, TreeParser parser) {
      if (input instanceof String) {
        return input;
      }
      return input instanceof CharSequence
          ? input.toString()
          : parser.refuse(Reason.type("string"), input);
    }
  }
}
