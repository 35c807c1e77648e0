package dev.satisfier.internal.parse;

import dev.satisfier.format.Format;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TextConversions;
import dev.satisfier.internal.value.TimeType;
import dev.satisfier.internal.value.ValueText;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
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

  static ValueReader of(Class<?> type) {
    return switch (type.getName()) {
      case "java.lang.Object" -> new ScalarReader((input, parser) -> input);
      case "java.lang.String", "java.lang.CharSequence" -> new TextReader();
      case "boolean", "java.lang.Boolean" -> new ScalarReader(ScalarReader::bool);
      case "char", "java.lang.Character" ->
          text(Character.class, "a", text -> text.length() == 1 ? text.charAt(0) : null);
      // UUID.fromString alone would take "1-2-3-4-5".
      case "java.util.UUID" ->
          text(
              type,
              "123e4567-e89b-12d3-a456-426614174000",
              text -> Format.UUID.test(text) ? UUID.fromString(text) : null);
      case "java.net.URI" -> text(type, "https://example.com/a", URI::create);
      default -> time(type);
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
    TimeType time = TimeType.named(type.getName());
    if (time == null) {
      throw new IllegalArgumentException("No decoder for " + type.getName());
    }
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
