package dev.satisfier.internal.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record's property and the key that it is read from, or a sealed interface's member and its
 * name. Generated code fills it in, before a reader sees it.
 */
public final class InputField {
  /** What part of its object a field is read from. */
  public enum Source {
    /** The value of its key. */
    OWN_KEY,
    /** The keys of its own record, which stand among those of the outer one. */
    UNWRAPPED,
    /** All the keys that name no other field. */
    OTHER_KEYS
  }

  public final String name;
  final ValueDecoder decoder;

  /** Its key, or null if that is its name in the style of the call. */
  public @Nullable String key;

  public List<String> aliases = List.of();

  /** The name that {@link IgnoredKeys} know it by, where that is not its key. */
  public @Nullable String filteredAs;

  public boolean isIgnored;

  /** Whether generated code tests its rules, and those inside it, in a direct reading. */
  public boolean isTested;

  /** Whether its key must be there even if it takes null. */
  public boolean needsKey;

  /** For a creator's parameter: whether null is a fault unless the creator replaces it. */
  public boolean isExpected;

  /** The tree to read, its text converted, when the key is missing. */
  public @Nullable Object fallback;

  /** The decoder of the fallback, where that is not written as input is. */
  public @Nullable ValueDecoder fallbackDecoder;

  public Source source = Source.OWN_KEY;

  /** What stands before and after each key of an unwrapped record. */
  public String prefix = "";

  public String suffix = "";

  /** The key, beside its own, that names the member of its sealed interface. */
  public @Nullable String tagKey;

  public InputField(String name, ValueDecoder decoder) {
    this.name = name;
    this.decoder = decoder;
  }

  /** Returns a field with this one's name and decoder, and with a fallback. */
  public InputField withFallback(Object tree) {
    InputField copy = new InputField(name, decoder);
    copy.fallback = tree;
    return copy;
  }

  /**
   * Takes this field's name for a key, and returns the field of the component that is read from it.
   */
  public InputField forComponent(String component) {
    InputField field = new InputField(component, decoder);
    field.key = name.equals(component) ? null : name;
    field.fallback = fallback;
    return field;
  }
}
