package dev.satisfier.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A type that a sealed interface permits.
 *
 * @param wild the type with a wildcard for each type argument
 * @param typed the type with the sealed interface's type arguments, where it passes them on
 * @param name the discriminator's texts that select it
 * @param isSelectable false if a {@code @JsonSubTypes} leaves it out
 * @param narrows whether it fixes or bounds a type argument of the sealed interface
 * @param nested how to reach its satisfier, if it has one
 */
public record Variant(
    ClassRef type,
    TypeRef wild,
    TypeRef typed,
    InputName name,
    boolean isSelectable,
    boolean narrows,
    Content.@Nullable Nested nested,
    SourceSite site) {
  public String key() {
    return name.key();
  }

  Variant unchecked() {
    return new Variant(
        type,
        wild,
        typed,
        name,
        isSelectable,
        narrows,
        nested == null ? null : nested.unchecked(),
        site);
  }
}
