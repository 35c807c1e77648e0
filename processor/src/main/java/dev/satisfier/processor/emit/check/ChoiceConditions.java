package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.processor.emit.source.Condition;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.emit.source.StringLiterals;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Choices;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the look-up of a value among choices: as comparisons, in a set or in a sorted table, by
 * their number.
 */
final class ChoiceConditions {
  // Up to here a chain of equals is quicker than hashing the text.
  private static final int MAX_CHAINED = 8;

  // Far longer lists would overflow the compiler's stack, or the size of a method.
  private static final int MAX_SPELT_OUT = 64;

  // A constant holds 65,535 bytes, and a char takes up to three.
  private static final int CHUNK = 20_000;

  private final RuleMembers members;
  private final ValueType type;
  private final CodeBlock value;
  private final NumberConditions numbers;

  ChoiceConditions(RuleMembers members, ValueType type) {
    this.members = members;
    this.type = type;
    this.value = members.place().value();
    this.numbers = new NumberConditions(members, type);
  }

  Condition isAmong(List<Object> choices) {
    if (choices.size() > MAX_SPELT_OUT) {
      return isInTable(choices);
    }
    if (type.isString() && choices.size() > MAX_CHAINED) {
      CodeBlock texts =
          choices.stream()
              .map(text -> StringLiterals.of((String) text))
              .collect(CodeBlock.joining(",$W"));
      // Set.of probes slowly, and a HashSet does not.
      CodeBlock set =
          members.constant(
              "CHOICES",
              ParameterizedTypeName.get(Set.class, String.class),
              CodeBlock.of("new $T<>($T.of($L))", HashSet.class, List.class, texts));
      return Condition.of("$L.contains($L)", set, value);
    }
    Condition any =
        Condition.any(
            IntStream.range(0, choices.size())
                .mapToObj(i -> is(choices.get(i), "CHOICE_" + (i + 1)))
                .toList());
    return type.is(ValueType.Category.NUMBER) ? numbers.unlessNaN(any) : any;
  }

  private Condition is(Object choice, String role) {
    if (choice instanceof BigDecimal exact) {
      return numbers.compare(
          "==", type.number().isFloating() ? type.number().nearest(exact) : exact, role);
    } else if (type.is(ValueType.Category.ENUM)) {
      return type.name() instanceof ClassRef name
          ? Condition.compare(value, "==", CodeBlock.of("$T.$N", JavaTypes.of(name), choice))
          : Condition.of("$L.name().equals($S)", value, choice);
    }
    CodeBlock text = StringLiterals.of((String) choice);
    return type.isString()
        ? Condition.of("$L.equals($L)", value, text)
        : Condition.of("$L.contentEquals($L)", text, value);
  }

  private Condition isInTable(List<Object> choices) {
    NumberType number = type.number();
    if (!type.is(ValueType.Category.NUMBER)) {
      return isInTable("texts", String.class, choices.stream().map(Object::toString));
    }
    Stream<BigDecimal> exact = choices.stream().map(BigDecimal.class::cast);
    if (number.isFixed()) {
      return isInTable("longs", long.class, exact.map(choice -> Long.toString(choice.longValue())));
    }
    return number.isFloating()
        ? isInTable(
            "doubles",
            double.class,
            exact.map(choice -> Numbers.text(number.nearest(choice).doubleValue())))
        : isInTable("decimals", BigDecimal.class, exact.map(Object::toString));
  }

  // Choices.has(CODE_CHOICES, code)
  private Condition isInTable(String factory, Class<?> element, Stream<String> spellings) {
    String packed = spellings.map(text -> text.length() + ":" + text).collect(Collectors.joining());
    List<CodeBlock> chunks = new ArrayList<>();
    for (int at = 0; at < packed.length(); at += CHUNK) {
      chunks.add(StringLiterals.of(packed.substring(at, Math.min(packed.length(), at + CHUNK))));
    }
    CodeBlock table =
        members.constant(
            "CHOICES",
            ArrayTypeName.of(element),
            CodeBlock.of("$T.$L($L)", Choices.class, factory, CodeBlock.join(chunks, ",$W")));
    return Condition.of(
        "$T.has($L, $L$L)",
        Choices.class,
        table,
        value,
        type.is(ValueType.Category.ENUM) ? ".name()" : "");
  }
}
