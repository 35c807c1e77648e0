package dev.satisfier.support;

import dev.satisfier.internal.Keys;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Spelling;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a map into a record: components and their rules, the constructor, then the checks. */
final class RecordReader extends Reader {
  private final RecordType<Object> type;
  private final List<Decoder> arguments;
  private final KeyFilter filter;

  // Asked for on first use, since a recursive record's fields lead back to this reader.
  private volatile @Nullable Layout layout;

  @SuppressWarnings("unchecked") // It is only given what it has constructed.
  RecordReader(RecordType<?> type, List<Decoder> arguments, KeyFilter filter) {
    this.type = (RecordType<Object>) type;
    this.arguments = arguments;
    this.filter = filter;
  }

  @Override
  boolean mayHoldSecrets() {
    return type.mayHoldSecrets(arguments);
  }

  @Override
  Reader filteredBy(KeyFilter more) {
    return more.equals(KeyFilter.NONE) ? this : new RecordReader(type, arguments, filter.and(more));
  }

  @Override
  Object read(Object input, Parser parser) {
    return input instanceof Map<?, ?> map
        ? read(map, null, parser)
        : refuse(Reason.type("object"), input, parser);
  }

  /** Reads a map in which {@code discriminator} is not an unknown key. */
  Object read(Map<?, ?> input, @Nullable String discriminator, Parser parser) {
    // A node that is shared along many paths is read once.
    Object made = type.isRecursive() ? parser.madeBy(this).get(input) : null;
    if (made != null) {
      return made;
    }
    return parser.descend()
        ? new Components(input, discriminator, parser.trail())
        : refuse(Reason.TOO_DEEP, input, parser);
  }

  private Object construct(
      @Nullable Object[] values, Map<?, ?> input, Layout known, Parser parser) {
    Object record;
    try {
      record = type.construct(values);
    } catch (RuntimeException e) {
      if (!Refusals.isAboutAnArgument(e)) {
        throw e;
      }
      Trail trail = parser.trail().atWhole();
      return refuse(
          Refusals.reasonFor(e, values, trail.isHidden() || mayHoldSecrets(), trail.catalog()),
          input,
          parser);
    }
    if (parser.checksRules()) {
      runChecks(record, known, parser);
    }
    return record;
  }

  private void runChecks(Object record, Layout known, Parser parser) {
    Report report = parser.report(false, false);
    report.setKeys(known.keysByName);
    try {
      type.explainChecks(record, report);
    } catch (RuntimeException e) {
      // A check may rely on the rules of the components, which the constructor's result need not
      // meet.
      // The last test of the whole record reports those first, or else throws this again.
      report.forgetMessage();
    }
  }

  private void reportUnknownKeys(
      Map<?, ?> input, @Nullable String discriminator, Layout known, Trail trail) {
    List<String> absent =
        known.settable.stream().filter(key -> Keys.MISSING.equals(Keys.get(input, key))).toList();
    for (Map.Entry<?, ?> entry : input.entrySet()) {
      if (trail.isFull()) {
        return;
      }
      Object key = entry.getKey();
      boolean isKnown = key != null && (known.keys.contains(key) || key.equals(discriminator));
      if (!isKnown && !known.filter.excuses(key)) {
        String near = key instanceof String text ? Spelling.suggest(text, absent) : null;
        // The key may be a sensitive one misspelt.
        fail(
            near == null ? Reason.UNEXPECTED : Reason.of("unexpected.near", ValueText.of(near)),
            entry.getValue(),
            trail.atValue(key));
      }
    }
  }

  private Object refuse(Reason reason, Object input, Parser parser) {
    fail(reason, input, parser.trail());
    return FAILED;
  }

  private void fail(Reason reason, @Nullable Object input, Trail trail) {
    trail.failWithRaw(reason, input, mayHoldSecrets());
  }

  private Layout layout() {
    Layout known = layout;
    if (known == null) {
      known = new Layout(type.fields(arguments), type.model(), type.keyFilter().and(filter));
      layout = known;
    }
    return known;
  }

  private final class Components extends Reading {
    private final Map<?, ?> input;
    private final @Nullable String discriminator;
    private final Layout known = layout();
    private final @Nullable Object[] values = new Object[known.fields.length];
    private final int mark;
    private int due;
    private int found;

    Components(Map<?, ?> input, @Nullable String discriminator, Trail trail) {
      this.input = input;
      this.discriminator = discriminator;
      this.mark = trail.open().mark();
    }

    @Override
    Object resume(Parser parser) {
      Trail trail = parser.trail();
      while (due < values.length && !trail.isFull()) {
        Reading part = take(decode(known.fields[due], parser));
        if (part != null) {
          return part;
        }
      }
      // An unknown key does not keep the constructor and the checks from having their say.
      Object record = trail.isCleanSince(mark) ? construct(values, input, known, parser) : FAILED;
      boolean tagged = discriminator != null && !known.keys.contains(discriminator);
      if (found + (tagged ? 1 : 0) < input.size() && !parser.allowsUnknownKeys()) {
        reportUnknownKeys(input, discriminator, known, trail);
      }
      trail.close();
      parser.ascend();
      if (!trail.isCleanSince(mark)) {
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

    private @Nullable Object decode(Field field, Parser parser) {
      if (type.isSensitive(due)) {
        parser.trail().atSensitive(field.key);
      } else {
        parser.trail().at(field.key);
      }
      if (known.isIgnored[due]) {
        return field.fallback != null
            ? parser.decodeText(field.decoder, field.fallback)
            : field.decoder.unset();
      }
      Object node = Keys.get(input, field.key);
      if (!Keys.MISSING.equals(node)) {
        found++;
        return field.decoder.decode(node, parser);
      }
      return field.fallback != null
          ? parser.decodeText(field.decoder, field.fallback)
          : field.decoder.absent(parser, true);
    }
  }

  private static final class Layout {
    final Field[] fields;
    final boolean[] isIgnored;
    final KeyFilter filter;
    final Set<String> keys = new HashSet<>();
    final List<String> settable = new ArrayList<>();
    final Map<String, String> keysByName = new HashMap<>();

    Layout(List<Field> fields, Model model, KeyFilter filter) {
      this.fields = fields.toArray(new Field[0]);
      this.isIgnored = new boolean[fields.size()];
      this.filter = filter;
      for (int i = 0; i < this.fields.length; i++) {
        Field field = this.fields[i];
        isIgnored[i] = field.isIgnored || filter.excludes(field.filteredAs);
        keys.add(field.key);
        keysByName.put(model.name(i), field.key);
        if (!isIgnored[i]) {
          settable.add(field.key);
        }
      }
    }
  }
}
