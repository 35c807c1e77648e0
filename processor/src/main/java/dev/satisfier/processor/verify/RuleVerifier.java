package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.diagnostic.Advice;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.diagnostic.Tag;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.ConstraintKind;
import dev.satisfier.processor.model.Literals;
import dev.satisfier.processor.model.MessageTemplate;
import dev.satisfier.processor.model.NamedClass;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.RuleVisitor;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeRef;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.regex.Regexes;
import dev.satisfier.processor.regex.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Judges one constraint by itself: whether it can be read, can hold, and can fail. */
final class RuleVerifier implements RuleVisitor<List<Diagnostic>> {
  // A set of other things can hold two that are equal by value, such as 1.0 and 1.00.
  private static final Pattern SET_OF_EXACT_VALUES =
      Pattern.compile(
          "(Hash|LinkedHash)?Set<(String|Integer|Long|Short|Byte|Character|Boolean|UUID)>|EnumSet<.*");

  private final AnnotationUse use;
  private final ValueType type;

  private RuleVerifier(AnnotationUse use, ValueType type) {
    this.use = use;
    this.type = type;
  }

  static List<Diagnostic> diagnostics(Constraint constraint, ValueType type) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    RuleVerifier verifier = new RuleVerifier(constraint.use(), type);
    if (constraint.kind().applicability().includes(type)) {
      diagnostics.addAll(
          constraint.stated() == null
              ? verifier.whyUnreadable(constraint.kind())
              : constraint.rule().accept(verifier));
    }
    if (constraint.kind().isJakarta()) {
      // It was written for a validator that gives no such warning.
      diagnostics.removeIf(diagnostic -> diagnostic.tag() == Tag.NEVER_FAILS);
    }
    if (constraint.template() != null && hasExpression(constraint.template())) {
      diagnostics.add(
          Message.EXPRESSION_IN_MESSAGE.at(
              constraint.use().site().attribute("message"), constraint.use().text()));
    }
    return diagnostics;
  }

  /**
   * Returns a place without the constraints that are errors by themselves, so that each error is
   * told once.
   */
  static TypeShape withSoundRules(TypeShape shape) {
    List<Constraint> sound =
        shape.usableConstraints().stream()
            .filter(
                constraint ->
                    constraint
                        .rule()
                        .accept(new RuleVerifier(constraint.use(), shape.type()))
                        .stream()
                        .allMatch(diagnostic -> diagnostic.tag().isWarning()))
            .toList();
    return shape.with(sound, shape.content());
  }

  /** An attribute comes first, so "${value}" is a dollar sign and a parameter. */
  private static boolean hasExpression(MessageTemplate template) {
    String text = template.text();
    int i = 0;
    while (i < text.length()) {
      int close = text.startsWith("${", i) ? text.indexOf('}', i) : -1;
      if (close >= 0 && !template.parameters().containsKey(text.substring(i + 2, close))) {
        return true;
      }
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return false;
  }

  /** Only a list of choices and a Jakarta bound can fail to give a rule. */
  private List<Diagnostic> whyUnreadable(ConstraintKind kind) {
    if (kind.isJakarta()) {
      return List.of(
          Message.JAKARTA_BOUND_NOT_A_NUMBER.at(
              at("value"), ValueText.of(use.value("value").toString()), use.title()));
    }
    return use.list("value", String.class).stream()
        .filter(text -> Literals.parseExactly(type, text) == null)
        .map(
            text ->
                type.is(ValueType.Category.ENUM)
                    ? Message.UNKNOWN_CONSTANT.at(
                        at("value"),
                        use.title(),
                        ValueText.of(text),
                        type.text(),
                        LiteralAdvisor.advice(type, text))
                    : Message.CHOICE_NOT_OF_TYPE.at(
                        at("value"),
                        use.title(),
                        ValueText.of(text),
                        type.described(),
                        LiteralAdvisor.advice(type, text)))
        .toList();
  }

  @Override
  public List<Diagnostic> range(Rule.Range rule) {
    List<Diagnostic> unreadable = RangeVerifier.problemsOfEnds(use, type);
    return unreadable.isEmpty() ? new RangeVerifier(rule, type).diagnostics(use) : unreadable;
  }

  @Override
  public List<Diagnostic> fragment(Rule.Fragment rule) {
    return rule.text().isEmpty()
        ? List.of(Message.FRAGMENT_EMPTY.at(use.site(), use.text()))
        : List.of();
  }

  @Override
  public List<Diagnostic> matches(Rule.Matches rule) {
    return pattern(rule.regex(), at("value"));
  }

  @Override
  public List<Diagnostic> count(Rule.Count rule) {
    return counted(rule.min(), rule.max());
  }

  @Override
  public List<Diagnostic> notBlank(Rule.NotBlank rule) {
    return List.of();
  }

  @Override
  public List<Diagnostic> notEmpty(Rule.NotEmpty rule) {
    return List.of();
  }

  @Override
  public List<Diagnostic> unique(Rule.Unique rule) {
    return type.className().startsWith("java.util.")
            && SET_OF_EXACT_VALUES.matcher(type.text()).matches()
        ? List.of(Message.SET_IS_UNIQUE.at(use.site(), use.text(), type.text()))
        : List.of();
  }

  @Override
  public List<Diagnostic> choice(Rule.Choice rule) {
    boolean listsAll =
        type.is(ValueType.Category.ENUM) && rule.values().size() == type.constants().size();
    if (rule.allows() ? rule.values().isEmpty() : listsAll) {
      return List.of(
          (rule.allows() ? Message.NO_CHOICE : Message.ALL_FORBIDDEN).at(at("value"), use.text()));
    }
    boolean neverFails = rule.allows() ? listsAll : rule.values().isEmpty();
    return neverFails
        ? List.of(Message.CHOICE_NEVER_FAILS.at(at("value"), use.text(), type.text()))
        : List.of();
  }

  @Override
  public List<Diagnostic> formatted(Rule.Formatted rule) {
    return List.of();
  }

  @Override
  public List<Diagnostic> tense(Rule.Tense rule) {
    return List.of();
  }

  @Override
  public List<Diagnostic> satisfies(Rule.Satisfies rule) {
    NamedClass predicate = rule.predicate();
    String name = predicate.simpleName();
    String tests = predicate.tests();
    String wanted =
        type.name() instanceof TypeRef.Primitive primitive
            ? primitive.boxed().simpleName()
            : type.text();
    if (tests == null) {
      return List.of(Message.NO_PREDICATE.at(at("value"), name, wanted));
    } else if (!predicate.takesValue()) {
      return List.of(
          Message.PREDICATE_OF_OTHER_TYPE.at(
              at("value"), name, tests, type.described(), wanted, whereItFits(tests)));
    } else if (predicate.hiddenType() != null) {
      return List.of(
          Message.PREDICATE_OF_HIDDEN_TYPE.at(at("value"), name, predicate.hiddenType()));
    }
    return predicate.obstacle() == null || predicate.needsServices()
        ? List.of()
        : List.of(Message.PREDICATE_CANNOT_BE_MADE.at(at("value"), name, predicate.obstacle()));
  }

  private String whereItFits(String tests) {
    if (tests.endsWith("[]")) {
      return Advice.CHECK_WHOLE_ARRAY.text(tests.substring(0, tests.length() - 2), use.source());
    }
    return type.is(ValueType.Category.COLLECTION) && type.text().endsWith("<" + tests + ">")
        ? Advice.CHECK_EACH_ELEMENT.text(
            type.text().replace("<" + tests, "<" + use.source() + " " + tests))
        : "";
  }

  @Override
  public List<Diagnostic> jakartaNullness(Rule.JakartaNullness rule) {
    return List.of();
  }

  @Override
  public List<Diagnostic> jakartaTruth(Rule.JakartaTruth rule) {
    return List.of();
  }

  @Override
  public List<Diagnostic> jakartaLimit(Rule.JakartaLimit rule) {
    return new RangeVerifier(rule.range(), Rule.JakartaLimit.comparedAs(rule.form(), type))
        .diagnostics(use);
  }

  @Override
  public List<Diagnostic> jakartaDigits(Rule.JakartaDigits rule) {
    if (rule.integer() < 0 || rule.fraction() < 0) {
      return List.of(
          Message.DIGITS_NEGATIVE.at(at(rule.integer() < 0 ? "integer" : "fraction"), use.text()));
    }
    return rule.integer() == 0 && type.number().isIntegral()
        ? List.of(Message.DIGITS_NONE.at(at("integer"), type.text(), use.text()))
        : List.of();
  }

  @Override
  public List<Diagnostic> jakartaSize(Rule.JakartaSize rule) {
    return counted(rule.min(), rule.max());
  }

  @Override
  public List<Diagnostic> jakartaNotBlank(Rule.JakartaNotBlank rule) {
    return List.of();
  }

  @Override
  public List<Diagnostic> jakartaPattern(Rule.JakartaPattern rule) {
    return pattern(rule.regex(), at("regexp"));
  }

  @Override
  public List<Diagnostic> jakartaEmail(Rule.JakartaEmail rule) {
    return rule.pattern() == null ? List.of() : jakartaPattern(rule.pattern());
  }

  @Override
  public List<Diagnostic> jakartaTense(Rule.JakartaTense rule) {
    return List.of();
  }

  @Override
  public List<Diagnostic> composed(Rule.Composed rule) {
    // The user did not write the parts of Hibernate's constraints, such as the upper end of a
    // @Range.
    return rule.parts().stream()
        .flatMap(part -> diagnostics(part, type).stream())
        .filter(diagnostic -> rule.stated() == null || diagnostic.tag() != Tag.NEVER_FAILS)
        .toList();
  }

  @Override
  public List<Diagnostic> hibernates(Rule.Hibernates rule) {
    return rule.method().equals("hasCodePoints")
        ? counted((int) rule.arguments().get(0), (int) rule.arguments().get(1))
        : List.of();
  }

  @Override
  public List<Diagnostic> validated(Rule.Validated rule) {
    return List.of();
  }

  private List<Diagnostic> counted(int min, int max) {
    String measure = type.isText() ? "length" : "size";
    if (min < 0 || max < 0) {
      return List.of(
          (max < 0 ? Message.COUNT_MAX_NEGATIVE : Message.COUNT_MIN_NEGATIVE)
              .at(at(max < 0 ? "max" : "min"), use.text(), measure));
    } else if (min > max) {
      return List.of(Message.COUNT_REVERSED.at(use.site(), use.text(), measure, min, max));
    }
    return min == 0 && max == Integer.MAX_VALUE
        ? List.of(Message.COUNT_UNBOUNDED.at(use.site(), use.text(), measure))
        : List.of();
  }

  private List<Diagnostic> pattern(String regex, SourceSite site) {
    try {
      Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      int index = Math.max(0, Math.min(e.getIndex(), regex.length()));
      String before = ValueText.escaped(regex.substring(Math.max(0, index - 60), index));
      return List.of(
          Message.REGEX_INVALID.at(
              site,
              ValueText.line(e.getDescription()),
              index,
              before + ValueText.line(regex.substring(index)),
              " ".repeat(before.length())));
    }
    Translation translation = Regexes.translate(regex);
    if (translation.matchesNothing()) {
      return List.of(Message.REGEX_MATCHES_NOTHING.at(site, use.text()));
    } else if (translation.matchesEverything()) {
      return List.of(Message.REGEX_MATCHES_ALL.at(site, use.text()));
    }
    return translation instanceof Translation.Interpreted slow && slow.backtracksBadly()
        ? List.of(Message.REGEX_SLOW.at(site, use.text(), slow.reason()))
        : List.of();
  }

  private SourceSite at(String attribute) {
    return use.site().attribute(attribute);
  }
}
