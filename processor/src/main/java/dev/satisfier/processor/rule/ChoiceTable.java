package dev.satisfier.processor.rule;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.Quoted;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Choices;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes the look-up in a list of choices that is too long to spell as an expression. */
record ChoiceTable(String factory, Class<?> element, Function<Object, String> spelling) {
  // A constant holds 65,535 bytes, and a char takes up to three.
  private static final int CHUNK = 20_000;

  static ChoiceTable of(ValueType type) {
    NumberType number = type.number();
    if (!type.is(ValueType.Category.NUMBER)) {
      return new ChoiceTable("texts", String.class, Object::toString);
    } else if (number.isFixed()) {
      return new ChoiceTable(
          "longs", long.class, choice -> Long.toString(((BigDecimal) choice).longValue()));
    } else if (number.isFloating()) {
      return new ChoiceTable(
          "doubles",
          double.class,
          choice -> Numbers.text(number.nearest((BigDecimal) choice).doubleValue()));
    }
    return new ChoiceTable("decimals", BigDecimal.class, Object::toString);
  }

  // Choices.has(CODE_CHOICES, code)
  CodeBlock has(Subject subject, List<Object> choices, CodeBlock value) {
    StringBuilder packed = new StringBuilder();
    choices.stream()
        .map(spelling)
        .forEach(text -> packed.append(text.length()).append(':').append(text));
    List<CodeBlock> chunks = new ArrayList<>();
    for (int at = 0; at < packed.length(); at += CHUNK) {
      chunks.add(Quoted.of(packed.substring(at, Math.min(packed.length(), at + CHUNK))));
    }
    CodeBlock table =
        subject.constant(
            "CHOICES",
            ArrayTypeName.of(element),
            CodeBlock.of("$T.$L($L)", Choices.class, factory, CodeBlock.join(chunks, ",$W")));
    return CodeBlock.of("$T.has($L, $L)", Choices.class, table, value);
  }
}
