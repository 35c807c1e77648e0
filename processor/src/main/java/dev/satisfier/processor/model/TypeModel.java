package dev.satisfier.processor.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type that gets a satisfier.
 *
 * @param members what a sealed interface permits, or null for a type that has properties
 * @param insistsOnParse whether it says {@code @Spec(parse = true)}
 * @param needsValid whether nesting needs {@code @Valid}, as under Jakarta's rules
 * @param isForeign whether it comes from a {@code @SpecFor}, which reads no constraints
 * @param isOptional whether it may stay with the Jakarta provider, where it would otherwise be an
 *     error
 * @param observations what else was found while it was read
 */
public record TypeModel(
    ClassRef type,
    ClassRef satisfier,
    boolean isPublic,
    List<TypeParameter> parameters,
    List<Property> properties,
    List<CheckMethod> invariants,
    Content.@Nullable Variants members,
    Inheritance inheritance,
    Regrouping regrouping,
    TypeInput input,
    OpaqueParts opaqueParts,
    boolean hasOwnEquals,
    boolean insistsOnParse,
    boolean needsValid,
    boolean isForeign,
    boolean isOptional,
    Recursion recursion,
    Surroundings surroundings,
    List<Observation> observations,
    SourceSite site) {

  /** A type parameter, and whether null passes for it when nobody supplies an argument. */
  public record TypeParameter(String name, List<TypeRef> bounds, boolean allowsNull) {}

  /** How a type stands to cycles among types. */
  public enum Recursion {
    NONE,
    /** It holds a recursive type. */
    HOLDS,
    /** It can hold itself. */
    RECURSIVE
  }

  /**
   * What generated code must know of the user's build.
   *
   * @param shadowed the names in {@code java.lang} that a type of the user's package hides
   * @param lints the compiler's warnings that naming the user's types can draw, as
   *     {@code @SuppressWarnings} calls them
   * @param isEclipse whether the compiler is Eclipse's, which has other names for its warnings
   */
  public record Surroundings(
      Set<String> shadowed, boolean hasJspecify, Set<String> lints, boolean isEclipse) {}

  /** Returns the properties that an instance is made from, in the constructor's order. */
  public List<Property> components() {
    return properties.stream().filter(Property::isStored).toList();
  }

  /**
   * Returns whether its own rules are in methods of their own, for subtypes or for steps to call.
   */
  public boolean hasOwnPart() {
    return inheritance.isClass()
        || !inheritance.parents().isEmpty()
        || inheritance.subtypes() != null
        || !regrouping.defaultSequence().isEmpty();
  }

  /** Returns whether nested values may be checked under other groups than it is. */
  public boolean separatesParts() {
    return hasOwnPart() || regrouping.changesGroups();
  }

  /** Returns the properties whose rules this type's own satisfier checks. */
  public List<Property> checkedProperties() {
    return properties.stream()
        .filter(
            property ->
                !property.isStored() || !inheritance.checkedByParents().contains(property.name()))
        .toList();
  }

  /** Returns every place in the type, at any depth. */
  public Stream<TypeShape> shapes() {
    return Stream.concat(
            members != null ? members.children().stream() : Stream.empty(),
            properties.stream().map(Property::shape))
        .flatMap(TypeShape::all);
  }

  /** Returns each mention of a type with a satisfier, in what only a parser reads too. */
  public Stream<Content.Nested> nested() {
    Stream<TypeShape> ofCreators =
        input.creator() == null && input.delegate() == null
            ? Stream.empty()
            : input.places(List.of());
    Stream<TypeShape> roots =
        Stream.of(
                properties.stream().map(Property::shape),
                members != null ? members.children().stream() : ofCreators,
                inheritance.parents().stream().flatMap(parent -> parent.children().stream()))
            .flatMap(shapes -> shapes);
    return Stream.concat(
            Stream.<Content>concat(
                Stream.ofNullable(members != null ? members : inheritance.subtypes()),
                inheritance.parents().stream().map(TypeShape::content)),
            roots.flatMap(TypeShape::allWithSources).map(TypeShape::content))
        .flatMap(TypeModel::nestedIn);
  }

  /** Returns whether any rule was written, beyond the one on null that needs no annotation. */
  public boolean hasConstraints() {
    return !invariants.isEmpty()
        || !inheritance.parents().isEmpty()
        || shapes()
            .anyMatch(
                shape ->
                    !shape.constraints().isEmpty()
                        || shape.presence().requiredAnnotation() != null);
  }

  private static Stream<Content.Nested> nestedIn(Content content) {
    if (content instanceof Content.Parameter parameter) {
      return nestedIn(parameter.bound());
    } else if (content instanceof Content.Variants variants) {
      return variants.nested().stream();
    }
    return content instanceof Content.Nested nested ? Stream.of(nested) : Stream.empty();
  }
}
