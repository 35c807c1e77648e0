package dev.satisfier.internal.parse;

import dev.satisfier.internal.value.ScalarType;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the decoders of scalars and containers. Those of records come from {@link TypeDecoders}.
 */
public final class ValueDecoders {
  private ValueDecoders() {}

  /**
   * Returns the decoder of a type without parts.
   *
   * @param type one that {@link ScalarType} lists
   * @throws IllegalArgumentException for any other type
   */
  public static ValueDecoder of(Class<?> type) {
    ScalarType known = ScalarType.named(type.getName());
    if (known == null) {
      throw new IllegalArgumentException("No decoder for " + type.getName());
    }
    ValueReader scalar = ScalarReader.of(known, type);
    ValueReader reader =
        type == char.class || type == boolean.class
            ? new PrimitiveReader(scalar, type == char.class ? (Object) '\0' : (Object) false)
            : scalar;
    return new ValueDecoder(known == ScalarType.OBJECT ? reader : reader.ofPlainType(type));
  }

  /** Returns the decoder of an enum, which goes by the names of its constants. */
  public static ValueDecoder ofEnum(Enum<?>[] constants) {
    return ofEnum(EnumSpelling.byName(constants));
  }

  public static ValueDecoder ofEnum(EnumSpelling spelling) {
    ValueReader reader = new EnumReader(spelling);
    List<Enum<?>> constants = spelling.constants();
    return new ValueDecoder(
        constants.isEmpty() ? reader : reader.ofPlainType(constants.get(0).getDeclaringClass()));
  }

  /** Returns the decoder of an enum whose constant a user's factory picks. */
  public static ValueDecoder ofEnum(
      EnumSpelling spelling, ValueDecoder argument, UserConversion factory) {
    return new ValueDecoder(new EnumReader(spelling).createdBy(argument, factory));
  }

  public static ValueDecoder ofTime(Class<?> type, TimePattern format) {
    return new ValueDecoder(new TimeReader(type, format));
  }

  public static <E extends Enum<E>> ValueDecoder enumSet(Class<E> type, ValueDecoder element) {
    return new ValueDecoder(
        new CollectionReader(EnumSet.class, element, () -> EnumSet.noneOf(type)));
  }

  public static <E extends Enum<E>> ValueDecoder enumMap(
      Class<E> type, ValueDecoder key, ValueDecoder value) {
    return new ValueDecoder(
        new MapReader(EnumMap.class, key, value, () -> new EnumMap<E, Object>(type), null));
  }

  /**
   * Returns the decoder of an {@code Omittable} or a {@code JsonNullable}, given how to make each
   * state.
   */
  public static ValueDecoder omittable(
      ValueDecoder content, Object omitted, Function<@Nullable Object, Object> of) {
    return new ValueDecoder(new OmittableReader(content, omitted, of));
  }

  /** Returns the decoder of a {@code java.util} collection type. */
  public static ValueDecoder collection(Class<?> type, ValueDecoder element) {
    return new ValueDecoder(new CollectionReader(type, element));
  }

  /** Returns the decoder of arrays of the same type as {@code empty}. */
  public static ValueDecoder array(Object empty, ValueDecoder element) {
    ValueReader reader = new ArrayReader(empty, element);
    // Other libraries write these as text.
    boolean isPlain = empty instanceof byte[] || empty instanceof char[];
    return new ValueDecoder(isPlain ? reader.ofPlainType(empty.getClass()) : reader);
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
