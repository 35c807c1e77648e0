package dev.satisfier.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Keeps a constraint that has groups from being checked when none of them is chosen. */
final class Guards {
  private static final CodeBlock TRUE = CodeBlock.of("true");
  private static final CodeBlock FALSE = CodeBlock.of("false");

  private Guards() {}

  // (!scope.inDefaultGroup() || (Jakarta.isNotBlank(name) && name.length() <= 40))
  static List<CodeBlock> conditions(
      List<Constraint> constraints, Function<Constraint, CodeBlock> holds) {
    Map<List<ClassName>, List<CodeBlock>> byGroups = new LinkedHashMap<>();
    for (Constraint constraint : constraints) {
      CodeBlock condition = holds.apply(constraint);
      if (!condition.equals(TRUE)) {
        byGroups.computeIfAbsent(constraint.groups(), unused -> new ArrayList<>()).add(condition);
      }
    }
    List<CodeBlock> conditions = new ArrayList<>();
    byGroups.forEach(
        (groups, own) ->
            conditions.addAll(groups.isEmpty() ? own : List.of(unlessSkipped(groups, own))));
    return conditions;
  }

  /** Returns the conditions under which null passes the constraints of a place. */
  static List<CodeBlock> whenNull(Shape shape) {
    return conditions(shape.againstNull(), constraint -> FALSE);
  }

  // if (report.scope().inGroup(Create.class)) report.check(...)
  static CodeBlock guarded(Constraint constraint, CodeBlock scope, CodeBlock statement) {
    return constraint.groups().isEmpty()
        ? statement
        : CodeBlock.of("if ($L)$W$L", chosen(constraint.groups(), scope), statement);
  }

  private static CodeBlock unlessSkipped(List<ClassName> groups, List<CodeBlock> conditions) {
    CodeBlock skipped =
        CodeBlock.of(groups.size() == 1 ? "!$L" : "!($L)", chosen(groups, CodeBlock.of("scope")));
    if (conditions.contains(FALSE)) {
      return skipped;
    }
    CodeBlock all = CodeBlock.join(conditions, "$W&& ");
    return CodeBlock.of(
        all.toString().contains("&&") ? "($L$W|| ($L))" : "($L$W|| $L)", skipped, all);
  }

  private static CodeBlock chosen(List<ClassName> groups, CodeBlock scope) {
    return groups.stream()
        .map(
            group ->
                group.equals(Constraint.DEFAULT_GROUP)
                    ? CodeBlock.of("$L.inDefaultGroup()", scope)
                    : CodeBlock.of("$L.inGroup($T.class)", scope, group))
        .collect(CodeBlock.joining(" || "));
  }
}
