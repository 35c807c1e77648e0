package dev.satisfier.processor.rule;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.satisfier.annotation.NoneOf;
import dev.satisfier.annotation.OneOf;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Quoted;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code @OneOf} and {@code @NoneOf}. */
record ChoiceRule(ValueType type, List<Object> listed, Set<Object> keys, boolean allows)
    implements Rule {
  static final Definition ONE_OF = define(OneOf.class, true);
  static final Definition NONE_OF = define(NoneOf.class, false);

  // Up to here a chain of equals is quicker than hashing the text.
  private static final int MAX_CHAINED = 8;
  // Far longer lists would overflow the compiler's stack, or the size of a method.
  private static final int MAX_SPELT_OUT = 64;

  private static Definition define(Class<?> annotation, boolean allows) {
    return Definition.of(
        annotation,
        "text, numbers and enums",
        type ->
            type.isText() || type.is(ValueType.Category.NUMBER) || type.is(ValueType.Category.ENUM),
        (use, type, problems) -> create(use, type, problems, allows));
  }

  private static @Nullable Rule create(
      Use use, ValueType type, List<Problem> problems, boolean allows) {
    Site site = use.site().attribute("value");
    List<Object> listed = new ArrayList<>();
    Set<Object> keys = new HashSet<>();
    for (String text : use.list("value", String.class)) {
      Object value = Literals.parse(type, text);
      if (value == null || (value instanceof BigDecimal number && !type.number().holds(number))) {
        boolean isEnum = type.is(ValueType.Category.ENUM);
        problems.add(
            (isEnum ? Tag.UNKNOWN_CONSTANT : Tag.INVALID_CHOICE)
                .at(
                    site,
                    use.title()
                        + " lists "
                        + ValueText.of(text)
                        + ", which is not "
                        + (isEnum ? "a constant of " + type.text() : type.described())
                        + ".",
                    Literals.advice(type, text)));
      } else if (keys.add(keyOf(value))) {
        listed.add(value);
      }
    }
    if (!problems.isEmpty()) {
      return null;
    }
    boolean listsAll = type.is(ValueType.Category.ENUM) && listed.size() == type.constants().size();
    if (allows ? listed.isEmpty() : listsAll) {
      problems.add(
          Tag.CONTRADICTION.at(
              site,
              "No value can satisfy " + use.text() + ".",
              allows ? "List at least one choice." : "Leave at least one constant out."));
      return null;
    }
    if (allows ? listsAll : listed.isEmpty()) {
      problems.add(
          Tag.NEVER_FAILS.at(
              site,
              use.text() + " holds for every " + type.text() + ".",
              "Change the list, or remove it."));
    }
    return new ChoiceRule(type, List.copyOf(listed), Set.copyOf(keys), allows);
  }

  private static Object keyOf(Object value) {
    return value instanceof Number number ? Numbers.canonical(number) : value;
  }

  @Override
  public CodeBlock holds(Subject subject) {
    if (listed.isEmpty()) {
      return CodeBlock.of("true");
    }
    if (listed.size() > MAX_SPELT_OUT) {
      CodeBlock value =
          CodeBlock.of(type.is(ValueType.Category.ENUM) ? "$L.name()" : "$L", subject.value());
      return CodeBlock.of(
          "$L$L", allows ? "" : "!", ChoiceTable.of(type).has(subject, listed, value));
    }
    if (type.isString() && listed.size() > MAX_CHAINED) {
      CodeBlock texts =
          listed.stream().map(text -> Quoted.of((String) text)).collect(CodeBlock.joining(",$W"));
      // Set.of probes slowly, and a HashSet does not.
      CodeBlock set =
          subject.constant(
              "CHOICES",
              ParameterizedTypeName.get(Set.class, String.class),
              CodeBlock.of("new $T<>($T.of($L))", HashSet.class, List.class, texts));
      return CodeBlock.of("$L$L.contains($L)", allows ? "" : "!", set, subject.value());
    }
    List<CodeBlock> tests = new ArrayList<>();
    for (Object choice : listed) {
      tests.add(isChoice(subject, choice, "CHOICE_" + (tests.size() + 1)));
    }
    CodeBlock any = CodeBlock.join(tests, "$W|| ");
    if (type.is(ValueType.Category.NUMBER) && type.number() == NumberType.OTHER) {
      any = Literals.unlessNaN(subject, type.number(), CodeBlock.of("($L)", any));
    }
    return allows && tests.size() == 1 ? any : CodeBlock.of("$L($L)", allows ? "" : "!", any);
  }

  private CodeBlock isChoice(Subject subject, Object choice, String role) {
    if (choice instanceof BigDecimal exact) {
      NumberType number = type.number();
      return Literals.compare(
          subject, number, "==", number.isFloating() ? number.nearest(exact) : exact, role);
    } else if (type.is(ValueType.Category.ENUM)) {
      return type.name() instanceof ClassName name
          ? CodeBlock.of("$L == $T.$N", subject.value(), name, choice)
          : CodeBlock.of("$L.name().equals($S)", subject.value(), choice);
    }
    return type.isString()
        ? CodeBlock.of("$L.equals($L)", subject.value(), Quoted.of((String) choice))
        : CodeBlock.of("$L.contentEquals($L)", Quoted.of((String) choice), subject.value());
  }

  @Override
  public Reason reason() {
    return Reason.of(
        allows ? "oneOf" : "noneOf",
        ValueText.join(listed.stream().map(value -> Literals.show(type, value)).toList()));
  }

  @Override
  public boolean refuses(Object value) {
    return allows != keys.contains(keyOf(value));
  }

  @Override
  public List<Object> choices() {
    return allows ? listed : List.of();
  }
}
