package dev.satisfier.processor.rule;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.Contains;
import dev.satisfier.annotation.EndsWith;
import dev.satisfier.annotation.StartsWith;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Quoted;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.support.Rules;

/** {@code @StartsWith}, {@code @EndsWith} and {@code @Contains}. The code is the method's name. */
record FragmentRule(String code, String fragment, boolean isString) implements Rule {
  static final Definition STARTS_WITH = define(StartsWith.class, "startsWith");
  static final Definition ENDS_WITH = define(EndsWith.class, "endsWith");
  static final Definition CONTAINS = define(Contains.class, "contains");

  private static Definition define(Class<?> annotation, String code) {
    return Definition.of(
        annotation,
        "text",
        ValueType::isText,
        (use, type, problems) -> {
          if (use.string("value").isEmpty()) {
            problems.add(
                Tag.NEVER_FAILS.at(
                    use.site(),
                    use.text() + " holds for every text.",
                    "Give it a text, or remove it."));
          }
          return new FragmentRule(code, use.string("value"), type.isString());
        });
  }

  @Override
  public CodeBlock holds(Subject subject) {
    CodeBlock text = subject.value();
    CodeBlock part = Quoted.of(fragment);
    if (isString) {
      return CodeBlock.of("$L.$L($L)", text, code, part);
    }
    return switch (code) {
      case "startsWith" -> CodeBlock.of("$T.hasAt($L, 0, $L)", Rules.class, text, part);
      case "endsWith" ->
          CodeBlock.of(
              "$T.hasAt($L, $L.length() - $L, $L)",
              Rules.class,
              text,
              text,
              fragment.length(),
              part);
      default -> CodeBlock.of("$T.contains($L, $L)", Rules.class, text, part);
    };
  }

  @Override
  public Reason reason() {
    return Reason.of(code, ValueText.of(fragment));
  }

  @Override
  public boolean refuses(Object value) {
    String text = (String) value;
    return switch (code) {
      case "startsWith" -> !text.startsWith(fragment);
      case "endsWith" -> !text.endsWith(fragment);
      default -> !text.contains(fragment);
    };
  }

  @Override
  public int least() {
    return fragment.codePointCount(0, fragment.length());
  }

  @Override
  public int leastWith(Rule other) {
    if (!isPrefix() || !(other instanceof FragmentRule end) || !end.code.equals("endsWith")) {
      return least();
    }
    int shared = Math.min(fragment.length(), end.fragment.length());
    while (!fragment.regionMatches(fragment.length() - shared, end.fragment, 0, shared)) {
      shared--;
    }
    String shortest = fragment + end.fragment.substring(shared);
    return shortest.codePointCount(0, shortest.length());
  }

  boolean isPrefix() {
    return code.equals("startsWith");
  }

  @Override
  public boolean excludes(Rule other) {
    // Of two prefixes, or two suffixes, one must be a part of the other.
    return other instanceof FragmentRule second
        && code.equals(second.code)
        && !code.equals("contains")
        && refuses(second.fragment)
        && second.refuses(fragment);
  }
}
