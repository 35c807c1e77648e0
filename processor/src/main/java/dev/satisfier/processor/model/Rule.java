package dev.satisfier.processor.model;

import dev.satisfier.format.Format;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.ValueText;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a constraint asks of a value, as plain data. Each back end reads it through a {@link
 * RuleVisitor}.
 */
public sealed interface Rule {
  <R> R accept(RuleVisitor<R> visitor);

  /** Returns the message key and the arguments of a failure on a value of the type. */
  Reason reason(ValueType type);

  /** Returns whether null fails this rule at a place that would otherwise allow it. */
  default boolean refusesNull() {
    return false;
  }

  /** Returns whether only a user's validator can say if null passes. */
  default boolean asksAboutNull() {
    return false;
  }

  /** Returns whether nothing but null passes. */
  default boolean wantsNull() {
    return false;
  }

  /** {@code @InRange}. */
  record Range(@Nullable RangeBound lower, @Nullable RangeBound upper) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.range(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.range(
          "inRange",
          lower == null ? null : lower.text(),
          lower != null && lower.open(),
          upper == null ? null : upper.text(),
          upper != null && upper.open());
    }
  }

  /** {@code @StartsWith}, {@code @EndsWith} and {@code @Contains}. */
  record Fragment(Position position, String text) implements Rule {
    /** Where the fragment stands. */
    public enum Position {
      START("startsWith"),
      END("endsWith"),
      ANYWHERE("contains");
      private final String code;

      Position(String code) {
        this.code = code;
      }

      /** Returns the mismatch code, which is also the name of {@code String}'s method. */
      public String code() {
        return code;
      }
    }

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.fragment(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of(position.code(), ValueText.of(text));
    }
  }

  /** {@code @Matches}. */
  record Matches(String regex) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.matches(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.regex("matches", regex);
    }
  }

  /** {@code @Length}, which counts code points, and {@code @Size}. */
  record Count(int min, int max) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.count(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.count(type.isText() ? "length" : "size", min, max);
    }
  }

  /** {@code @NotBlank}. */
  record NotBlank() implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.notBlank(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of("notBlank");
    }
  }

  /** {@code @NotEmpty}. */
  record NotEmpty() implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.notEmpty(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of("notEmpty");
    }
  }

  /** {@code @Unique}. */
  record Unique() implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.unique(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of("unique");
    }
  }

  /** {@code @OneOf} and {@code @NoneOf}, with values as {@link Literals#parse} gives them. */
  record Choice(List<Object> values, boolean allows) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.choice(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of(
          allows ? "oneOf" : "noneOf",
          ValueText.join(values.stream().map(value -> Literals.show(type, value)).toList()));
    }
  }

  /** {@code @HasFormat}, and {@code @Email}, which has a code of its own. */
  record Formatted(Format format, boolean isEmailAnnotation) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.formatted(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return isEmailAnnotation
          ? Reason.of("email")
          : Reason.of("hasFormat." + format.name(), format.name());
    }
  }

  /** {@code @Past} and {@code @Future}. */
  record Tense(boolean isPast) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.tense(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of(isPast ? "past" : "future");
    }
  }

  /** {@code @Satisfies}. */
  record Satisfies(NamedClass predicate) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.satisfies(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of("satisfies", predicate.simpleName());
    }
  }

  /** {@code @NotNull} and {@code @Null}. */
  record JakartaNullness(boolean refusesNull) implements Rule {
    @Override
    public boolean wantsNull() {
      return !refusesNull;
    }

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.jakartaNullness(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of(refusesNull ? "notNull" : "null");
    }
  }

  /** {@code @AssertTrue} and {@code @AssertFalse}. */
  record JakartaTruth(boolean wanted) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.jakartaTruth(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of(wanted ? "assertTrue" : "assertFalse");
    }
  }

  /**
   * The eight constraints that bound a number on one side.
   *
   * @param written the bound as the annotation gives it
   * @param range the same bound, rounded as Jakarta does, for values of the type {@link
   *     #comparedAs}
   */
  record JakartaLimit(String code, Form form, String operator, String written, Range range)
      implements Rule {
    /** How the bound is given, which decides how a float or a double is compared with it. */
    public enum Form {
      WHOLE,
      DECIMAL,
      SIGN
    }

    public BigDecimal bound() {
      return new BigDecimal(written);
    }

    /**
     * Returns the type that a value is taken as: a text as a decimal, and a float perhaps as a
     * double.
     */
    public static ValueType comparedAs(Form form, ValueType type) {
      boolean widened = form == Form.DECIMAL && type.number() == NumberType.FLOAT;
      return !widened && !type.isText()
          ? type
          : new ValueType(
              type.name(),
              type.text(),
              ValueType.Category.NUMBER,
              widened ? "double" : BigDecimal.class.getName(),
              List.of(),
              false);
    }

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.jakartaLimit(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return form == Form.SIGN
          ? Reason.of(code)
          : Reason.of(operator.endsWith("=") ? code : code + ".open", written);
    }
  }

  /** {@code @Digits}. */
  record JakartaDigits(int integer, int fraction) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.jakartaDigits(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of("digits", integer, fraction);
    }
  }

  /** Jakarta's {@code @Size} and {@code @NotEmpty}, which count a text in UTF-16 units. */
  record JakartaSize(int min, int max, boolean refusesNull) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.jakartaSize(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return refusesNull
          ? Reason.of("notEmpty")
          : Reason.count(type.isText() ? "size.text" : "size", min, max);
    }
  }

  /** Jakarta's {@code @NotBlank}, to which a no-break space is not blank. */
  record JakartaNotBlank() implements Rule {
    @Override
    public boolean refusesNull() {
      return true;
    }

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.jakartaNotBlank(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of("notBlank");
    }
  }

  /**
   * {@code @Pattern}.
   *
   * @param regex the pattern with its flags written inline
   * @param isCanonical whether it needs canonical equivalence, which the JDK applies in full only
   *     as a flag
   */
  record JakartaPattern(String regex, boolean isCanonical) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.jakartaPattern(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.regex("pattern", regex);
    }
  }

  /** Jakarta's {@code @Email}, with the pattern that narrows it, if any. */
  record JakartaEmail(@Nullable JakartaPattern pattern) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.jakartaEmail(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return pattern == null ? Reason.of("email") : Reason.regex("email.pattern", pattern.regex());
    }
  }

  /** Jakarta's {@code @Past} and {@code @Future}, and the two that allow the present. */
  record JakartaTense(String code, String operator) implements Rule {

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.jakartaTense(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of(code);
    }
  }

  /**
   * A composed constraint with {@code @ReportAsSingleViolation}: one mismatch for all its parts.
   */
  record Composed(String code, List<Constraint> parts, @Nullable Reason stated) implements Rule {
    public Composed(String code, List<Constraint> parts) {
      this(code, parts, null);
    }

    @Override
    public boolean asksAboutNull() {
      return rules().stream().anyMatch(Rule::asksAboutNull);
    }

    public List<Rule> rules() {
      return parts.stream().map(Constraint::rule).toList();
    }

    @Override
    public boolean refusesNull() {
      return rules().stream().anyMatch(Rule::refusesNull);
    }

    @Override
    public boolean wantsNull() {
      return rules().stream().anyMatch(Rule::wantsNull);
    }

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.composed(this);
    }

    @Override
    public Reason reason(ValueType type) {
      // For a code such as "inRange", Reason.expected() reads the first argument, so there must be
      // one.
      return stated != null ? stated : Reason.of(code, "");
    }
  }

  /**
   * One of Hibernate Validator's constraints.
   *
   * @param method the method of {@code HibernateRules} that checks it
   * @param arguments what that takes after the value: boxes and texts
   */
  record Hibernates(String method, List<Object> arguments, Reason stated) implements Rule {
    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.hibernates(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return stated;
    }
  }

  /**
   * A constraint that a {@code ConstraintValidator} checks.
   *
   * @param isRaw whether that class has type parameters
   * @param canBeMade whether {@code new} can make it, without services
   */
  record Validated(
      String code,
      AnnotationLiteral annotation,
      ClassRef validator,
      boolean isRaw,
      boolean canBeMade)
      implements Rule {
    @Override
    public boolean asksAboutNull() {
      return true;
    }

    @Override
    public <R> R accept(RuleVisitor<R> visitor) {
      return visitor.validated(this);
    }

    @Override
    public Reason reason(ValueType type) {
      return Reason.of(code, "");
    }
  }
}
