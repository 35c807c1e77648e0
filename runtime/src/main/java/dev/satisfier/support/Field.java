package dev.satisfier.support;

import dev.satisfier.internal.parse.InputField;

/** A component and the key it is read from, or a sealed interface's record and its name. */
public final class Field {
  final InputField inner;

  Field(InputField inner) {
    this.inner = inner;
  }

  /** Returns this field with the tree to read, its text converted, when the key is missing. */
  public Field orElse(Object tree) {
    return new Field(inner.orElse(tree));
  }

  /**
   * Returns this field with the name that Jackson's annotations know it by, where that is not its
   * key.
   */
  public Field filteredAs(String name) {
    return new Field(inner.filteredAs(name));
  }

  /** Returns this field as one that input cannot set. */
  public Field ignored() {
    return new Field(inner.ignored());
  }
}
