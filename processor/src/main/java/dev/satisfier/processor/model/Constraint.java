package dev.satisfier.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An annotation at one place, and what its definition made of it.
 *
 * @param made the rule, or null if the annotation does not apply there or is invalid
 * @param groups it is checked when one of these is chosen, or always if there are none
 * @param template its message, if that is a template and not the plain text of its use
 */
public record Constraint(
    Use use,
    Definition definition,
    @Nullable Rule made,
    List<Problem> problems,
    List<ClassName> groups,
    @Nullable Template template) {
  /** The group that is checked when none is chosen. */
  public static final ClassName DEFAULT_GROUP =
      ClassName.get("jakarta.validation.groups", "Default");

  public Constraint(Use use, Definition definition, @Nullable Rule made, List<Problem> problems) {
    this(use, definition, made, problems, List.of(), null);
  }

  public boolean isValid() {
    return made != null;
  }

  /** Returns the rule of a valid constraint. */
  public Rule rule() {
    return Objects.requireNonNull(made);
  }

  /** Returns whether it is checked when the group is chosen. */
  public boolean isIn(ClassName group) {
    return groups.isEmpty() || groups.contains(group);
  }
}
