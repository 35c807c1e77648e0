package dev.satisfier.processor.model;

import java.util.List;
import java.util.stream.Stream;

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

  /** Returns whether a value that is not null has anything to be checked for. */
  public boolean hasRules() {
    return !constraints.isEmpty() || inside.hasRules();
  }

  /** Returns whether every value passes, null too. */
  public boolean acceptsAll() {
    return !refusesNull() && !hasRules();
  }
}
