package dev.satisfier.support;

import org.jspecify.annotations.Nullable;

/** A component and the key it is read from, or a sealed interface's record and its name. */
public final class Field {
  final String key;
  final Decoder decoder;
  final @Nullable Object fallback;

  /** The name that a {@link KeyFilter} knows it by. */
  final String filteredAs;

  final boolean isIgnored;

  Field(String key, Decoder decoder) {
    this(key, decoder, null, key, false);
  }

  private Field(
      String key,
      Decoder decoder,
      @Nullable Object fallback,
      String filteredAs,
      boolean isIgnored) {
    this.key = key;
    this.decoder = decoder;
    this.fallback = fallback;
    this.filteredAs = filteredAs;
    this.isIgnored = isIgnored;
  }

  /** Returns this field with the tree to read, its text converted, when the key is missing. */
  public Field orElse(Object tree) {
    return new Field(key, decoder, tree, filteredAs, isIgnored);
  }

  /**
   * Returns this field with the name that Jackson's annotations know it by, where that is not its
   * key.
   */
  public Field filteredAs(String name) {
    return new Field(key, decoder, fallback, name, isIgnored);
  }

  /** Returns this field as one that input cannot set. */
  public Field ignored() {
    return new Field(key, decoder, fallback, filteredAs, true);
  }
}
