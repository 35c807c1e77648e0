package dev.satisfier.processor.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One place in a component's type: the component itself, or an element, key or value at any depth.
 *
 * @param where how a diagnostic names the place, such as "an element of tags"
 */
public record TypeShape(
    ValueType type,
    String where,
    Presence presence,
    List<Constraint> constraints,
    Content content,
    List<ParseHint> hints) {
  public TypeShape(
      ValueType type,
      String where,
      Presence presence,
      List<Constraint> constraints,
      Content content) {
    this(type, where, presence, constraints, content, List.of());
  }

  /** Returns the hint of one kind, if there is one. */
  public <H extends ParseHint> @Nullable H hint(Class<H> kind) {
    for (ParseHint hint : hints) {
      if (kind.isInstance(hint)) {
        return kind.cast(hint);
      }
    }
    return null;
  }

  public boolean has(ParseHint.Flag flag) {
    return hints.contains(flag);
  }

  /** Returns the function that makes this place's value from the input, if any. */
  public @Nullable UserFunction converter() {
    ParseHint.Converted converted = hint(ParseHint.Converted.class);
    return converted == null ? null : converted.function();
  }

  /** Returns whether a {@code @Trimmed} or a {@code @ParseWith} stands here or further in. */
  public boolean hasOwnParseHint() {
    return all()
        .anyMatch(
            place -> {
              UserFunction converter = place.converter();
              return place.has(ParseHint.Flag.TRIMMED)
                  || (converter != null && converter.jacksonAnnotation() == null);
            });
  }

  /** Returns this place with a further hint, which replaces the converter if it is one. */
  public TypeShape plus(ParseHint hint) {
    Stream<ParseHint> kept =
        hints.stream()
            .filter(
                old ->
                    !(old instanceof ParseHint.Converted && hint instanceof ParseHint.Converted));
    return new TypeShape(
        type, where, presence, constraints, content, Stream.concat(kept, Stream.of(hint)).toList());
  }

  /** Returns this shape and all inside it, with those that their converters read. */
  public Stream<TypeShape> allWithSources() {
    return all()
        .flatMap(
            shape -> {
              UserFunction converter = shape.converter();
              return converter == null
                  ? Stream.of(shape)
                  : Stream.concat(Stream.of(shape), converter.source().allWithSources());
            });
  }

  /** Returns the shapes directly inside this one. */
  public List<TypeShape> children() {
    return content.children();
  }

  /** Returns this shape and all inside it, depth first. */
  public Stream<TypeShape> all() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(TypeShape::all));
  }

  /** Returns the constraints that are fit to be checked. */
  public List<Constraint> usableConstraints() {
    return constraints.stream().filter(Constraint::isValid).toList();
  }

  /** Returns whether null is a mismatch that this place reports itself. */
  public boolean refusesNull() {
    // What null means for a type variable is up to its argument, unless this place insists.
    boolean delegates =
        content instanceof Content.Parameter && presence.requiredAnnotation() == null;
    return !type.isPrimitive() && !presence.optional() && !delegates;
  }

  /** Returns this place once for each group, with only the constraints that the group checks. */
  public Stream<TypeShape> byGroup() {
    return Stream.concat(
            Stream.of(Constraint.DEFAULT_GROUP),
            constraints.stream().flatMap(constraint -> constraint.groups().stream()))
        .distinct()
        .map(
            group ->
                new TypeShape(
                    type,
                    where,
                    presence,
                    constraints.stream().filter(constraint -> constraint.isIn(group)).toList(),
                    content));
  }

  /** Returns the constraints that report null here, where the place itself does not. */
  public List<Constraint> constraintsAgainstNull() {
    return refusesNull() || presence.requiredAnnotation() != null
        ? List.of()
        : usableConstraints().stream()
            .filter(
                constraint -> constraint.rule().refusesNull() || constraint.rule().asksAboutNull())
            .toList();
  }

  /**
   * Returns the user's message on a constraint that refuses null, to word the built-in null rule.
   */
  public @Nullable MessageTemplate nullTemplate() {
    if (!refusesNull() || presence.message() != null) {
      return null;
    }
    return usableConstraints().stream()
        .filter(constraint -> constraint.rule().refusesNull())
        // The message of @NotNull is about nothing else.
        .sorted(
            Comparator.comparing(
                constraint -> !(constraint.rule() instanceof Rule.JakartaNullness)))
        .map(Constraint::template)
        .filter(template -> template != null && !template.isUsual())
        .findFirst()
        .orElse(null);
  }

  /** Returns whether a value that is not null has anything to be checked for. */
  public boolean hasRules() {
    return !constraints.isEmpty() || content.hasRules();
  }

  /** Returns whether every value passes, null too. */
  public boolean acceptsAll() {
    return !refusesNull() && !hasRules();
  }

  /** Returns this place with other constraints and content. */
  public TypeShape with(List<Constraint> others, Content content) {
    return new TypeShape(type, where, presence, List.copyOf(others), content, hints);
  }
}
