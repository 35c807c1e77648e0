package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.Size;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code @Size} and {@code @NotEmpty}, which count a text in UTF-16 units. */
record SizeRule(ValueType type, int min, int max, boolean refusesNull) implements Rule {
  private static final String SIZED = "text, collections, maps and arrays";

  static final Definition SIZE =
      BuiltIns.define("Size", SIZED, SizeRule::isSized, SizeRule::create)
          .orFor(type -> type.is(ValueType.Category.NUMBER), "@Min and @Max");
  static final Definition NOT_EMPTY =
      BuiltIns.define(
              "NotEmpty",
              SIZED,
              SizeRule::isSized,
              (use, type, problems) -> new SizeRule(type, 1, Integer.MAX_VALUE, true))
          .orFor(type -> !type.isPrimitive(), "@NotNull");

  private static boolean isSized(ValueType type) {
    return type.isText() || type.hasSize();
  }

  private static @Nullable Rule create(Use use, ValueType type, List<Problem> problems) {
    return BuiltIns.borrow(Size.class, use.values(), use, type, problems) == null
        ? null
        : new SizeRule(type, use.number("min").intValue(), use.number("max").intValue(), false);
  }

  @Override
  public CodeBlock holds(Subject subject) {
    String count =
        type.isText() ? "length()" : type.is(ValueType.Category.ARRAY) ? "length" : "size()";
    CodeBlock size = CodeBlock.of("$L.$L", subject.value(), count);
    if (min == max) {
      return CodeBlock.of("$L == $L", size, min);
    } else if (max == Integer.MAX_VALUE) {
      return CodeBlock.of("$L >= $L", size, min);
    }
    return min == 0
        ? CodeBlock.of("$L <= $L", size, max)
        : CodeBlock.of("$L >= $L$W&& $L <= $L", size, min, size, max);
  }

  @Override
  public Reason reason() {
    return refusesNull
        ? Reason.of("notEmpty")
        : Reason.count(type.isText() ? "size.text" : "size", min, max);
  }

  @Override
  public boolean refuses(Object value) {
    int size = value instanceof String text ? text.length() : 0;
    return size < min || size > max;
  }

  /** Other rules count code points, and each of those may be two units. */
  @Override
  public int least() {
    return type.isText() ? min - min / 2 : min;
  }

  @Override
  public int most() {
    return max;
  }

  @Override
  public boolean excludes(Rule other) {
    return type.isText() && other instanceof SizeRule second && min > second.max;
  }
}
