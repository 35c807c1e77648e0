package dev.satisfier.internal.value;

import org.jspecify.annotations.Nullable;

/** One named part of a type, such as a record's component. It knows how its value is read. */
public abstract class Property {
  private final String name;
  private final boolean isSensitive;

  protected Property(String name, boolean isSensitive) {
    this.name = name;
    this.isSensitive = isSensitive;
  }

  public final String name() {
    return name;
  }

  /** Returns whether the value is a secret, which no report may show. */
  public final boolean isSensitive() {
    return isSensitive;
  }

  /** Returns this property's value in {@code owner}, which must be of the type that has it. */
  public abstract @Nullable Object read(Object owner);

  /**
   * Like {@link #read}, for a report. It neither loads an entity's lazy part nor lets a getter
   * throw, and gives an object that says so instead.
   */
  public @Nullable Object peek(Object owner) {
    return read(owner);
  }
}
