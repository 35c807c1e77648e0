package dev.satisfier.processor.rule;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.NamedClass;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** {@code @Satisfies}. */
record PredicateRule(NamedClass predicate) implements Rule {
  static final Definition SATISFIES =
      Definition.of(Satisfies.class, "anything", type -> true, PredicateRule::create);

  private static @Nullable Rule create(Use use, ValueType type, List<Problem> problems) {
    NamedClass predicate = (NamedClass) use.value("value");
    Site site = use.site().attribute("value");
    String name = predicate.simpleName();
    String wanted =
        "Predicate<"
            + (type.isPrimitive() ? ((ClassName) type.name().box()).simpleName() : type.text())
            + ">";
    if (predicate.tests() == null) {
      problems.add(
          Tag.INVALID_PREDICATE.at(
              site,
              name + " is neither a Predicate nor an Expectation.",
              "Let it implement " + wanted + "."));
    } else if (!predicate.takesValue()) {
      String hint = hint(use, predicate, type);
      problems.add(
          Tag.INVALID_PREDICATE.at(
              site,
              name + " tests " + predicate.tests() + ", but the value is " + type.described() + ".",
              "Name a " + wanted + "." + hint));
    } else if (predicate.hiddenType() != null) {
      problems.add(
          Tag.INACCESSIBLE.at(
              site,
              name
                  + " tests "
                  + predicate.hiddenType()
                  + ", which is private or otherwise hidden, so a satisfier cannot name it.",
              "Make it, and each type around it, at least package-private."));
    } else if (predicate.obstacle() != null) {
      problems.add(
          Tag.INVALID_PREDICATE.at(
              site,
              name + " cannot be made with new " + name + "(): " + predicate.obstacle() + ".",
              "Name a top-level or static class that is not abstract, with a constructor that the record's package can call without arguments or checked exceptions."));
    }
    return problems.isEmpty() ? new PredicateRule(predicate) : null;
  }

  private static String hint(Use use, NamedClass predicate, ValueType type) {
    String tests = String.valueOf(predicate.tests());
    if (tests.endsWith("[]")) {
      return "\nTo check a whole array, write "
          + tests.substring(0, tests.length() - 2)
          + " "
          + use.source()
          + " [].";
    }
    return type.is(ValueType.Category.COLLECTION) && type.text().endsWith("<" + tests + ">")
        ? "\nTo check each element, write "
            + type.text().replace("<" + tests, "<" + use.source() + " " + tests)
            + "."
        : "";
  }

  @Override
  public CodeBlock holds(Subject subject) {
    return CodeBlock.of("$L.test($L)", instance(subject), subject.value());
  }

  @Override
  public CodeBlock explain(Subject subject) {
    return CodeBlock.of(
        "satisfies($L, $L, $S)", subject.value(), instance(subject), predicate.simpleName());
  }

  @Override
  public Reason reason() {
    return Reason.of("satisfies", predicate.simpleName());
  }

  /** A generic predicate is used raw, since no one type argument need fit all of its uses. */
  private CodeBlock instance(Subject subject) {
    return subject.constant(
        "PREDICATE",
        predicate.needsCast() ? ClassName.get(Predicate.class) : predicate.type(),
        CodeBlock.of("new $T()", predicate.type()));
  }
}
