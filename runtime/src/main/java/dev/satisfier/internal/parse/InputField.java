package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/**
 * A record's property and the key that it is read from, or a sealed interface's member and its
 * name.
 */
public final class InputField {
  final String key;
  final ValueDecoder decoder;
  final @Nullable Object fallback;

  /** The name that a {@link IgnoredKeys} knows it by. */
  final String filteredAs;

  final boolean isIgnored;

  public InputField(String key, ValueDecoder decoder) {
    this(key, decoder, null, key, false);
  }

  private InputField(
      String key,
      ValueDecoder decoder,
      @Nullable Object fallback,
      String filteredAs,
      boolean isIgnored) {
    this.key = key;
    this.decoder = decoder;
    this.fallback = fallback;
    this.filteredAs = filteredAs;
    this.isIgnored = isIgnored;
  }

  /** Returns a field with the same decoder and another key. Nothing else is kept. */
  public InputField readFrom(String otherKey) {
    return new InputField(otherKey, decoder);
  }

  /** Returns this field with the tree to read, its text converted, when the key is missing. */
  public InputField orElse(Object tree) {
    return new InputField(key, decoder, tree, filteredAs, isIgnored);
  }

  /**
   * Returns this field with the name that Jackson's annotations know it by, where that is not its
   * key.
   */
  public InputField filteredAs(String name) {
    return new InputField(key, decoder, fallback, name, isIgnored);
  }

  /** Returns this field as one that input cannot set. */
  public InputField ignored() {
    return new InputField(key, decoder, fallback, filteredAs, true);
  }
}
