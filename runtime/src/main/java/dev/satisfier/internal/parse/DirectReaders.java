package dev.satisfier.internal.parse;

import dev.satisfier.annotation.KeyStyle;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Picks the direct reader for a decoder. */
final class DirectReaders {
  private DirectReaders() {}

  /** Takes whether generated code tests the rules of this place, and of those inside it. */
  static DirectReader of(ValueDecoder decoder, KeyStyle style, boolean isTested) {
    ValueReader reader = decoder.reader();
    while (reader instanceof NullHandlingReader onlyForNull) {
      reader = onlyForNull.inner;
    }
    DirectScalar.Kind scalar = reader.directKind();
    if (scalar != null) {
      return new DirectScalar(decoder, isTested, scalar);
    } else if (reader instanceof EnumReader constants) {
      return new DirectEnum(decoder, isTested, constants.constantsByName());
    } else if (reader instanceof RecordReader record) {
      return new DirectRecord(decoder, isTested, record, style);
    } else if (reader instanceof SealedReader sealed) {
      return new DirectSealed(decoder, isTested, sealed, style);
    } else if (reader instanceof CollectionReader list && !list.element.reader().skipsNull()) {
      return new DirectCollection(decoder, isTested, list, of(list.element, style, isTested));
    } else if (reader instanceof ArrayReader array && !array.element.reader().skipsNull()) {
      return new DirectArray(decoder, isTested, array, of(array.element, style, isTested));
    } else if (reader instanceof MapReader map && !map.skipsEntries()) {
      return new DirectMap(
          decoder, isTested, map, of(map.keys, style, isTested), of(map.values, style, isTested));
    } else if (reader instanceof OptionalReader optional) {
      return wrapping(
          decoder, isTested, of(optional.content, style, isTested), optional::optionalOf);
    } else if (reader instanceof OmittableReader omittable) {
      return wrapping(decoder, isTested, of(omittable.content, style, isTested), omittable.of);
    }
    return new DirectReader(decoder, isTested);
  }

  private static DirectReader wrapping(
      ValueDecoder decoder,
      boolean isTested,
      DirectReader content,
      Function<@Nullable Object, Object> wrap) {
    return new DirectReader(decoder, isTested) {
      @Override
      Object readUsual(DirectParse parse, int first) {
        return wrap.apply(content.read(parse));
      }
    };
  }
}
