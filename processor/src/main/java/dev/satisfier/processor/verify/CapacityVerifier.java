package dev.satisfier.processor.verify;

import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.Applicability;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import java.util.List;
import java.util.Set;

/** Finds a least size that a container cannot reach, for want of different values to hold. */
final class CapacityVerifier {
  private static final Set<String> WITHOUT_REPEATS =
      Set.of("java.util.Set", "java.util.EnumSet", "java.util.Map", "java.util.EnumMap");

  private CapacityVerifier() {}

  static List<Diagnostic> diagnostics(TypeShape shape) {
    boolean isMap = shape.content() instanceof Content.Entries;
    if (!isMap && !(shape.content() instanceof Content.Elements)) {
      return List.of();
    }
    TypeShape member = shape.children().get(0);
    boolean unique =
        shape.usableConstraints().stream().anyMatch(each -> each.rule() instanceof Rule.Unique);
    // A set tells 1.0 from 1.00, so there only exact values can be counted.
    boolean exact = !member.type().is(ValueType.Category.NUMBER) && !member.type().isText();
    boolean distinct =
        unique
            || (WITHOUT_REPEATS.contains(shape.type().className())
                && (exact || member.type().isString() || member.type().number().isIntegral()));
    long values = valuesOf(member) + (member.presence().optional() ? 1 : 0);
    return shape.usableConstraints().stream()
        .filter(
            constraint ->
                distinct && SizeBounds.of(constraint.rule(), shape.type()).least() > values)
        .map(
            constraint ->
                Message.TOO_FEW_VALUES.at(
                    constraint.use().site(),
                    constraint.use().text(),
                    shape.where(),
                    isMap ? "keys" : "elements",
                    values))
        .toList();
  }

  private static long valuesOf(TypeShape shape) {
    long count =
        shape.type().is(ValueType.Category.ENUM)
            ? shape.type().constants().size()
            : Applicability.BOOLEANS.includes(shape.type()) ? 2 : Integer.MAX_VALUE;
    for (Constraint constraint : shape.usableConstraints()) {
      if (constraint.rule() instanceof Rule.Choice choice
          && choice.allows()
          && !choice.values().isEmpty()) {
        count = Math.min(count, choice.values().size());
      }
    }
    return count;
  }
}
