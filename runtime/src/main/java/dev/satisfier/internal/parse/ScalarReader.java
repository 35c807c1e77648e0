package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.internal.value.TextConversions;
import dev.satisfier.internal.value.ValueText;
import java.net.URI;
import java.net.URL;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads the values that have no parts and are not numbers. Most of them are written as text. */
final class ScalarReader extends ValueReader {
  /** Gives the value, or reports why there is none. */
  private final BiFunction<Object, TreeParser, Object> read;

  private final ScalarType scalar;

  private ScalarReader(ScalarType scalar, BiFunction<Object, TreeParser, Object> read) {
    this.scalar = scalar;
    this.read = read;
  }

  @Override
  InputKind kind() {
    return scalar == ScalarType.OBJECT ? InputKind.ANY : InputKind.SCALAR;
  }

  @Override
  DirectScalar.@Nullable Kind directKind() {
    return DirectScalar.Kind.like(scalar);
  }

  @Override
  Object read(Object input, TreeParser parser) {
    return read.apply(input, parser);
  }

  static ValueReader of(ScalarType scalar, Class<?> type) {
    return switch (scalar) {
      case OBJECT -> new ScalarReader(scalar, (input, parser) -> input);
      case TEXT -> new TextReader();
      case BOOLEAN -> new ScalarReader(scalar, ScalarReader::bool);
      case CHAR -> text(Character.class, scalar);
      case UUID, URI, URL, LOCALE, CURRENCY, CHARSET, PATH -> text(type, scalar);
      case TIME, DATE -> new TimeReader(type, TimePattern.ISO);
      case BYTE, SHORT, INT, LONG, BIG_INTEGER, FLOAT, DOUBLE, BIG_DECIMAL, NUMBER ->
          new NumberReader(scalar, type.isPrimitive());
    };
  }

  private static Object bool(Object input, TreeParser parser) {
    if (parser.isForm() && input instanceof CharSequence text && "on".contentEquals(text)) {
      return true;
    }
    Object value =
        parser.convertsText() && input instanceof CharSequence text
            ? TextConversions.bool(text)
            : input;
    return value instanceof Boolean ? value : parser.refuse(Reason.type("boolean"), input);
  }

  /**
   * A value that is of the type already, as YAML and database libraries yield, is taken as it is.
   */
  private static ValueReader text(Class<?> type, ScalarType scalar) {
    String name = ValueText.nameOf(type);
    Reason reason = Reason.of("type.text", name, ValueText.of(scalar.example())).expecting(name);
    return new ScalarReader(
        scalar,
        (input, parser) -> {
          Object value =
              input instanceof CharSequence text ? scalar.fromText(text.toString()) : input;
          return value != null && type.isInstance(value) ? value : parser.refuse(reason, input);
        });
  }

  private static final class TextReader extends ValueReader {
    @Override
    InputKind kind() {
      return InputKind.TEXT;
    }

    @Override
    DirectScalar.Kind directKind() {
      return DirectScalar.Kind.TEXT;
    }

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
