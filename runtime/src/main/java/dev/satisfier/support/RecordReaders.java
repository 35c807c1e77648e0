package dev.satisfier.support;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * One type's decoders, one for each list of type arguments, so that recursion makes no new ones.
 */
final class RecordReaders {
  private final RecordType<?> type;
  private final Decoder plain;
  private final Map<List<Decoder>, Decoder> generic = new ConcurrentHashMap<>();

  RecordReaders(RecordType<?> type) {
    this.type = type;
    this.plain = create(List.of());
  }

  Decoder decoder(Decoder[] arguments) {
    return arguments.length == 0
        ? plain
        : generic.computeIfAbsent(List.of(arguments), this::create);
  }

  private Decoder create(List<Decoder> arguments) {
    String discriminator = type.discriminator();
    return new Decoder(
        discriminator == null
            ? new RecordReader(type, arguments, KeyFilter.NONE)
            : new SealedReader(type, arguments, discriminator, KeyFilter.NONE));
  }
}
