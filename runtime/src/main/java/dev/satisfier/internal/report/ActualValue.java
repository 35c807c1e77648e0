package dev.satisfier.internal.report;

import dev.satisfier.internal.value.Secrets;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import org.jspecify.annotations.Nullable;

/** The value that a check saw, with what is needed to show it safely. */
public final class ActualValue {
  /** A key or an element that is not there. */
  public static final ActualValue MISSING = new ActualValue(null, "missing", TypeCatalog.EMPTY);

  /** The value of a sensitive component. */
  public static final ActualValue HIDDEN =
      new ActualValue(ValueText.HIDDEN, ValueText.HIDDEN, TypeCatalog.EMPTY);

  /** Input that is not JSON, and so has no value to show. */
  public static final ActualValue UNREADABLE =
      new ActualValue(null, "unreadable", TypeCatalog.EMPTY);

  /** What is left of a value once its exception has been serialized. */
  public static final ActualValue DROPPED = new ActualValue(null, "not kept", TypeCatalog.EMPTY);

  private final @Nullable Object value;
  private final @Nullable Object text;
  private final TypeCatalog catalog;

  /** The text, if given, is shown by its {@code toString} in place of the usual one. */
  ActualValue(@Nullable Object value, @Nullable Object text, TypeCatalog catalog) {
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
