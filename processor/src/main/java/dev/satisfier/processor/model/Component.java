package dev.satisfier.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A record component.
 *
 * @param key the key that {@code parse} reads it from
 * @param fallback its {@code @Default}, if any
 */
public record Component(
    String name, Shape shape, boolean sensitive, String key, @Nullable Use fallback, Site site) {}
