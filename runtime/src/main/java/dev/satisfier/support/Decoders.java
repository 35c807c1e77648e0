package dev.satisfier.support;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** The decoder of each type that can be parsed, records apart. */
public final class Decoders {
  private Decoders() {}

  /**
   * Returns the decoder of a type without parts.
   *
   * @param type a primitive, its box, a big number, {@code Number}, {@code String}, {@code
   *     CharSequence}, {@code UUID}, {@code URI}, a {@code java.time} value or {@code Object}
   * @throws IllegalArgumentException for any other type
   */
  public static Decoder of(Class<?> type) {
    Reader reader = NumberReader.of(type);
    if (reader != null) {
      return new Decoder(reader);
    }
    Reader scalar = ScalarReader.of(type);
    return new Decoder(
        type.isPrimitive()
            ? new PrimitiveReader(scalar, type == char.class ? (Object) '\0' : (Object) false)
            : scalar);
  }

  /** Returns the decoder of an enum, which goes by the names of its constants. */
  public static Decoder ofEnum(Enum<?>[] constants) {
    return new Decoder(ScalarReader.ofEnum(constants));
  }

  /** Returns the decoder of a {@code java.util} collection type. */
  public static Decoder collection(Class<?> type, Decoder element) {
    return new Decoder(new CollectionReader(type, element));
  }

  /** Returns the decoder of arrays of the same type as {@code empty}. */
  public static Decoder array(Object empty, Decoder element) {
    return new Decoder(new ArrayReader(empty, element));
  }

  /** Returns the decoder of a {@code java.util} map type. */
  public static Decoder map(Class<?> type, Decoder key, Decoder value) {
    return new Decoder(new MapReader(type, key, value));
  }

  /** Returns the decoder of {@code Optional}, or of one of its primitive kin. */
  public static Decoder optional(Class<?> type, Decoder content) {
    return new Decoder(new OptionalReader(type, content)).orNull();
  }

  /** Reads a {@code boolean} or a {@code char}. */
  private static final class PrimitiveReader extends Reader {
    private final Reader boxed;
    private final Object zero;

    PrimitiveReader(Reader boxed, Object zero) {
      this.boxed = boxed;
      this.zero = zero;
    }

    @Override
    Object read(Object input, Parser parser) {
      return boxed.read(input, parser);
    }

    @Override
    Object zero() {
      return zero;
    }
  }

  private static final class OptionalReader extends Reader {
    private final Class<?> type;
    private final Decoder content;

    OptionalReader(Class<?> type, Decoder content) {
      this.type = type;
      this.content = content;
    }

    @Override
    Object read(Object input, Parser parser) {
      return new WrapperReading(content, input) {
        @Override
        Object wrap(Object value) {
          return optionalOf(value);
        }
      };
    }

    @Override
    boolean mayHoldSecrets() {
      return content.reader().mayHoldSecrets();
    }

    @Override
    Reader filteredBy(KeyFilter filter) {
      return new OptionalReader(type, content.filteredBy(filter));
    }

    private Object optionalOf(Object value) {
      if (FAILED.equals(value)) {
        return FAILED;
      } else if (type == OptionalInt.class) {
        return OptionalInt.of((Integer) value);
      } else if (type == OptionalLong.class) {
        return OptionalLong.of((Long) value);
      }
      return type == OptionalDouble.class ? OptionalDouble.of((Double) value) : Optional.of(value);
    }

    @Override
    Object empty() {
      if (type == OptionalInt.class) {
        return OptionalInt.empty();
      } else if (type == OptionalLong.class) {
        return OptionalLong.empty();
      }
      return type == OptionalDouble.class ? OptionalDouble.empty() : Optional.empty();
    }
  }
}
