package dev.satisfier.internal;

import org.jspecify.annotations.Nullable;

/** The value that a check saw, with what is needed to show it safely. */
public final class Actual {
  /** A key or an element that is not there. */
  public static final Actual MISSING = new Actual(null, "missing", Catalog.EMPTY);

  /** The value of a sensitive component. */
  public static final Actual HIDDEN = new Actual(ValueText.HIDDEN, ValueText.HIDDEN, Catalog.EMPTY);

  /** What is left of a value once its exception has been serialized. */
  public static final Actual DROPPED = new Actual(null, "not kept", Catalog.EMPTY);

  private final @Nullable Object value;
  private final @Nullable Object text;
  private final Catalog catalog;

  /** The text, if given, is shown by its {@code toString} in place of the usual one. */
  Actual(@Nullable Object value, @Nullable Object text, Catalog catalog) {
    this.value = value;
    this.text = text;
    this.catalog = catalog;
  }

  /** Returns the value, or its text if the value's own {@code toString} would show a secret. */
  public @Nullable Object value() {
    return Secrets.areIn(value, catalog) ? text() : value;
  }

  /** Returns whether the value is sensitive, or encloses a part that is. */
  public boolean isSecret() {
    return this == HIDDEN || Secrets.areIn(value, catalog);
  }

  public String text() {
    return text != null ? text.toString() : ValueText.of(value, catalog);
  }
}
