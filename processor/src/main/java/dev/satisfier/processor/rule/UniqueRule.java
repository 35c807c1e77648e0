package dev.satisfier.processor.rule;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.Unique;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Rules;
import java.util.List;
import java.util.regex.Pattern;

/** {@code @Unique}. */
record UniqueRule(boolean recurses, boolean holdsArgument) implements Rule {
  static final Definition UNIQUE =
      Definition.of(
              Unique.class,
              "collections and arrays",
              type -> type.is(ValueType.Category.COLLECTION) || type.is(ValueType.Category.ARRAY),
              UniqueRule::create)
          .meaningArray();

  // A set of other things can hold two that are equal by value, such as 1.0 and 1.00.
  private static final Pattern SET_OF_EXACT_VALUES =
      Pattern.compile(
          "(Hash|LinkedHash)?Set<(String|Integer|Long|Short|Byte|Character|Boolean|UUID)>|EnumSet<.*");

  private static Rule create(Use use, ValueType type, List<Problem> problems) {
    if (type.className().startsWith("java.util.")
        && SET_OF_EXACT_VALUES.matcher(type.text()).matches()) {
      problems.add(
          Tag.NEVER_FAILS.at(
              use.site(), use.text() + " holds for every " + type.text() + ".", "Remove it."));
    }
    return new UniqueRule(type.recurses(), type.mentionsVariable());
  }

  @Override
  public CodeBlock holds(Subject subject) {
    return holdsArgument
        ? CodeBlock.of(
            "$T.isUniqueAmongArguments($L, $L)", Rules.class, subject.value(), subject.scope())
        : CodeBlock.of("$T.isUnique($L, $L)", Rules.class, subject.value(), owner(subject));
  }

  @Override
  public CodeBlock explain(Subject subject) {
    return holdsArgument
        ? CodeBlock.of("uniqueAmongArguments($L)", subject.value())
        : CodeBlock.of("unique($L, $L)", subject.value(), owner(subject));
  }

  @Override
  public Reason reason() {
    return Reason.of("unique");
  }

  @Override
  public boolean usesScope() {
    return holdsArgument;
  }

  private CodeBlock owner(Subject subject) {
    return recurses ? subject.owner() : CodeBlock.of("null");
  }
}
