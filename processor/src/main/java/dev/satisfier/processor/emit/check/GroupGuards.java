package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.processor.emit.source.Condition;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Constraint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Keeps a constraint that has groups from being checked when none of them is chosen. */
final class GroupGuards {
  private GroupGuards() {}

  // !scope.inDefaultGroup() || (Jakarta.isNotBlank(name) && name.length() <= 40)
  static Condition all(List<Constraint> constraints, Function<Constraint, Condition> holds) {
    Map<List<ClassRef>, List<Condition>> byGroups = new LinkedHashMap<>();
    constraints.forEach(
        constraint ->
            byGroups
                .computeIfAbsent(constraint.groups(), unused -> new ArrayList<>())
                .add(holds.apply(constraint)));
    List<Condition> conditions = new ArrayList<>();
    byGroups.forEach(
        (groups, own) -> conditions.add(chosen(groups, "scope").negate().or(Condition.all(own))));
    return Condition.all(conditions);
  }

  // if (report.scope().inGroup(Create.class)) report.check(...)
  static CodeBlock guarded(Constraint constraint, CodeBlock statement) {
    return constraint.groups().isEmpty()
        ? statement
        : CodeBlock.of(
            "if ($L)$W$L", chosen(constraint.groups(), "report.scope()").code(), statement);
  }

  private static Condition chosen(List<ClassRef> groups, String scope) {
    return groups.isEmpty()
        ? Condition.always()
        : Condition.any(
            groups.stream()
                .map(
                    group ->
                        group.equals(Constraint.DEFAULT_GROUP)
                            ? Condition.of("$L.inDefaultGroup()", scope)
                            : Condition.of("$L.inGroup($T.class)", scope, JavaTypes.of(group)))
                .toList());
  }
}
