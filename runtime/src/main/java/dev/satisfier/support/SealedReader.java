package dev.satisfier.support;

import dev.satisfier.internal.Keys;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a map into the record that its discriminator key names. */
final class SealedReader extends Reader {
  private final RecordType<?> type;
  private final List<Decoder> arguments;
  private final String discriminator;
  private final KeyFilter filter;
  private volatile @Nullable Map<String, RecordReader> records;

  SealedReader(
      RecordType<?> type, List<Decoder> arguments, String discriminator, KeyFilter filter) {
    this.filter = filter;
    this.type = type;
    this.arguments = arguments;
    this.discriminator = discriminator;
  }

  @Override
  Object read(Object input, Parser parser) {
    Trail trail = parser.trail();
    if (!(input instanceof Map<?, ?> map)) {
      trail.failWithRaw(Reason.type("object"), input, mayHoldSecrets());
      return FAILED;
    }
    Object name = Keys.get(map, discriminator);
    RecordReader record = name instanceof String ? records().get(name) : null;
    if (record != null) {
      return record.read(map, discriminator, parser);
    }
    trail.open().at(discriminator);
    if (Keys.MISSING.equals(name)) {
      trail.failMissing(Reason.REQUIRED);
    } else {
      trail.fail(
          name == null ? Reason.REQUIRED : Refusals.notOneOf(name, records().keySet(), trail),
          name);
    }
    trail.close();
    return FAILED;
  }

  @Override
  boolean mayHoldSecrets() {
    return type.mayHoldSecrets(arguments);
  }

  @Override
  Reader filteredBy(KeyFilter more) {
    return new SealedReader(type, arguments, discriminator, filter.and(more));
  }

  private Map<String, RecordReader> records() {
    Map<String, RecordReader> known = records;
    if (known == null) {
      known = new LinkedHashMap<>();
      for (Field field : type.fields(arguments)) {
        known.put(field.key, (RecordReader) field.decoder.reader().filteredBy(filter));
      }
      records = known;
    }
    return known;
  }
}
