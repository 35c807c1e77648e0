package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.ClassName;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Template;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A Jakarta constraint as it was written, before it meets a type.
 *
 * @param parts the built-in constraints behind one that is reported as a single violation
 */
public record Written(Use use, List<ClassName> groups, List<Use> parts) {
  private static final Set<String> NOT_PARAMETERS = Set.of("message", "groups", "payload");

  /** Returns the constraint on a value of the type. */
  public Constraint on(ValueType type) {
    Definition definition =
        parts.isEmpty()
            ? Objects.requireNonNull(BuiltIns.of(use.name()))
            : SingleViolation.define(use, parts, type);
    Constraint plain = definition.apply(use, type);
    List<Problem> problems = new ArrayList<>(plain.problems());
    Template template = null;
    if (use.values().get("message") instanceof String message) {
      template = new Template(message, parameters());
      if (hasExpression(template)) {
        problems.add(
            Tag.EXPRESSION_LANGUAGE.at(
                use.site().attribute("message"),
                "The message of "
                    + use.text()
                    + " has an expression, ${...}, which needs an interpreter at run time.",
                "Write plain text with attributes in braces, such as {min}. The value itself is Mismatch.actual()."));
      }
    }
    return new Constraint(use, definition, plain.made(), List.copyOf(problems), groups, template);
  }

  private SortedMap<String, String> parameters() {
    SortedMap<String, String> parameters = new TreeMap<>();
    use.values().forEach((name, value) -> parameters.put(name, value.toString()));
    parameters.keySet().removeAll(NOT_PARAMETERS);
    return parameters;
  }

  /** An attribute comes first, so "${value}" is a dollar sign and a parameter. */
  private static boolean hasExpression(Template template) {
    String text = template.text();
    int i = 0;
    while (i < text.length()) {
      int close = text.startsWith("${", i) ? text.indexOf('}', i) : -1;
      if (close >= 0 && !template.parameters().containsKey(text.substring(i + 2, close))) {
        return true;
      }
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return false;
  }
}
