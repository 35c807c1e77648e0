package dev.satisfier.support;

import dev.satisfier.internal.parse.ValueDecoders;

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
    return new Decoder(ValueDecoders.of(type));
  }

  /** Returns the decoder of an enum, which goes by the names of its constants. */
  public static Decoder ofEnum(Enum<?>[] constants) {
    return new Decoder(ValueDecoders.ofEnum(constants));
  }

  /** Returns the decoder of a {@code java.util} collection type. */
  public static Decoder collection(Class<?> type, Decoder element) {
    return new Decoder(ValueDecoders.collection(type, element.inner));
  }

  /** Returns the decoder of arrays of the same type as {@code empty}. */
  public static Decoder array(Object empty, Decoder element) {
    return new Decoder(ValueDecoders.array(empty, element.inner));
  }

  /** Returns the decoder of a {@code java.util} map type. */
  public static Decoder map(Class<?> type, Decoder key, Decoder value) {
    return new Decoder(ValueDecoders.map(type, key.inner, value.inner));
  }

  /** Returns the decoder of {@code Optional}, or of one of its primitive kin. */
  public static Decoder optional(Class<?> type, Decoder content) {
    return new Decoder(ValueDecoders.optional(type, content.inner));
  }
}
