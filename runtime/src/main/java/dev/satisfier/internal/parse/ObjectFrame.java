package dev.satisfier.internal.parse;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.MapLookup;
import dev.satisfier.internal.value.Spelling;
import dev.satisfier.internal.value.ValueText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a map into a record: the components and their rules, the constructor, then unknown keys.
 */
final class ObjectFrame extends ParseFrame {
  private final RecordReader reader;
  private final RecordLayout layout;
  private final Map<?, ?> input;
  private final @Nullable String discriminator;
  private final FaultLog log;
  private final @Nullable Object[] values;
  private final int mark;
  private int due;
  private boolean wasHiding;

  /** How many keys are surely known. If that is all of them, none needs to be looked at again. */
  private int found;

  ObjectFrame(
      RecordReader reader,
      RecordLayout layout,
      Map<?, ?> input,
      @Nullable String discriminator,
      FaultLog log) {
    this.reader = reader;
    this.layout = layout;
    this.input = input;
    this.discriminator = discriminator;
    this.log = log;
    this.values = new Object[layout.slots.length];
    this.mark = log.open().mark();
    this.found =
        discriminator != null
                && !layout.knows(discriminator)
                && !MapLookup.MISSING.equals(MapLookup.get(input, discriminator))
            ? 1
            : 0;
  }

  @Override
  Object resume(TreeParser parser) {
    while (due < values.length && !log.isFull()) {
      ParseFrame part = take(decode(layout.slots[due], parser));
      if (part != null) {
        return part;
      }
    }

    // Unknown keys are reported last, so that the constructor and the checks run despite them.
    Object record =
        log.isCleanSince(mark)
            ? RecordMaker.make(reader, layout, values, input, layout.keysByName, parser)
            : ValueReader.FAILED;
    if (found < input.size()
        && !parser.allowsUnknownKeys()
        && !layout.settings.isUnwrapped()
        && !layout.takesOtherKeys) {
      reportUnknownKeys();
    }
    log.close();
    parser.ascend();
    if (!log.isCleanSince(mark)) {
      return ValueReader.FAILED;
    }
    if (reader.type.isRecursive()) {
      parser.madeBy(reader).put(input, record);
    }
    return record;
  }

  @Override
  void accept(@Nullable Object value) {
    if (layout.slots[due].isFlat) {
      log.setHiding(wasHiding);
      log.open();
    }
    values[due++] = value;
  }

  private @Nullable Object decode(RecordLayout.Slot slot, TreeParser parser) {
    if (slot.isFlat) {
      // Its parts are keys of this object, so it starts from this object's own path.
      log.close();
      wasHiding =
          log.hideIf(
              slot.isSensitive
                  || (slot.field.source == InputField.Source.OTHER_KEYS
                      && reader.mayHoldSecrets()));
      return slot.isIgnored ? unset(slot, parser) : decodeFlat(slot, parser);
    }
    moveTo(slot, slot.key);
    if (slot.isPlain) {
      Object node = MapLookup.get(input, slot.key);
      found += MapLookup.MISSING.equals(node) ? 0 : 1;
      return decode(slot, node, parser);
    }
    return slot.isIgnored ? unset(slot, parser) : decodeByAnyName(slot, parser);
  }

  private @Nullable Object decode(
      RecordLayout.Slot slot, @Nullable Object given, TreeParser parser) {
    Object node = parser.isForm() ? FormFields.nodeOf(given, slot.decoder.reader().kind()) : given;
    if (!MapLookup.MISSING.equals(node)) {
      return slot.decoder.decode(
          slot.field.tagKey == null || node == null ? node : withItsTag(slot, node), parser);
    } else if (parser.isForm() && slot.decoder.unset() instanceof Boolean) {
      // A browser sends nothing for a box that is not ticked, so a default could never be undone.
      return slot.decoder.decode(false, parser);
    } else if (slot.field.fallback != null) {
      return unset(slot, parser);
    }
    return slot.field.needsKey ? parser.refuseAbsent(true) : slot.decoder.absent(parser, true);
  }

  private @Nullable Object decodeByAnyName(RecordLayout.Slot slot, TreeParser parser) {
    List<String> keys = layout.keysFor(slot, input);
    if (keys.isEmpty()) {
      return decode(slot, MapLookup.MISSING, parser);
    }
    for (String repeat : keys.subList(1, keys.size())) {
      moveTo(slot, repeat);
      reader.fail(Reason.of("unexpected.twice", ValueText.of(keys.get(0))), input.get(repeat), log);
    }
    moveTo(slot, keys.get(0));
    Object node = input.get(keys.get(0));
    boolean isSkipped = node == null && slot.decoder.reader().skipsNull() && !slot.field.needsKey;
    return decode(slot, isSkipped ? MapLookup.MISSING : node, parser);
  }

  private @Nullable Object decodeFlat(RecordLayout.Slot slot, TreeParser parser) {
    Map<?, ?> others = new LinkedHashMap<>(input);
    others
        .keySet()
        .removeIf(key -> layout.owns(key) || layout.filter.excludes(layout.withoutAffixes(key)));
    if (slot.field.source == InputField.Source.OTHER_KEYS) {
      others.keySet().removeIf(this::isKnown);
      return slot.decoder.decode(others, parser);
    }
    // Jackson writes no key for an unwrapped record that is null.
    RecordLayout inner = ((RecordReader) slot.decoder.reader()).layout(parser.keyStyle());
    return slot.decoder.allowsNull() && others.keySet().stream().noneMatch(inner::knows)
        ? null
        : slot.decoder.decode(others, parser);
  }

  private Object withItsTag(RecordLayout.Slot slot, Object node) {
    String key = layout.tagKeyOf(slot);
    return new TaggedInput(
        new MemberTag(MemberTag.Style.PROPERTY, key), MapLookup.get(input, key), node, true);
  }

  /** Returns the value of a field that the input does not set. */
  private static @Nullable Object unset(RecordLayout.Slot slot, TreeParser parser) {
    InputField field = slot.field;
    return field.fallback == null
        ? slot.decoder.unset()
        : parser.decodeText(
            field.fallbackDecoder != null ? field.fallbackDecoder : slot.decoder, field.fallback);
  }

  private void moveTo(RecordLayout.Slot slot, String key) {
    if (slot.isSensitive) {
      log.atSensitive(key);
    } else {
      log.at(key);
    }
  }

  private boolean isKnown(@Nullable Object key) {
    return layout.knows(key) || (key != null && key.equals(discriminator));
  }

  private void reportUnknownKeys() {
    List<String> absent = null;
    for (Map.Entry<?, ?> entry : input.entrySet()) {
      Object key = entry.getKey();
      if (log.isFull()) {
        return;
      } else if (isKnown(key) || layout.excuses(key)) {
        continue;
      }
      if (absent == null) {
        absent =
            layout.settable.stream()
                .filter(settable -> MapLookup.MISSING.equals(MapLookup.get(input, settable)))
                .toList();
      }
      String near = key instanceof String text ? Spelling.suggest(text, absent) : null;
      // The key may be a misspelt sensitive one, so its value is hidden if there are secrets.
      reader.fail(
          near == null ? Reason.UNEXPECTED : Reason.of("unexpected.near", ValueText.of(near)),
          entry.getValue(),
          log.atValue(key));
    }
  }
}
