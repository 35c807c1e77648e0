package dev.satisfier.processor.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An annotation at one place, and what its definition made of it.
 *
 * @param made the rule, or null if the annotation does not apply there or is invalid
 */
public record Constraint(
    Use use, Definition definition, @Nullable Rule made, List<Problem> problems) {
  public boolean isValid() {
    return made != null;
  }

  /** Returns the rule of a valid constraint. */
  public Rule rule() {
    return Objects.requireNonNull(made);
  }
}
