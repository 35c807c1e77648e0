package dev.satisfier.processor.verify;

import dev.satisfier.annotation.Unique;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.ValueType;
import java.util.List;
import java.util.Set;

/** Finds a least size that a container cannot reach, for want of different values to hold. */
final class Capacity {
  private static final Set<String> WITHOUT_REPEATS =
      Set.of("java.util.Set", "java.util.EnumSet", "java.util.Map", "java.util.EnumMap");

  private Capacity() {}

  static List<Problem> problems(Shape shape) {
    boolean isMap = shape.inside() instanceof Inside.Entries;
    if (!isMap && !(shape.inside() instanceof Inside.Elements)) {
      return List.of();
    }
    Shape member = shape.children().get(0);
    boolean unique =
        shape.valid().stream().anyMatch(each -> each.use().name().equals(Unique.class.getName()));
    // A set tells 1.0 from 1.00, so there only exact values can be counted.
    boolean exact = !member.type().is(ValueType.Category.NUMBER) && !member.type().isText();
    boolean distinct =
        unique
            || (WITHOUT_REPEATS.contains(shape.type().className())
                && (exact || member.type().isString() || member.type().number().isIntegral()));
    long values = valuesOf(member) + (member.presence().optional() ? 1 : 0);
    return shape.valid().stream()
        .filter(constraint -> distinct && constraint.rule().least() > values)
        .map(
            constraint ->
                Tag.CONTRADICTION.at(
                    constraint.use().site(),
                    "%s cannot hold for %s: its %s must differ, and only %s can."
                        .formatted(
                            constraint.use().text(),
                            shape.where(),
                            isMap ? "keys" : "elements",
                            values),
                    "Lower the least size, or allow more values."))
        .toList();
  }

  private static long valuesOf(Shape shape) {
    long count = Integer.MAX_VALUE;
    if (shape.type().is(ValueType.Category.ENUM)) {
      count = shape.type().constants().size();
    } else if (Set.of("boolean", "java.lang.Boolean").contains(shape.type().className())) {
      count = 2;
    }
    for (Constraint constraint : shape.valid()) {
      int choices = constraint.rule().choices().size();
      count = choices == 0 ? count : Math.min(count, choices);
    }
    return count;
  }
}
