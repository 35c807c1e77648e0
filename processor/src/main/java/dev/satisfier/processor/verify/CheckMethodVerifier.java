package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.Spelling;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.diagnostic.Advice;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.CheckMethod;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a {@code @Check} method can be called and that its path exists. */
final class CheckMethodVerifier {
  private CheckMethodVerifier() {}

  static List<Diagnostic> diagnostics(CheckMethod check, TypeModel type) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    String flaw = flaw(check);
    if (flaw != null) {
      diagnostics.add(Message.CHECK_NOT_CALLABLE.at(check.use().site(), check.method(), flaw));
    }
    List<String> names = type.components().stream().map(Property::name).toList();
    if (!check.path().isEmpty() && !names.contains(check.path())) {
      String near = Spelling.suggest(check.path(), names);
      diagnostics.add(
          Message.CHECK_PATH_UNKNOWN.at(
              check.use().site().attribute("path"),
              ValueText.of(check.path()),
              type.type().simpleName(),
              near != null
                  ? Advice.DID_YOU_MEAN.text(near)
                  : Advice.NAME_A_COMPONENT.text(ValueText.join(names))));
    }
    return diagnostics;
  }

  private static @Nullable String flaw(CheckMethod check) {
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
