package dev.satisfier.support;

import dev.satisfier.data.Omittable;
import dev.satisfier.internal.parse.ValueDecoders;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The decoder of each type that can be parsed, records apart. */
public final class Decoders {
  private Decoders() {}

  /**
   * Returns the decoder of a type without parts.
   *
   * @param type a primitive, its box, text, a number, a time, or another value type of the JDK that
   *     the manual lists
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

  /** Returns the decoder of an enum whose constants have other names in the input. */
  public static Decoder ofEnum(EnumKeys<?> keys) {
    return new Decoder(ValueDecoders.ofEnum(keys.toSpelling()));
  }

  /** Returns the decoder of an enum whose constant a factory picks. The keys serve its messages. */
  public static Decoder ofEnum(EnumKeys<?> keys, Decoder argument, Conversion factory) {
    return new Decoder(ValueDecoders.ofEnum(keys.toSpelling(), argument.inner, factory::convert));
  }

  /** Returns the decoder of a {@code java.time} type or of {@code Date}, in a format. */
  public static Decoder ofTime(Class<?> type, TimeFormat format) {
    return new Decoder(ValueDecoders.ofTime(type, format.toPattern()));
  }

  /** Returns the decoder of an {@code EnumSet}. */
  public static <E extends Enum<E>> Decoder enumSet(Class<E> type, Decoder element) {
    return new Decoder(ValueDecoders.enumSet(type, element.inner));
  }

  /** Returns the decoder of an {@code EnumMap}. */
  public static <E extends Enum<E>> Decoder enumMap(Class<E> type, Decoder key, Decoder value) {
    return new Decoder(ValueDecoders.enumMap(type, key.inner, value.inner));
  }

  /** Returns the decoder of an {@code Omittable}. */
  public static Decoder omittable(Decoder content) {
    return new Decoder(
        ValueDecoders.omittable(
            content.inner, Omittable.omitted(), Omittable::<@Nullable Object>of));
  }

  /** Returns the decoder of a {@code JsonNullable}, given how to make each of its states. */
  public static Decoder jsonNullable(Object undefined, Conversion of, Decoder content) {
    return new Decoder(
        ValueDecoders.omittable(
            content.inner, undefined, value -> Objects.requireNonNull(of.apply(value))));
  }
}
