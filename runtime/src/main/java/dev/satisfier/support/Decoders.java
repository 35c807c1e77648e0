package dev.satisfier.support;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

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
    return new Decoder(reader != null ? reader : ScalarReader.of(type));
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

  private static final class OptionalReader extends Reader {
    private final Class<?> type;
    private final Decoder content;

    OptionalReader(Class<?> type, Decoder content) {
      this.type = type;
      this.content = content;
    }

    @Override
    Object read(Object input, Parser parser) {
      return new Reading() {
        private boolean started;
        private @Nullable Object value;

        @Override
        Object resume(Parser parser) {
          Reading part = started ? null : take(content.decode(input, parser));
          started = true;
          return part != null ? part : wrap(value);
        }

        @Override
        void accept(@Nullable Object decoded) {
          value = decoded;
        }
      };
    }

    private Object wrap(@Nullable Object value) {
      if (value == null || FAILED.equals(value)) {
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
