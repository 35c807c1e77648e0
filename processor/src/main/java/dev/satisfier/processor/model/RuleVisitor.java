package dev.satisfier.processor.model;

/**
 * A back end that reads rules. A new rule adds a method here, and the compiler then names each back
 * end that lacks it.
 */
public interface RuleVisitor<R> {
  R range(Rule.Range rule);

  R fragment(Rule.Fragment rule);

  R matches(Rule.Matches rule);

  R count(Rule.Count rule);

  R notBlank(Rule.NotBlank rule);

  R notEmpty(Rule.NotEmpty rule);

  R unique(Rule.Unique rule);

  R choice(Rule.Choice rule);

  R formatted(Rule.Formatted rule);

  R tense(Rule.Tense rule);

  R satisfies(Rule.Satisfies rule);

  R jakartaNullness(Rule.JakartaNullness rule);

  R jakartaTruth(Rule.JakartaTruth rule);

  R jakartaLimit(Rule.JakartaLimit rule);

  R jakartaDigits(Rule.JakartaDigits rule);

  R jakartaSize(Rule.JakartaSize rule);

  R jakartaNotBlank(Rule.JakartaNotBlank rule);

  R jakartaPattern(Rule.JakartaPattern rule);

  R jakartaEmail(Rule.JakartaEmail rule);

  R jakartaTense(Rule.JakartaTense rule);

  R composed(Rule.Composed rule);

  R hibernates(Rule.Hibernates rule);

  R validated(Rule.Validated rule);
}
