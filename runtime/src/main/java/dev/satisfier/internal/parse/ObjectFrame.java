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
  // There is one of these for each record that is read, so it is kept small.
  private final RecordLayout layout;
  private final Map<?, ?> input;
  private final @Nullable String discriminator;

  private final @Nullable Object[] values;
  private short due;
  private boolean wasHiding;
  private final boolean checksRules;

  /** How many keys are surely known. If that is all of them, none needs to be looked at again. */
  private short found;

  ObjectFrame(
      RecordLayout layout, Map<?, ?> input, @Nullable String discriminator, TreeParser parser) {
    this.checksRules = parser.checksRules();

    this.layout = layout;
    this.input = input;
    this.discriminator = discriminator;

    this.values = new Object[layout.slots.length];
    parser.log().open();
    if (discriminator != null
        && !layout.knows(discriminator)
        && !MapLookup.MISSING.equals(MapLookup.get(input, discriminator))) {
      found++;
    }
  }

  @Override
  Object resume(TreeParser parser) {
    FaultLog log = parser.log();
    comeBackFromFlat(log);
    while (due < values.length && !log.isFull()) {
      RecordLayout.Slot slot = layout.slots[due];
      if (checksRules) {
        parser.checkRulesUnlessReplaced(layout, slot);
      }
      Object decoded = slot.isPlain ? decodeByKey(slot, parser) : decodeOtherwise(slot, parser);
      if (decoded instanceof ParseFrame part) {
        return part;
      }
      values[due++] = decoded;
      if (slot.isFlat) {
        comeBackFromFlat(log);
      }
    }
    parser.setChecksRules(checksRules);
    return make(parser);
  }

  private Object make(TreeParser parser) {
    FaultLog log = parser.log();
    // Unknown keys are reported last, so that the constructor and the checks run despite them.
    Object record =
        isClean(log)
            ? RecordMaker.make(layout, values, input, layout.keysByName, parser)
            : ValueReader.FAILED;
    if (found < input.size()
        && !parser.allowsUnknownKeys()
        && !layout.settings.isUnwrapped()
        && !layout.takesOtherKeys) {
      reportUnknownKeys(log);
    }
    log.close();
    parser.ascend();
    if (!isClean(log)) {
      return ValueReader.FAILED;
    }
    if (layout.isRecursive) {
      parser.madeBy(layout.reader).put(input, record);
    }
    return record;
  }

  @Override
  void accept(@Nullable Object value) {
    values[due++] = value;
  }

  /** Returns to this object after a field that was read at the object's own path. */
  private void comeBackFromFlat(FaultLog log) {
    if (due > 0 && layout.slots[due - 1].isFlat) {
      log.setHiding(wasHiding);
      log.open();
    }
  }

  private @Nullable Object decodeByKey(RecordLayout.Slot slot, TreeParser parser) {
    moveTo(slot, slot.key, parser.log());
    Object node = MapLookup.get(input, slot.key);
    if (MapLookup.MISSING.equals(node)) {
      return decode(slot, node, parser);
    }
    found++;
    return parser.isForm() ? decode(slot, node, parser) : slot.decoder.decode(node, parser);
  }

  private @Nullable Object decodeOtherwise(RecordLayout.Slot slot, TreeParser parser) {
    FaultLog log = parser.log();
    if (slot.isFlat) {
      // Its parts are keys of this object, so it starts from this object's own path.
      log.close();
      wasHiding =
          log.hideIf(
              slot.isSensitive
                  || (slot.field.source == InputField.Source.OTHER_KEYS
                      && layout.reader.mayHoldSecrets()));
      return slot.isIgnored ? unset(slot, parser) : decodeFlat(slot, parser);
    }
    moveTo(slot, slot.key, log);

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
    FaultLog log = parser.log();
    List<String> keys = layout.keysFor(slot, input);
    if (keys.isEmpty()) {
      return decode(slot, MapLookup.MISSING, parser);
    }
    for (String repeat : keys.subList(1, keys.size())) {
      moveTo(slot, repeat, log);
      layout.reader.fail(
          Reason.of("unexpected.twice", ValueText.of(keys.get(0))), input.get(repeat), log);
    }
    moveTo(slot, keys.get(0), log);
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
  static @Nullable Object unset(RecordLayout.Slot slot, TreeParser parser) {
    InputField field = slot.field;
    return field.fallback == null
        ? slot.decoder.unset()
        : parser.decodeText(
            field.fallbackDecoder != null ? field.fallbackDecoder : slot.decoder, field.fallback);
  }

  private static void moveTo(RecordLayout.Slot slot, String key, FaultLog log) {
    if (slot.isSensitive) {
      log.atSensitive(key);
    } else {
      log.at(key);
    }
  }

  private boolean isKnown(@Nullable Object key) {
    return layout.knows(key) || (key != null && key.equals(discriminator));
  }

  private void reportUnknownKeys(FaultLog log) {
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
      layout.reader.fail(
          near == null ? Reason.UNEXPECTED : Reason.of("unexpected.near", ValueText.of(near)),
          entry.getValue(),
          log.atValue(key));
    }
  }
}
