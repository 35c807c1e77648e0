package dev.satisfier.blackbox.shapes.random;

import java.util.List;

/** The type of a place in a random record. */
sealed interface Type {
  /** A type without parts, and the values to draw from. */
  record Scalar(Class<?> type, List<?> values) implements Type {}

  /** An array, or else the {@code java.util} type of that name. */
  record Sequence(String kind, Place element, boolean wildcard) implements Type {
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
}
