package dev.satisfier.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * What null means at one place.
 *
 * @param requiredAnnotation the {@code @Required} that stands there, if any
 * @param isMarkedNullable whether a {@code @Nullable} stands there
 * @param isContent whether it is the number in an {@code OptionalInt} or its kin, which can be
 *     absent although it is primitive
 */
public record Presence(
    boolean optional,
    @Nullable AnnotationUse requiredAnnotation,
    boolean isMarkedNullable,
    boolean isContent) {
  /** For a place that says nothing of null. */
  public static final Presence OPTIONAL = new Presence(true, null, false, false);

  public static final Presence REQUIRED = new Presence(false, null, false, false);

  public @Nullable String message() {
    return requiredAnnotation == null ? null : requiredAnnotation.message();
  }
}
