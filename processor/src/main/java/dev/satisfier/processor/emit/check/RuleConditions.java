package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.satisfier.format.Format;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.emit.pattern.PatternEmitter;
import dev.satisfier.processor.emit.source.Condition;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.emit.source.StringLiterals;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.NamedClass;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.RuleVisitor;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.regex.Regexes;
import dev.satisfier.processor.regex.Translation;
import dev.satisfier.support.HibernateRules;
import dev.satisfier.support.Jakarta;
import dev.satisfier.support.Rules;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the condition under which a value that is not null passes a rule, and the call that
 * reports it.
 */
final class RuleConditions implements RuleVisitor<Condition> {
  private final Rule stated;
  private final ValueType type;
  private final CodeBlock value;
  private final CodeBlock scope;
  private final RuleMembers members;

  /** {@code scope} is how the code around reaches the {@code Scope} of the call. */
  RuleConditions(GeneratedFile file, CheckedPlace place, Constraint constraint, CodeBlock scope) {
    this(
        constraint.rule(),
        new RuleMembers(file, place, place.shape.constraints().indexOf(constraint), ""),
        scope);
  }

  private RuleConditions(Rule stated, RuleMembers members, CodeBlock scope) {
    this.stated = stated;
    this.type = members.place().shape.type();
    this.value = members.place().value();
    this.scope = scope;
    this.members = members;
  }

  static boolean needsScope(Rule rule, ValueType type) {
    return rule instanceof Rule.Validated
        || rule instanceof Rule.Satisfies
        || rule instanceof Rule.Tense
        || rule instanceof Rule.JakartaTense
        || (rule instanceof Rule.Unique && type.name().mentionsVariable())
        || (rule instanceof Rule.Composed composed
            && composed.rules().stream().anyMatch(part -> needsScope(part, type)));
  }

  Condition holds() {
    return stated.accept(this);
  }

  /** Returns the condition under which null passes a rule that may refuse it. */
  Condition holdsForNull() {
    if (stated instanceof Rule.Validated rule) {
      return Condition.of("$L.test(null, $L)", ValidatorEmitter.constantFor(rule, members), scope);
    } else if (stated instanceof Rule.Composed rule && !rule.refusesNull()) {
      List<Rule> parts = rule.rules();
      return Condition.all(
          IntStream.range(0, parts.size())
              .mapToObj(
                  i ->
                      new RuleConditions(parts.get(i), members.forPart(i + 1), scope)
                          .holdsForNull())
              .toList());
    }
    return Condition.of(!stated.refusesNull());
  }

  /** Like {@link #explain}, for null. */
  CodeBlock explainNull() {
    return stated instanceof Rule.Validated rule
        ? CodeBlock.of("$L.explain(null, report)", ValidatorEmitter.constantFor(rule, members))
        : check(holdsForNull(), CodeBlock.of("null"), stated.reason(type));
  }

  /**
   * Returns the call on a {@code Report} that checks the value and reports it if it fails. For a
   * validator, it is a whole statement.
   */
  CodeBlock explain() {
    if (stated instanceof Rule.Validated rule) {
      return CodeBlock.of(
          "$L.explain($L, report)", ValidatorEmitter.constantFor(rule, members), value);
    } else if (stated instanceof Rule.Satisfies rule) {
      return CodeBlock.of(
          "satisfies($L, $L,$W$S)", value, predicate(rule), rule.predicate().simpleName());
    } else if (stated instanceof Rule.Unique) {
      return type.name().mentionsVariable()
          ? CodeBlock.of("uniqueAmongArguments($L)", value)
          : CodeBlock.of("unique($L, $L)", value, recursiveOwner());
    }
    // A pattern on the JDK's engine can run out of stack, which has a message of its own.
    else if (stated instanceof Rule.Matches rule && !isCompiled(rule.regex(), false)) {
      return CodeBlock.of("matches($L, $L)", value, pattern(rule.regex(), false));
    } else if (stated instanceof Rule.JakartaPattern rule
        && !isCompiled(rule.regex(), rule.isCanonical())) {
      return CodeBlock.of(
          "matches($L, $L, $S)", value, pattern(rule.regex(), rule.isCanonical()), "pattern");
    }
    return check(holds(), value, stated.reason(type));
  }

