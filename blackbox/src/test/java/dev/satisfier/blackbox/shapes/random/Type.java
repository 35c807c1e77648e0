package dev.satisfier.blackbox.shapes.random;

import java.util.List;
import java.util.function.UnaryOperator;

/** The type of a place in a random record. */
sealed interface Type {
  /** A type without parts, and the values to draw from. */
  record Scalar(Class<?> type, List<?> values) implements Type {}

  /** An array, or else the {@code java.util} type of that name. */
  record Sequence(String kind, Place element) implements Type {
    boolean isArray() {
      return kind.equals("array");
    }

    boolean isSet() {
      return kind.equals("Set");
    }
  }

  record Mapping(Place key, Place value) implements Type {}

  record Maybe(Place content) implements Type {}

  record Named(Declaration declaration, List<Place> arguments) implements Type {}

  record Variable(int index) implements Type {}

  /** Returns the places directly inside this type. */
  default List<Place> parts() {
    if (this instanceof Sequence sequence) {
      return List.of(sequence.element());
    } else if (this instanceof Mapping mapping) {
      return List.of(mapping.key(), mapping.value());
    } else if (this instanceof Maybe maybe) {
      return List.of(maybe.content());
    }
    return this instanceof Named named ? named.arguments() : List.of();
  }

  /** Returns this type with each of its parts replaced. */
  default Type map(UnaryOperator<Place> change) {
    List<Place> parts = parts().stream().map(change).toList();
    if (this instanceof Sequence sequence) {
      return new Sequence(sequence.kind(), parts.get(0));
    } else if (this instanceof Mapping) {
      return new Mapping(parts.get(0), parts.get(1));
    } else if (this instanceof Maybe) {
      return new Maybe(parts.get(0));
    }
    return this instanceof Named named ? new Named(named.declaration(), parts) : this;
  }
}
