package dev.satisfier.internal.parse;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps one type's decoders, one for each list of type arguments. A recursive type thus leads back
 * to a decoder that exists, instead of making new ones for ever.
 */
public final class TypeDecoders {
  private final ParseTarget type;
  private final ValueDecoder plain;
  private final Map<List<ValueDecoder>, ValueDecoder> generic = new ConcurrentHashMap<>();

  public TypeDecoders(ParseTarget type) {
    this.type = type;
    this.plain = create(List.of());
  }

  public ValueDecoder decoder(List<ValueDecoder> arguments) {
    return arguments.isEmpty() ? plain : generic.computeIfAbsent(arguments, this::create);
  }

  private ValueDecoder create(List<ValueDecoder> arguments) {
    return new ValueDecoder(
        type.discriminator() == null
            ? new RecordReader(type, arguments, KeySettings.USUAL)
            : new SealedReader(type, arguments));
  }
}
