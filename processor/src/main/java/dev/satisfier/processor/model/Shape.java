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
public record Shape(
    ValueType type, String where, Presence presence, List<Constraint> constraints, Inside inside) {

  /** Returns the shapes directly inside this one. */
  public List<Shape> children() {
    return inside.children();
  }

  /** Returns this shape and all inside it, depth first. */
  public Stream<Shape> all() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Shape::all));
  }

  /** Returns the constraints that are fit to be checked. */
  public List<Constraint> valid() {
    return constraints.stream().filter(Constraint::isValid).toList();
  }

  /** Returns whether null is a mismatch that this place reports itself. */
  public boolean refusesNull() {
    // What null means for a type variable is up to its argument, unless this place insists.
    boolean delegates = inside instanceof Inside.Parameter && presence.insisted() == null;
    return !type.isPrimitive() && !presence.optional() && !delegates;
  }

  /** Returns this place once for each group, with only the constraints that the group checks. */
  public Stream<Shape> byGroup() {
    return Stream.concat(
            Stream.of(Constraint.DEFAULT_GROUP),
            constraints.stream().flatMap(constraint -> constraint.groups().stream()))
        .distinct()
        .map(
            group ->
                new Shape(
                    type,
                    where,
                    presence,
                    constraints.stream().filter(constraint -> constraint.isIn(group)).toList(),
                    inside));
  }

  /** Returns the constraints that report null here, where the place itself does not. */
  public List<Constraint> againstNull() {
    return refusesNull() || presence.insisted() != null
        ? List.of()
        : valid().stream().filter(constraint -> constraint.rule().refusesNull()).toList();
  }

  /** Returns the user's own message for null on a constraint that the null rule comes before. */
  public @Nullable Template nullTemplate() {
    if (!refusesNull() || presence.message() != null) {
      return null;
    }
    return valid().stream()
        .filter(constraint -> constraint.rule().refusesNull())
        // The message of @NotNull is about nothing else.
        .sorted(
            Comparator.comparing(constraint -> !constraint.rule().reason().key().equals("notNull")))
        .map(Constraint::template)
        .filter(template -> template != null && !template.isUsual())
        .findFirst()
        .orElse(null);
  }

  /** Returns whether a value that is not null has anything to be checked for. */
  public boolean hasRules() {
    return !constraints.isEmpty() || inside.hasRules();
  }

  /** Returns whether every value passes, null too. */
  public boolean acceptsAll() {
    return !refusesNull() && !hasRules();
  }
}
