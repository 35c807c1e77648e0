package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.Spelling;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Invariant;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Target;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a {@code @Check} method can be called and that its path exists. */
final class Invariants {
  private Invariants() {}

  static List<Problem> problems(Invariant check, Target target) {
    List<Problem> problems = new ArrayList<>();
    String flaw = flaw(check);
    if (flaw != null) {
      problems.add(
          Tag.INVALID_CHECK.at(
              check.use().site(),
              "@Check needs a boolean method of the record without parameters, but "
                  + check.method()
                  + " "
                  + flaw
                  + ".",
              "Declare it as: @Check boolean " + check.method() + "() { ... }"));
    }
    List<String> names = target.components().stream().map(Component::name).toList();
    if (!check.path().isEmpty() && !names.contains(check.path())) {
      String near = Spelling.suggest(check.path(), names);
      problems.add(
          Tag.INVALID_CHECK.at(
              check.use().site().attribute("path"),
              "The path "
                  + ValueText.of(check.path())
                  + " names no component of "
                  + target.type().simpleName()
                  + ".",
              near != null
                  ? "Did you mean \"" + near + "\"?"
                  : "Name one of its components ("
                      + ValueText.join(names)
                      + "), or leave the path out to report at the record."));
    }
    return problems;
  }

  private static @Nullable String flaw(Invariant check) {
    if (!check.returnsBoolean()) {
      return "does not return boolean";
    } else if (check.hasParameters()) {
      return "has parameters";
    } else if (check.isStatic()) {
      return "is static";
    } else if (check.isPrivate()) {
      return "is private, so the satisfier cannot call it";
    }
    return check.throwsChecked() ? "throws a checked exception" : null;
  }
}
