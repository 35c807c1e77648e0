package dev.satisfier.support;

import dev.satisfier.internal.parse.InputField;

/** A component and the key that it is read from, as satisfiers of the first release give it. */
public final class Field {
  final InputField inner;

  Field(InputField inner) {
    this.inner = inner;
  }

  /** Returns this field with the tree to read, its text converted, when the key is missing. */
  public Field orElse(Object tree) {
    return new Field(inner.withFallback(tree));
  }
}
