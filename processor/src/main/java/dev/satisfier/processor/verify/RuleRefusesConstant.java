package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TextRules;
import dev.satisfier.processor.model.Literals;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.RuleVisitor;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.regex.Regexes;
import dev.satisfier.processor.regex.Translation;
import dev.satisfier.support.Jakarta;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * Tells whether a rule refuses a value that is known at compile time: a text, a number, a {@code
 * java.time} value, an enum constant's name, or an empty list for an empty container. In doubt it
 * says no.
 */
record RuleRefusesConstant(Object value, ValueType type) implements RuleVisitor<Boolean> {
  static boolean refuses(Rule rule, Object value, ValueType type) {
    return rule.accept(new RuleRefusesConstant(value, type));
  }

  @Override
  public Boolean range(Rule.Range rule) {
    return (rule.lower() != null && !rule.lower().admits(value, true))
        || (rule.upper() != null && !rule.upper().admits(value, false));
  }

  @Override
  public Boolean fragment(Rule.Fragment rule) {
    return switch (rule.position()) {
      case START -> !text().startsWith(rule.text());
      case END -> !text().endsWith(rule.text());
      case ANYWHERE -> !text().contains(rule.text());
    };
  }

  @Override
  public Boolean matches(Rule.Matches rule) {
    return failsPattern(rule.regex());
  }

  @Override
  public Boolean count(Rule.Count rule) {
    return value instanceof String text
        ? !TextRules.hasLength(text, rule.min(), rule.max())
        : rule.min() > 0;
  }

  @Override
  public Boolean notBlank(Rule.NotBlank rule) {
    return !TextRules.isNotBlank(text());
  }

  @Override
  public Boolean notEmpty(Rule.NotEmpty rule) {
    return !(value instanceof String text) || text.isEmpty();
  }

  @Override
  public Boolean unique(Rule.Unique rule) {
    return false;
  }

  @Override
  public Boolean choice(Rule.Choice rule) {
    return rule.allows()
        != rule.values().stream().map(Literals::keyOf).anyMatch(Literals.keyOf(value)::equals);
  }

  @Override
  public Boolean formatted(Rule.Formatted rule) {
    return !rule.format().test(text());
  }

  @Override
  public Boolean tense(Rule.Tense rule) {
    return false;
  }

  @Override
  public Boolean satisfies(Rule.Satisfies rule) {
    return false;
  }

  @Override
  public Boolean jakartaNullness(Rule.JakartaNullness rule) {
    return false;
  }

  @Override
  public Boolean jakartaTruth(Rule.JakartaTruth rule) {
    return value.equals(!rule.wanted());
  }

  @Override
  public Boolean jakartaLimit(Rule.JakartaLimit rule) {
    if (!(value instanceof String text)) {
      return range(rule.range());
    }
    return Double.isNaN(Jakarta.compare(text, rule.bound()))
        || refuses(rule.range(), new BigDecimal(text), type);
  }

  @Override
  public Boolean jakartaDigits(Rule.JakartaDigits rule) {
    return value instanceof String text
        ? !Jakarta.hasDigits(text, rule.integer(), rule.fraction())
        : !Jakarta.hasDigits(
            Numbers.decimal((Number) value).stripTrailingZeros(), rule.integer(), rule.fraction());
  }

  @Override
  public Boolean jakartaSize(Rule.JakartaSize rule) {
    return size() < rule.min() || size() > rule.max();
  }

  @Override
  public Boolean jakartaNotBlank(Rule.JakartaNotBlank rule) {
    return !Jakarta.isNotBlank(text());
  }

  @Override
  public Boolean jakartaPattern(Rule.JakartaPattern rule) {
    return !rule.isCanonical() && failsPattern(rule.regex());
  }

  @Override
  public Boolean jakartaEmail(Rule.JakartaEmail rule) {
    return !Jakarta.isEmail(text()) || (rule.pattern() != null && jakartaPattern(rule.pattern()));
  }

  @Override
  public Boolean jakartaTense(Rule.JakartaTense rule) {
    return false;
  }

  @Override
  public Boolean composed(Rule.Composed rule) {
    return rule.rules().stream().anyMatch(part -> part.accept(this));
  }

  @Override
  public Boolean hibernates(Rule.Hibernates rule) {
    return false;
  }

  @Override
  public Boolean validated(Rule.Validated rule) {
    return false;
  }

  private String text() {
    return (String) value;
  }

  private int size() {
    return value instanceof String text ? text.length() : 0;
  }

  private boolean failsPattern(String regex) {
    Translation translation = Regexes.translate(regex);
    return !TextRules.hasLength(text(), translation.minLength(), translation.maxLength())
        || MeteredText.proves(text(), metered -> !Pattern.matches(regex, metered));
  }
}
