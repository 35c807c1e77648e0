package dev.satisfier.processor.emit.source;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/**
 * A boolean expression that can be negated and joined, and is written with no more brackets than a
 * reader wants.
 */
public sealed interface Condition {
  CodeBlock code();

  Condition negate();

  /** Takes an expression that {@code !} can stand before, such as a call. */
  static Condition of(String format, Object... arguments) {
    CodeBlock call = CodeBlock.of(format, arguments);
    return new Simple(call, CodeBlock.of("!$L", call));
  }

  static Condition of(boolean constant) {
    return new Junction(constant, List.of());
  }

  static Condition always() {
    return of(true);
  }

  static Condition never() {
    return of(false);
  }

  /** Compares two operands, each of which is code or a literal, and neither of which can be NaN. */
  static Condition compare(Object left, String operator, Object right) {
    String opposite =
        switch (operator) {
          case "==" -> "!=";
          case "!=" -> "==";
          case "<" -> ">=";
          case "<=" -> ">";
          case ">" -> "<=";
          default -> "<";
        };
    return new Simple(
        CodeBlock.of("$L $L $L", left, operator, right),
        CodeBlock.of("$L $L $L", left, opposite, right));
  }

  /** Compares operands that can be NaN, for which the opposite operator is not the negation. */
  static Condition compareFloating(Object left, String operator, Object right) {
    CodeBlock code = CodeBlock.of("$L $L $L", left, operator, right);
    return new Simple(code, CodeBlock.of("!($L)", code));
  }

  static Condition isNull(CodeBlock value) {
    return compare(value, "==", "null");
  }

  static Condition all(List<Condition> parts) {
    return join(true, parts);
  }

  static Condition any(List<Condition> parts) {
    return join(false, parts);
  }

  default Condition and(Condition other) {
    return all(List.of(this, other));
  }

  default Condition or(Condition other) {
    return any(List.of(this, other));
  }

  /** Like {@link #code}, with each part of a conjunction on a line of its own. */
  default CodeBlock lines() {
    return this instanceof Junction junction ? junction.joined("\n") : code();
  }

  private static Condition join(boolean isAnd, List<Condition> parts) {
    List<Condition> flat = new ArrayList<>();
    for (Condition part : parts) {
      if (part instanceof Junction junction && junction.isAnd == isAnd) {
        flat.addAll(junction.parts);
      } else if (part instanceof Junction junction && junction.parts.isEmpty()) {
        return part;
      } else {
        flat.add(part);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Junction(isAnd, flat);
  }

  /** An expression without {@code &&} or {@code ||} at its top. */
  record Simple(CodeBlock code, CodeBlock negated) implements Condition {
    @Override
    public Condition negate() {
      return new Simple(/* code= */ negated, /* negated= */ code);
    }
  }

  /** All of some conditions, or any of them. With none, it is a constant. */
  record Junction(boolean isAnd, List<Condition> parts) implements Condition {
    @Override
    public CodeBlock code() {
      return joined("$W");
    }

    @Override
    public Condition negate() {
      return new Junction(!isAnd, parts.stream().map(Condition::negate).toList());
    }

    private CodeBlock joined(String space) {
      return parts.isEmpty()
          ? CodeBlock.of("$L", isAnd)
          : parts.stream()
              .map(
                  part ->
                      part instanceof Junction ? CodeBlock.of("($L)", part.code()) : part.code())
              .collect(CodeBlock.joining(space + (isAnd ? "&& " : "|| ")));
    }
  }
}
