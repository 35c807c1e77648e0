package dev.satisfier.processor.rule;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.satisfier.annotation.Matches;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TextRules;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Quoted;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.regex.Regexes;
import dev.satisfier.processor.regex.Translation;
import dev.satisfier.support.Rules;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * {@code @Matches}: straight-line checks or an automaton where that is exact, else the JDK's
 * engine.
 */
record RegexRule(Pattern parsed, Translation translation, boolean isString) implements Rule {
  static final Definition MATCHES =
      Definition.of(Matches.class, "text", ValueType::isText, RegexRule::create);

  private static @Nullable Rule create(Use use, ValueType type, List<Problem> problems) {
    String regex = use.string("value");
    Site site = use.site().attribute("value");
    Pattern parsed;
    try {
      parsed = Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      problems.add(invalid(site, regex, e));
      return null;
    }
    Translation translation = Regexes.translate(regex);
    if (translation.matchesNothing()) {
      problems.add(
          Tag.CONTRADICTION.at(
              site,
              "No text can satisfy " + use.text() + ".",
              "Look for a class without characters, or an anchor in the middle of the pattern."));
      return null;
    }
    if (translation.matchesEverything()) {
      problems.add(
          Tag.NEVER_FAILS.at(
              site, use.text() + " holds for every text.", "Tighten the pattern, or remove it."));
    }
    if (translation instanceof Translation.Interpreted slow && slow.backtracksBadly()) {
      problems.add(
          Tag.SLOW_REGEX.at(
              site,
              use.text()
                  + " stays on java.util.regex because "
                  + slow.reason()
                  + ", and some texts can make it backtrack for very long.",
              "Write it without that feature, or so that no text can be split between its repeats in two ways."));
    }
    return new RegexRule(parsed, translation, type.isString());
  }

  private static Problem invalid(Site site, String regex, PatternSyntaxException e) {
    int index = Math.max(0, Math.min(e.getIndex(), regex.length()));
    String before = ValueText.escaped(regex.substring(Math.max(0, index - 60), index));
    return Tag.INVALID_REGEX.at(
        site,
        "The pattern is not valid: "
            + ValueText.line(e.getDescription())
            + " at index "
            + index
            + ".\n"
            + before
            + ValueText.line(regex.substring(index))
            + "\n"
            + " ".repeat(before.length())
            + "^",
        "Correct it there. A character that is meant as itself takes a backslash, which Java source doubles.");
  }

  @Override
  public CodeBlock holds(Subject subject) {
    if (translation instanceof Translation.Compiled compiled) {
      TypeName text = ClassName.get(isString ? String.class : CharSequence.class);
      String method =
          subject.method(
              "Matches",
              name -> new Subject.Members(compiled.methods(name, text), compiled.fields(name)));
      return CodeBlock.of("$N($L)", method, subject.value());
    }
    return CodeBlock.of("$T.matches($L, $L)", Rules.class, subject.value(), pattern(subject));
  }

  @Override
  public CodeBlock explain(Subject subject) {
    return translation instanceof Translation.Compiled
        ? Rule.super.explain(subject)
        : CodeBlock.of("matches($L, $L)", subject.value(), pattern(subject));
  }

  @Override
  public Reason reason() {
    return Reason.regex("matches", parsed.pattern());
  }

  @Override
  public boolean refuses(Object value) {
    String text = (String) value;
    return !TextRules.hasLength(text, least(), most())
        || MeteredText.proves(text, metered -> !parsed.matcher(metered).matches());
  }

  @Override
  public boolean excludes(Rule other) {
    // If the engine gives up before the end of a prefix, nothing that follows can help.
    return translation instanceof Translation.Compiled
        && other instanceof FragmentRule part
        && part.isPrefix()
        && part.fragment().chars().noneMatch(c -> Character.isSurrogate((char) c))
        && MeteredText.proves(
            part.fragment(),
            prefix -> {
              Matcher matcher = parsed.matcher(prefix);
              return !matcher.matches() && !matcher.hitEnd();
            });
  }

  @Override
  public int least() {
    return translation.minLength();
  }

  @Override
  public int most() {
    return translation.maxLength();
  }

  private CodeBlock pattern(Subject subject) {
    return subject.constant(
        "PATTERN",
        ClassName.get(Pattern.class),
        CodeBlock.of("$T.compile($L)", Pattern.class, Quoted.of(parsed.pattern())));
  }
}