  /** Returns the call on a {@code Report} that reports the value unless the condition holds. */
  static CodeBlock check(Condition holds, CodeBlock value, Reason reason) {
    CodeBlock.Builder call =
        CodeBlock.builder().add("check($L,$W$L,$W$S", holds.code(), value, reason.key());
    reason.arguments().forEach(argument -> call.add(",$W$S", argument));
    return call.add(")").build();
  }

  @Override
  public Condition range(Rule.Range rule) {
    return new NumberConditions(members, type).inRange(rule);
  }

  @Override
  public Condition fragment(Rule.Fragment rule) {
    CodeBlock part = StringLiterals.of(rule.text());
    if (type.isString()) {
      return Condition.of("$L.$L($L)", value, rule.position().code(), part);
    }
    return switch (rule.position()) {
      case START -> Condition.of("$T.hasAt($L, 0, $L)", Rules.class, value, part);
      case END ->
          Condition.of(
              "$T.hasAt($L, $L.length() - $L, $L)",
              Rules.class,
              value,
              value,
              rule.text().length(),
              part);
      case ANYWHERE -> Condition.of("$T.contains($L, $L)", Rules.class, value, part);
    };
  }

  @Override
  public Condition matches(Rule.Matches rule) {
    return matching(rule.regex(), false);
  }

  @Override
  public Condition count(Rule.Count rule) {
    return !type.isText()
        ? sized(rule.min(), rule.max())
        : Condition.of(
            "$T.hasLength($L, $L, $L)",
            Rules.class,
            value,
            rule.min(),
            rule.max() == Integer.MAX_VALUE
                ? CodeBlock.of("$T.MAX_VALUE", Integer.class)
                : rule.max());
  }

  @Override
  public Condition notBlank(Rule.NotBlank rule) {
    return Condition.of("$T.isNotBlank($L)", Rules.class, value);
  }

  @Override
  public Condition notEmpty(Rule.NotEmpty rule) {
    return type.is(ValueType.Category.ARRAY)
        ? Condition.compare(CodeBlock.of("$L.length", value), ">", 0)
        : Condition.of("$L.isEmpty()", value).negate();
  }

  @Override
  public Condition unique(Rule.Unique rule) {
    return type.name().mentionsVariable()
        ? Condition.of("$T.isUniqueAmongArguments($L, $L)", Rules.class, value, scope)
        : Condition.of("$T.isUnique($L, $L)", Rules.class, value, recursiveOwner());
  }

  @Override
  public Condition choice(Rule.Choice rule) {
    Condition isListed = new ChoiceConditions(members, type).isAmong(rule.values());
    return rule.allows() ? isListed : isListed.negate();
  }

  @Override
  public Condition formatted(Rule.Formatted rule) {
    return Condition.of("$T.$L.test($L)", Format.class, rule.format().name(), value);
  }

  @Override
  public Condition tense(Rule.Tense rule) {
    return Condition.compare(
        CodeBlock.of("$T.compareToNow($L, $L)", Rules.class, value, scope),
        rule.isPast() ? "<" : ">",
        0);
  }

  @Override
  public Condition satisfies(Rule.Satisfies rule) {
    return Condition.of("$L.test($L)", predicate(rule), value);
  }

  @Override
  public Condition jakartaNullness(Rule.JakartaNullness rule) {
    return Condition.of(rule.refusesNull());
  }

  @Override
  public Condition jakartaTruth(Rule.JakartaTruth rule) {
    return rule.wanted() ? Condition.of("$L", value) : Condition.of("$L", value).negate();
  }

  @Override
  public Condition jakartaLimit(Rule.JakartaLimit rule) {
    return new NumberConditions(members, type).withinLimit(rule);
  }

  @Override
  public Condition jakartaDigits(Rule.JakartaDigits rule) {
    return new NumberConditions(members, type).hasDigits(rule);
  }

  @Override
  public Condition jakartaSize(Rule.JakartaSize rule) {
    return sized(rule.min(), rule.max());
  }

