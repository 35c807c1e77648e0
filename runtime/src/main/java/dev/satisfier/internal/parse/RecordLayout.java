package dev.satisfier.internal.parse;

import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.internal.value.KeySpelling;
import dev.satisfier.internal.value.MapLookup;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record's keys, as one place reads them in one style. */
final class RecordLayout {
  /** One field, with what the place and the style make of it. */
  static final class Slot {
    final InputField field;
    final String key;

    /** The key and then its aliases. */
    final List<String> spellings;

    final boolean isIgnored;
    final boolean isSensitive;
    final ValueDecoder decoder;

    /** Whether its faults are reported at the record's own path. */
    final boolean isFlat;

    /** Whether it is read by looking its one key up, and in no other way. */
    final boolean isPlain;

    private Slot(InputField field, int index, RecordLayout layout, KeyStyle style) {
      KeySettings settings = layout.settings;
      String own =
          field.key != null
              ? field.key
              : layout.inputs.keepsKeys
                  ? field.name
                  : KeySpelling.valueOf(style.name()).apply(field.name);
      this.field = field;
      // Most libraries intern the keys that they read, and a lookup is then a comparison of
      // references.
      this.key = (settings.prefix() + own + settings.suffix()).intern();
      this.spellings =
          Stream.concat(
                  Stream.of(key),
                  field.aliases.stream()
                      .map(alias -> settings.prefix() + alias + settings.suffix()))
              .distinct()
              .toList();
      this.isIgnored =
          field.isIgnored
              || layout.filter.excludesComponent(
                  field.filteredAs != null
                      ? field.filteredAs
                      : field.key != null ? field.key : field.name,
                  own);
      this.isSensitive =
          layout.inputs.hasCreator
              ? layout.hidesParameters
              : layout.model.property(index).isSensitive();
      this.isFlat = field.source != InputField.Source.OWN_KEY;
      this.isPlain =
          !isFlat
              && !isIgnored
              && spellings.size() == 1
              && !layout.inputs.ignoresCase
              && !field.needsKey
              && field.tagKey == null
              && !field.decoder.reader().skipsNull();
      this.decoder =
          field.source != InputField.Source.UNWRAPPED
              ? field.decoder
              : field.decoder.readBy(
                  ((RecordReader) field.decoder.reader())
                      .with(
                          inner ->
                              inner.unwrapped(
                                  settings.prefix() + field.prefix,
                                  field.suffix + settings.suffix())));
    }
  }

  final RecordReader reader;
  final TypeModel model;
  final TypeInputs inputs;
  final KeySettings settings;
  final IgnoredKeys filter;
  final KeyStyle style;

  final Slot[] slots;
  final boolean takesOtherKeys;
  final boolean isRecursive;

  /** Whether the record is read from an object by its keys, and in no other way. */
  final boolean isPlain;

  private final boolean hidesParameters;

  /** The keys that input may set, to suggest for an unknown one. */
  final List<String> settable = new ArrayList<>();

  final Map<String, String> keysByName = new HashMap<>();
  private final Set<String> known = new HashSet<>();
  private final List<RecordLayout> unwrapped = new ArrayList<>();
  private volatile @Nullable DirectFields directFields;
  private volatile boolean isKnownIfDirect;

  RecordLayout(RecordReader reader, TypeInputs inputs, KeySettings settings, KeyStyle style) {
    ParseTarget type = reader.type;
    this.reader = reader;
    this.model = type.model();
    this.inputs = inputs;
    this.settings = settings;
    this.style = style;
    this.filter = type.ignoredKeys().and(settings.filter());

    // Nothing tells which of a creator's parameters becomes a secret.
    this.hidesParameters = inputs.hasCreator && type.mayHoldSecrets(List.of());
    this.isRecursive = type.isRecursive();
    this.isPlain = inputs.tag == null && inputs.delegate == null && !inputs.isWrapper;
    this.slots = new Slot[inputs.fields.size()];

    for (int i = 0; i < slots.length; i++) {
      Slot slot = new Slot(inputs.fields.get(i), i, this, style);
      slots[i] = slot;
      addKeys(slot, style);
    }
    requireDistinctKeys(style);
    this.takesOtherKeys =
        Arrays.stream(slots)
            .anyMatch(slot -> slot.field.source == InputField.Source.OTHER_KEYS && !slot.isIgnored);
  }

