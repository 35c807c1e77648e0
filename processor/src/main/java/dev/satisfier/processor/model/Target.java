package dev.satisfier.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A record or a sealed interface that gets a satisfier.
 *
 * @param variants what a sealed interface permits; null for a record
 * @param insistsOnParse whether it says {@code @Spec(parse = true)}
 * @param needsValid whether nesting needs {@code @Valid}, as under Jakarta's rules
 * @param shadowed the names in {@code java.lang} that a type of the user's package hides
 * @param problems what was found wrong while it was read
 */
public record Target(
    ClassName type,
    ClassName satisfier,
    boolean isPublic,
    List<TypeParameter> parameters,
    List<Component> components,
    List<Getter> getters,
    List<Invariant> invariants,
    Inside.@Nullable Variants variants,
    String discriminator,
    IgnoredKeys ignoredKeys,
    OpaqueParts opaqueParts,
    boolean hasOwnEquals,
    boolean insistsOnParse,
    boolean needsValid,
    Recursion recursion,
    Set<String> shadowed,
    boolean hasJspecify,
    List<Problem> problems,
    Site site) {

  /** A type parameter, and whether null passes for it when nobody supplies an argument. */
  public record TypeParameter(TypeVariableName variable, boolean allowsNull) {}

  /** How a type stands to cycles among types. */
  public enum Recursion {
    NONE,
    /** It holds a recursive type. */
    HOLDS,
    /** It can hold itself. */
    RECURSIVE
  }

  /** Returns every place in the type, at any depth. */
  public Stream<Shape> shapes() {
    Stream<Shape> tops =
        variants != null ? variants.children().stream() : components.stream().map(Component::shape);
    return Stream.concat(tops, getters.stream().map(Getter::shape)).flatMap(Shape::all);
  }

  /** Returns each mention of a type with a satisfier. */
  public Stream<Inside.Nested> nested() {
    return Stream.concat(Stream.ofNullable(variants), shapes().map(Shape::inside))
        .flatMap(Target::nestedIn);
  }

  private static Stream<Inside.Nested> nestedIn(Inside inside) {
    if (inside instanceof Inside.Parameter parameter) {
      return nestedIn(parameter.bound());
    } else if (inside instanceof Inside.Variants variants) {
      return variants.nested().stream();
    }
    return inside instanceof Inside.Nested nested ? Stream.of(nested) : Stream.empty();
  }
}