  @Override
  public Condition jakartaNotBlank(Rule.JakartaNotBlank rule) {
    return Condition.of("$T.isNotBlank($L)", Jakarta.class, value);
  }

  @Override
  public Condition jakartaPattern(Rule.JakartaPattern rule) {
    return matching(rule.regex(), rule.isCanonical());
  }

  @Override
  public Condition jakartaEmail(Rule.JakartaEmail rule) {
    return Condition.of("$T.isEmail($L)", Jakarta.class, value)
        .and(rule.pattern() == null ? Condition.always() : jakartaPattern(rule.pattern()));
  }

  @Override
  public Condition jakartaTense(Rule.JakartaTense rule) {
    return Condition.compare(
        CodeBlock.of("$T.compareToNow($L, $L)", Jakarta.class, value, scope), rule.operator(), 0);
  }

  @Override
  public Condition composed(Rule.Composed rule) {
    List<Rule> parts = rule.rules();
    return Condition.all(
        IntStream.range(0, parts.size())
            .mapToObj(i -> new RuleConditions(parts.get(i), members.forPart(i + 1), scope).holds())
            .toList());
  }

  @Override
  public Condition hibernates(Rule.Hibernates rule) {
    CodeBlock arguments =
        Stream.concat(Stream.of(value), rule.arguments().stream().map(ValidatorEmitter::literal))
            .collect(CodeBlock.joining(",$W"));
    return Condition.of("$T.$N($L)", HibernateRules.class, rule.method(), arguments);
  }

  @Override
  public Condition validated(Rule.Validated rule) {
    return Condition.of(
        "$L.test($L, $L)", ValidatorEmitter.constantFor(rule, members), value, scope);
  }

  private Condition sized(int min, int max) {
    CodeBlock size =
        CodeBlock.of(
            "$L.$L",
            value,
            type.isText() ? "length()" : type.is(ValueType.Category.ARRAY) ? "length" : "size()");
    if (min == max) {
      return Condition.compare(size, "==", min);
    }
    return (min == 0 ? Condition.always() : Condition.compare(size, ">=", min))
        .and(max == Integer.MAX_VALUE ? Condition.always() : Condition.compare(size, "<=", max));
  }

  /** Straight-line checks or an automaton where that is exact, and else the JDK's engine. */
  private Condition matching(String regex, boolean isCanonical) {
    if (!isCanonical && Regexes.translate(regex) instanceof Translation.Compiled compiled) {
      return Condition.of(
          "$L($L)",
          members.matcher(
              new PatternEmitter(regex, compiled.plan()),
              ClassName.get(type.isString() ? String.class : CharSequence.class)),
          value);
    }
    return Condition.of("$T.matches($L, $L)", Rules.class, value, pattern(regex, isCanonical));
  }

  private static boolean isCompiled(String regex, boolean isCanonical) {
    return !isCanonical && Regexes.translate(regex) instanceof Translation.Compiled;
  }

  private CodeBlock pattern(String regex, boolean isCanonical) {
    return members.constant(
        "PATTERN",
        ClassName.get(Pattern.class),
        CodeBlock.of(
            "$T.compile($L$L)",
            Pattern.class,
            StringLiterals.of(regex),
            isCanonical ? CodeBlock.of(", $T.CANON_EQ", Pattern.class) : ""));
  }

  /** A generic predicate is used raw, since no one type argument need fit all of its uses. */
  private CodeBlock predicate(Rule.Satisfies rule) {
    NamedClass named = rule.predicate();
    ClassName name = JavaTypes.of(named.type());
    if (named.isRaw() || named.needsCast()) {
      members.file().suppress("rawtypes", "unchecked");
    }
    ClassName declared = named.needsCast() ? ClassName.get(Predicate.class) : name;
    return named.obstacle() != null
        ? CodeBlock.of("$L.<$T>supplied($T.class, null)", scope, declared, name)
        : CodeBlock.of(
            "$L.supplied($T.class, $L)",
            scope,
            name,
            members.constant("PREDICATE", declared, CodeBlock.of("new $T()", name)));
  }

  private String recursiveOwner() {
    return type.recurses() ? GeneratedNames.TYPE : "null";
  }
}
