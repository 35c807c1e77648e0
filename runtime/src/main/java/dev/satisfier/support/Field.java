package dev.satisfier.support;

import org.jspecify.annotations.Nullable;

/** A component and the key it is read from, or a sealed interface's record and its name. */
public final class Field {
  final String key;
  final Decoder decoder;
  final @Nullable Object fallback;

  Field(String key, Decoder decoder, @Nullable Object fallback) {
    this.key = key;
    this.decoder = decoder;
    this.fallback = fallback;
  }

  /** Returns this field with the tree to read, its text converted, when the key is missing. */
  public Field orElse(Object tree) {
    return new Field(key, decoder, tree);
  }
}
