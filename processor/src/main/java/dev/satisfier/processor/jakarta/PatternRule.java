package dev.satisfier.processor.jakarta;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.satisfier.annotation.Matches;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Quoted;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.regex.Regexes;
import dev.satisfier.processor.regex.Translation;
import dev.satisfier.support.Rules;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * {@code @Pattern}.
 *
 * @param regex the pattern with its flags written inline
 * @param matches the same as a {@code @Matches}, or null if it needs canonical equivalence, which
 *     the JDK applies in full only when it is passed as a flag
 */
record PatternRule(String regex, @Nullable Rule matches) implements Rule {
  private static final Map<String, String> INLINE =
      Map.of(
          "UNIX_LINES", "d",
          "CASE_INSENSITIVE", "i",
          "COMMENTS", "x",
          "MULTILINE", "m",
          "DOTALL", "s",
          "UNICODE_CASE", "u",
          "CANON_EQ", "c");

  static final Definition PATTERN =
      BuiltIns.define("Pattern", "text", ValueType::isText, PatternRule::create);

  static @Nullable PatternRule create(Use use, ValueType type, List<Problem> problems) {
    String flags =
        use.list("flags", String.class).stream()
            .map(INLINE::get)
            .distinct()
            .collect(Collectors.joining());
    String regex = (flags.isEmpty() ? "" : "(?" + flags + ")") + use.string("regexp");
    Use atRegexp =
        new Use(use.name(), use.values(), use.source(), use.via(), use.site().attribute("regexp"));
    Rule matches = BuiltIns.borrow(Matches.class, Map.of("value", regex), atRegexp, type, problems);
    return matches == null ? null : new PatternRule(regex, flags.contains("c") ? null : matches);
  }

  @Override
  public CodeBlock holds(Subject subject) {
    return matches != null
        ? matches.holds(subject)
        : CodeBlock.of("$T.matches($L, $L)", Rules.class, subject.value(), pattern(subject));
  }

  @Override
  public CodeBlock explain(Subject subject) {
    return Regexes.translate(regex) instanceof Translation.Compiled && matches != null
        ? Rule.super.explain(subject)
        : CodeBlock.of("matches($L, $L, $S)", subject.value(), pattern(subject), "pattern");
  }

  @Override
  public Reason reason() {
    return Reason.regex("pattern", regex);
  }

  @Override
  public boolean refuses(Object value) {
    return matches != null && matches.refuses(value);
  }

  @Override
  public int least() {
    return matches == null ? 0 : matches.least();
  }

  @Override
  public int most() {
    return matches == null ? Integer.MAX_VALUE : matches.most();
  }

  private CodeBlock pattern(Subject subject) {
    CodeBlock flags =
        matches == null ? CodeBlock.of(", $T.CANON_EQ", Pattern.class) : CodeBlock.of("");
    return subject.constant(
        "PATTERN",
        ClassName.get(Pattern.class),
        CodeBlock.of("$T.compile($L$L)", Pattern.class, Quoted.of(regex), flags));
  }
}
