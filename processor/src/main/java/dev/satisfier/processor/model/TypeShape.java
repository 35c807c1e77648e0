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
    Content content) {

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
            .filter(constraint -> constraint.rule().refusesNull())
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
    return new TypeShape(type, where, presence, List.copyOf(others), content);
  }
}
