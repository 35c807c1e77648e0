package dev.satisfier.processor.model;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a type shares rules with others. Each satisfier checks what its own type declares, and calls
 * those of the supertypes for the rest.
 *
 * @param parents the supertypes whose satisfiers check inherited rules, the most general first
 * @param checkedByParents the properties that are listed only for builders and comparisons
 * @param subtypes the members of a sealed type with rules of its own, if it is one
 * @param lazy for an entity, the properties that may not be loaded yet; else null
 */
public record Inheritance(
    boolean isClass,
    List<TypeShape> parents,
    Set<String> checkedByParents,
    Content.@Nullable Variants subtypes,
    @Nullable Set<String> lazy) {
  public static final Inheritance NONE = new Inheritance(false, List.of(), Set.of(), null, null);
}