  /**
   * The compiler has checked the keys as they are declared, but cannot know the style of a call.
   */
  private void requireDistinctKeys(KeyStyle style) {
    if (style == KeyStyle.AS_DECLARED || inputs.keepsKeys) {
      return;
    }
    List<Slot> keyed = Stream.of(slots).filter(slot -> !slot.isIgnored && !slot.isFlat).toList();
    for (Slot slot : keyed) {
      for (Slot rival : keyed) {
        if (!rival.equals(slot) && slot.field.key == null && rival.spellings.contains(slot.key)) {
          throw new IllegalArgumentException(
              "In %s, %s and %s of %s both go by \"%s\". Give one of them a @Key."
                  .formatted(
                      style,
                      slot.field.name,
                      rival.field.name,
                      ValueText.nameOf(model.type()),
                      slot.key));
        }
      }
    }
  }

  private void addKeys(Slot slot, KeyStyle style) {
    if (slot.field.source == InputField.Source.UNWRAPPED) {
      RecordLayout inner = ((RecordReader) slot.decoder.reader()).layout(style);
      unwrapped.add(inner);
      settable.addAll(slot.isIgnored ? List.of() : inner.settable);
    } else if (slot.field.source == InputField.Source.OWN_KEY) {
      slot.spellings.forEach(key -> known.add(folded(key)));
      keysByName.put(slot.field.name, slot.key);
      if (!slot.isIgnored) {
        settable.add(slot.key);
      }
    }
    if (slot.field.tagKey != null) {
      known.add(folded(tagKeyOf(slot)));
    }
  }

  /**
   * Returns the fields for reading this record directly, or null if its form does not allow that.
   */
  @Nullable DirectFields directFields() {
    if (!isKnownIfDirect) {
      directFields = inputs.tag == null ? DirectFields.of(this, null) : null;
      isKnownIfDirect = true;
    }
    return directFields;
  }

  String tagKeyOf(Slot slot) {
    return settings.prefix() + slot.field.tagKey + settings.suffix();
  }

  /** Returns whether a key of the input names a field, even one that input cannot set. */
  boolean knows(@Nullable Object key) {
    return owns(key)
        || (!unwrapped.isEmpty() && unwrapped.stream().anyMatch(inner -> inner.knows(key)));
  }

  /** Like {@link #knows}, without the fields of unwrapped records. */
  boolean owns(@Nullable Object key) {
    return key instanceof String text && known.contains(folded(text));
  }

  /**
   * Returns whether a key that names no field is passed over, by this record or by an unwrapped
   * one.
   */
  boolean excuses(@Nullable Object key) {
    return filter.excuses(withoutAffixes(key))
        || unwrapped.stream().anyMatch(inner -> inner.excuses(key));
  }

  /** Returns a key as the record's own lists spell it. */
  @Nullable Object withoutAffixes(@Nullable Object key) {
    int affixes = settings.prefix().length() + settings.suffix().length();
    return key instanceof String text
            && text.length() > affixes
            && text.startsWith(settings.prefix())
            && text.endsWith(settings.suffix())
        ? text.substring(settings.prefix().length(), text.length() - settings.suffix().length())
        : key;
  }

  /** Returns the keys of an object that name a field: as a rule none, or one. */
  List<String> keysFor(Slot slot, Map<?, ?> input) {
    if (!inputs.ignoresCase) {
      return slot.spellings.stream()
          .filter(key -> !MapLookup.MISSING.equals(MapLookup.get(input, key)))
          .toList();
    }
    List<String> wanted = slot.spellings.stream().map(this::folded).toList();
    return input.keySet().stream()
        .filter(key -> key instanceof String text && wanted.contains(folded(text)))
        .map(String.class::cast)
        .toList();
  }

  private String folded(String key) {
    return inputs.ignoresCase ? key.toLowerCase(Locale.ROOT) : key;
  }
}
