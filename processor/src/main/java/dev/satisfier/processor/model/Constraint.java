package dev.satisfier.processor.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A constraint annotation at one place, and the rule that it states.
 *
 * @param kind for a composed constraint, the kind of its first part that does not fit the type, or
 *     else of its first part
 * @param stated the rule, or null if the annotation does not apply to the type or its attributes
 *     cannot be read
 * @param groups it is checked when one of these is chosen, or always if there are none
 * @param template its message, if that is a template and not plain text
 */
public record Constraint(
    AnnotationUse use,
    ConstraintKind kind,
    @Nullable Rule stated,
    List<ClassRef> groups,
    @Nullable MessageTemplate template) {
  /** The group that is checked when none is chosen. */
  public static final ClassRef DEFAULT_GROUP = ClassRef.of("jakarta.validation.groups", "Default");

  public Constraint(AnnotationUse use, ConstraintKind kind, @Nullable Rule stated) {
    this(use, kind, stated, List.of(), null);
  }

  /** Returns whether it states a rule, with every part if it is composed. */
  public boolean isValid() {
    return stated instanceof Rule.Composed composed
        ? composed.parts().stream().allMatch(Constraint::isValid)
        : stated != null;
  }

  /** Returns the rule of a valid constraint. */
  public Rule rule() {
    return Objects.requireNonNull(stated);
  }

  /** Returns whether it is checked when the group is chosen. */
  public boolean isIn(ClassRef group) {
    return groups.isEmpty() || groups.contains(group);
  }
}
