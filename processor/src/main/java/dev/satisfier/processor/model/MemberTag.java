package dev.satisfier.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * Where input names the member of a sealed interface.
 *
 * @param key for the style {@code PROPERTY}
 * @param defaultMember the name of the member to read when the input names none that is known
 */
public record MemberTag(Style style, String key, @Nullable String defaultMember) {
  /** The places that the name can have. */
  public enum Style {
    PROPERTY,
    WRAPPER_OBJECT,
    WRAPPER_ARRAY
  }
}
