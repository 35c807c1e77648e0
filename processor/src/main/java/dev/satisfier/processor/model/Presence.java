package dev.satisfier.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * What null means at one place.
 *
 * @param insisted the {@code @Required} that stands there, if any
 */
public record Presence(boolean optional, @Nullable Use insisted) {
  public @Nullable String message() {
    return insisted == null ? null : insisted.message();
  }
}
