package dev.satisfier.annotation;

/** How {@code parse} spells a component's name as a key. The styles match Jackson's strategies. */
public enum KeyStyle {
  /** {@code firstName} stays as it is. */
  AS_DECLARED,
  /** {@code first_name}. */
  SNAKE_CASE,
  /** {@code first-name}. */
  KEBAB_CASE,
  /** {@code FirstName}. */
  UPPER_CAMEL_CASE,
  /** {@code FIRST_NAME}. */
  UPPER_SNAKE_CASE
}
