package dev.satisfier.internal.value;

import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Carriers;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code Omittable} or a {@code JsonNullable} holds: nothing, or a value that may be null.
 */
public record OmittableContent(boolean isGiven, @Nullable Object value) {
  public static final OmittableContent OMITTED = new OmittableContent(false, null);

  /** OpenAPI Generator's class, which is known by its name alone. */
  public static final String JSON_NULLABLE = "org.openapitools.jackson.nullable.JsonNullable";

  /** Returns what a value holds, or null if it is of neither class. */
  public static @Nullable OmittableContent of(Object value, TypeCatalog catalog) {
    if (value instanceof Carrier<?> carrier) {
      return Carriers.open(carrier) instanceof OmittableContent content ? content : null;
    }
    return value.getClass().getName().equals(JSON_NULLABLE)
        ? catalog.openJsonNullable(value)
        : null;
  }
}
