package dev.satisfier.blackbox.shapes.random;

/** How a type argument is written. Its values are of the place's type, {@code X}, in every case. */
enum Wildcard {
  /** {@code X} */
  NONE,
  /** {@code ? extends X} */
  EXTENDS,
  /** {@code ? super X} */
  SUPER,
  /** {@code ?} */
  ANY,
  /** {@code ? extends Object} */
  OBJECT;

  /** Returns whether the declaration keeps the type of the values from the satisfier. */
  boolean hidesType() {
    return this != NONE && this != EXTENDS;
  }
}
