package dev.satisfier.internal.parse;

import dev.satisfier.internal.value.ScalarType;

/**
 * Makes the decoders of scalars and containers. Those of records come from {@link TypeDecoders}.
 */
public final class ValueDecoders {
  private ValueDecoders() {}

  /**
   * Returns the decoder of a type without parts.
   *
   * @param type a primitive, its box, a big number, {@code Number}, {@code String}, {@code
   *     CharSequence}, {@code UUID}, {@code URI}, a {@code java.time} value or {@code Object}
   * @throws IllegalArgumentException for any other type
   */
  public static ValueDecoder of(Class<?> type) {
    ScalarType known = ScalarType.named(type.getName());
    if (known == null) {
      throw new IllegalArgumentException("No decoder for " + type.getName());
    }
    ValueReader scalar = ScalarReader.of(known, type);
    return new ValueDecoder(
        type == char.class || type == boolean.class
            ? new PrimitiveReader(scalar, type == char.class ? (Object) '\0' : (Object) false)
            : scalar);
  }

  /** Returns the decoder of an enum, which goes by the names of its constants. */
  public static ValueDecoder ofEnum(Enum<?>[] constants) {
    return new ValueDecoder(ScalarReader.ofEnum(constants));
  }

  /** Returns the decoder of a {@code java.util} collection type. */
  public static ValueDecoder collection(Class<?> type, ValueDecoder element) {
    return new ValueDecoder(new CollectionReader(type, element));
  }

  /** Returns the decoder of arrays of the same type as {@code empty}. */
  public static ValueDecoder array(Object empty, ValueDecoder element) {
    return new ValueDecoder(new ArrayReader(empty, element));
  }

  /** Returns the decoder of a {@code java.util} map type. */
  public static ValueDecoder map(Class<?> type, ValueDecoder key, ValueDecoder value) {
    return new ValueDecoder(new MapReader(type, key, value));
  }

  /** Returns the decoder of {@code Optional}, or of one of its primitive kin. */
  public static ValueDecoder optional(Class<?> type, ValueDecoder content) {
    return new ValueDecoder(new OptionalReader(type, content)).orNull();
  }
}
