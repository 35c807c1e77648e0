package dev.satisfier.processor.read.jakarta;

import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.ConstraintKind;
import dev.satisfier.processor.model.MessageTemplate;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.read.annotations.RuleReader;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A Jakarta constraint as it was written, before it meets a type.
 *
 * @param parts the constraints behind one that is reported as a single violation
 * @param validated its rule, if a {@code ConstraintValidator} checks it
 */
public record JakartaConstraint(
    AnnotationUse use,
    List<ClassRef> groups,
    List<JakartaConstraint> parts,
    Rule.@Nullable Validated validated) {
  private static final Set<String> NOT_PARAMETERS = Set.of("message", "groups", "payload");

  /** Returns the constraint on a value of the type. */
  public Constraint on(ValueType type) {
    MessageTemplate template =
        use.values().get("message") instanceof String message
            ? new MessageTemplate(message, parameters())
            : null;
    if (validated != null) {
      return new Constraint(use, ConstraintKind.JAKARTA_VALIDATOR, validated, groups, template);
    } else if (parts.isEmpty()) {
      Constraint plain = RuleReader.read(use, type);
      return new Constraint(use, plain.kind(), plain.stated(), groups, template);
    }
    List<Constraint> read =
        parts.stream()
            .map(part -> part.on(type))
            .map(part -> new Constraint(part.use(), part.kind(), part.stated()))
            .toList();
    ConstraintKind telling =
        read.stream()
            .map(Constraint::kind)
            .filter(kind -> !kind.applicability().includes(type))
            .findFirst()
            .orElse(read.get(0).kind());
    return new Constraint(use, telling, new Rule.Composed(use.code(), read), groups, template);
  }

  private SortedMap<String, String> parameters() {
    SortedMap<String, String> parameters = new TreeMap<>();
    use.values().forEach((name, value) -> parameters.put(name, value.toString()));
    parameters.keySet().removeAll(NOT_PARAMETERS);
    return parameters;
  }
}
