package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.MapLookup;
import dev.satisfier.internal.value.Spelling;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a map into a record: components and their rules, the constructor, then the checks. */
final class RecordReader extends ValueReader {
  private final ParseTarget type;
  private final List<ValueDecoder> arguments;
  private final IgnoredKeys filter;

  // Asked for on first use, since a recursive record's fields lead back to this reader.
  private volatile @Nullable Layout layout;

  RecordReader(ParseTarget type, List<ValueDecoder> arguments, IgnoredKeys filter) {
    this.type = type;
    this.arguments = arguments;
    this.filter = filter;
  }

  @Override
  boolean mayHoldSecrets() {
    return type.mayHoldSecrets(arguments);
  }

  @Override
  ValueReader filteredBy(IgnoredKeys more) {
    return more.equals(IgnoredKeys.NONE)
        ? this
        : new RecordReader(type, arguments, filter.and(more));
  }

  @Override
  Object read(Object input, TreeParser parser) {
    return input instanceof Map<?, ?> map
        ? read(map, null, parser)
        : refuse(Reason.type("object"), input, parser);
  }

  /** Reads a map in which {@code discriminator} is not an unknown key. */
  Object read(Map<?, ?> input, @Nullable String discriminator, TreeParser parser) {
    // A node that is shared along many paths is read once.
    Object made = type.isRecursive() ? parser.madeBy(this).get(input) : null;
    if (made != null) {
      return made;
    }
    return parser.descend()
        ? new Components(input, discriminator, parser.log())
        : refuse(Reason.TOO_DEEP, input, parser);
  }

  private Object construct(
      @Nullable Object[] values, Map<?, ?> input, Layout known, TreeParser parser) {
    Object record;
    try {
      record = type.construct(values);
    } catch (RuntimeException e) {
      if (!RefusalReasons.isAboutAnArgument(e)) {
        throw e;
      }
      FaultLog log = parser.log().atWhole();
      return refuse(
          RefusalReasons.reasonFor(e, values, log.isHidden() || mayHoldSecrets(), log.catalog()),
          input,
          parser);
    }
    if (parser.checksRules()) {
      runChecks(record, known, parser);
    }
    return record;
  }

  private void runChecks(Object record, Layout known, TreeParser parser) {
    ParseReport report = parser.aboutToCheck(false, false);
    report.useKeys(known.keysByName);
    try {
      type.explainChecks(record, report);
    } catch (Exception | AssertionError e) {
      // A check may rely on the components' rules, which the constructor may have left broken.
      // The parser's final test of the whole record reports those rules, or else throws this again.
    }
  }

  private void reportUnknownKeys(
      Map<?, ?> input, @Nullable String discriminator, Layout known, FaultLog log) {
    List<String> absent =
        known.settable.stream()
            .filter(key -> MapLookup.MISSING.equals(MapLookup.get(input, key)))
            .toList();
    for (Map.Entry<?, ?> entry : input.entrySet()) {
      if (log.isFull()) {
        return;
      }
      Object key = entry.getKey();
      boolean isKnown = key != null && (known.keys.contains(key) || key.equals(discriminator));
      if (!isKnown && !known.filter.excuses(key)) {
        String near = key instanceof String text ? Spelling.suggest(text, absent) : null;
        // The key may be a misspelt sensitive one, so its value is hidden if there are secrets.
        fail(
            near == null ? Reason.UNEXPECTED : Reason.of("unexpected.near", ValueText.of(near)),
            entry.getValue(),
            log.atValue(key));
      }
    }
  }

  private Object refuse(Reason reason, Object input, TreeParser parser) {
    fail(reason, input, parser.log());
    return FAILED;
  }

  private void fail(Reason reason, @Nullable Object input, FaultLog log) {
    // A secret of one record may have been put under another by mistake.
    log.failWithRaw(reason, input, mayHoldSecrets() || log.catalog().hasSensitive());
  }

  private Layout layout() {
    Layout known = layout;
    if (known == null) {
      known = new Layout(type.fields(arguments), type.model(), type.ignoredKeys().and(filter));
      layout = known;
    }
    return known;
  }

  private final class Components extends ParseFrame {
    private final Map<?, ?> input;
    private final @Nullable String discriminator;
    private final Layout known = layout();
    private final @Nullable Object[] values = new Object[known.fields.length];
    private final int mark;
    private int due;
    private int found;

    Components(Map<?, ?> input, @Nullable String discriminator, FaultLog log) {
      this.input = input;
      this.discriminator = discriminator;
      this.mark = log.open().mark();
    }

    @Override
    Object resume(TreeParser parser) {
      FaultLog log = parser.log();
      while (due < values.length && !log.isFull()) {
        ParseFrame part = take(decode(known.fields[due], parser));
        if (part != null) {
          return part;
        }
      }
      // Unknown keys are reported last, so that the constructor and the checks run despite them.
      Object record = log.isCleanSince(mark) ? construct(values, input, known, parser) : FAILED;
      boolean tagged = discriminator != null && !known.keys.contains(discriminator);
      if (found + (tagged ? 1 : 0) < input.size() && !parser.allowsUnknownKeys()) {
        reportUnknownKeys(input, discriminator, known, log);
      }
      log.close();
      parser.ascend();
      if (!log.isCleanSince(mark)) {
        return FAILED;
      }
      if (type.isRecursive()) {
        parser.madeBy(RecordReader.this).put(input, record);
      }
      return record;
    }

    @Override
    void accept(@Nullable Object value) {
      values[due++] = value;
    }

    private @Nullable Object decode(InputField field, TreeParser parser) {
      if (known.model.property(due).isSensitive()) {
        parser.log().atSensitive(field.key);
      } else {
        parser.log().at(field.key);
      }
      if (known.isIgnored[due]) {
        return field.fallback != null
            ? parser.decodeText(field.decoder, field.fallback)
            : field.decoder.unset();
      }
      Object node = MapLookup.get(input, field.key);
      if (!MapLookup.MISSING.equals(node)) {
        found++;
        return field.decoder.decode(node, parser);
      }
      return field.fallback != null
          ? parser.decodeText(field.decoder, field.fallback)
          : field.decoder.absent(parser, true);
    }
  }

  private static final class Layout {
    final TypeModel model;
    final InputField[] fields;
    final boolean[] isIgnored;
    final IgnoredKeys filter;
    final Set<String> keys = new HashSet<>();
    final List<String> settable = new ArrayList<>();
    final Map<String, String> keysByName = new HashMap<>();

    Layout(List<InputField> fields, TypeModel model, IgnoredKeys filter) {
      this.model = model;
      this.fields = fields.toArray(new InputField[0]);
      this.isIgnored = new boolean[fields.size()];
      this.filter = filter;
      for (int i = 0; i < this.fields.length; i++) {
        InputField field = this.fields[i];
        isIgnored[i] = field.isIgnored || filter.excludes(field.filteredAs);
        keys.add(field.key);
        keysByName.put(model.property(i).name(), field.key);
        if (!isIgnored[i]) {
          settable.add(field.key);
        }
      }
    }
  }
}
