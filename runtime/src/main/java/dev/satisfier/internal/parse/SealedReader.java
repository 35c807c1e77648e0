package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.MapLookup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a map into the record that its discriminator key names. */
final class SealedReader extends ValueReader {
  private final ParseTarget type;
  private final List<ValueDecoder> arguments;
  private final String discriminator;
  private final IgnoredKeys filter;
  private volatile @Nullable Map<String, RecordReader> records;

  SealedReader(
      ParseTarget type, List<ValueDecoder> arguments, String discriminator, IgnoredKeys filter) {
    this.filter = filter;
    this.type = type;
    this.arguments = arguments;
    this.discriminator = discriminator;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    FaultLog log = parser.log();
    if (!(input instanceof Map<?, ?> map)) {
      log.failWithRaw(Reason.type("object"), input, mayHoldSecrets());
      return FAILED;
    }
    Object name = MapLookup.get(map, discriminator);
    RecordReader record = name instanceof String ? records().get(name) : null;
    if (record != null) {
      return record.read(map, discriminator, parser);
    }
    log.open().at(discriminator);
    if (MapLookup.MISSING.equals(name)) {
      log.failMissing(Reason.REQUIRED);
    } else {
      parser.refuse(
          name == null ? Reason.REQUIRED : RefusalReasons.notOneOf(name, records().keySet(), log),
          name);
    }
    log.close();
    return FAILED;
  }

  @Override
  boolean mayHoldSecrets() {
    return type.mayHoldSecrets(arguments);
  }

  @Override
  ValueReader filteredBy(IgnoredKeys more) {
    return new SealedReader(type, arguments, discriminator, filter.and(more));
  }

  private Map<String, RecordReader> records() {
    Map<String, RecordReader> known = records;
    if (known == null) {
      known = new LinkedHashMap<>();
      for (InputField field : type.fields(arguments)) {
        known.put(field.key, (RecordReader) field.decoder.reader().filteredBy(filter));
      }
      records = known;
    }
    return known;
  }
}
