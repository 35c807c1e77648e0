package dev.satisfier.processor.read.annotations;

import dev.satisfier.format.Format;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.ConstraintKind;
import dev.satisfier.processor.model.Literals;
import dev.satisfier.processor.model.NamedClass;
import dev.satisfier.processor.model.RangeBound;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.Rule.JakartaLimit.Form;
import dev.satisfier.processor.model.ValueType;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a constraint annotation into its rule. Whether that rule makes sense is for the verifier to
 * say.
 */
public final class RuleReader {
  private static final Map<String, String> INLINE_FLAGS =
      Map.of(
          "UNIX_LINES",
          "d",
          "CASE_INSENSITIVE",
          "i",
          "COMMENTS",
          "x",
          "MULTILINE",
          "m",
          "DOTALL",
          "s",
          "UNICODE_CASE",
          "u",
          "CANON_EQ",
          "c");

  private final AnnotationUse use;
  private final ValueType type;

  private RuleReader(AnnotationUse use, ValueType type) {
    this.use = use;
    this.type = type;
  }

  /** Returns the constraint that a built-in annotation puts on a value of the type. */
  public static Constraint read(AnnotationUse use, ValueType type) {
    ConstraintKind kind = Objects.requireNonNull(ConstraintKind.of(use.name()));
    return new Constraint(
        use,
        kind,
        kind.applicability().includes(type) ? new RuleReader(use, type).rule(kind) : null);
  }

  private @Nullable Rule rule(ConstraintKind kind) {
    return switch (kind) {
      case IN_RANGE -> BoundReader.range(use, type);
      case STARTS_WITH -> new Rule.Fragment(Rule.Fragment.Position.START, use.string("value"));
      case ENDS_WITH -> new Rule.Fragment(Rule.Fragment.Position.END, use.string("value"));
      case CONTAINS -> new Rule.Fragment(Rule.Fragment.Position.ANYWHERE, use.string("value"));
      case MATCHES -> new Rule.Matches(use.string("value"));
      case LENGTH, SIZE -> new Rule.Count(whole("min"), whole("max"));
      case NOT_BLANK -> new Rule.NotBlank();
      case NOT_EMPTY -> new Rule.NotEmpty();
      case UNIQUE -> new Rule.Unique();
      case ONE_OF, NONE_OF -> choice(kind == ConstraintKind.ONE_OF);
      case EMAIL -> new Rule.Formatted(Format.EMAIL, true);
      case HAS_FORMAT -> new Rule.Formatted(Format.valueOf(use.string("value")), false);
      case PAST, FUTURE -> new Rule.Tense(kind == ConstraintKind.PAST);
      case SATISFIES -> new Rule.Satisfies((NamedClass) use.value("value"));
      case JAKARTA_NULL, JAKARTA_NOT_NULL ->
          new Rule.JakartaNullness(kind == ConstraintKind.JAKARTA_NOT_NULL);
      case JAKARTA_ASSERT_TRUE, JAKARTA_ASSERT_FALSE ->
          new Rule.JakartaTruth(kind == ConstraintKind.JAKARTA_ASSERT_TRUE);
      case JAKARTA_MIN -> limit(Form.WHOLE, ">=");
      case JAKARTA_MAX -> limit(Form.WHOLE, "<=");
      case JAKARTA_DECIMAL_MIN -> limit(Form.DECIMAL, use.flag("inclusive") ? ">=" : ">");
      case JAKARTA_DECIMAL_MAX -> limit(Form.DECIMAL, use.flag("inclusive") ? "<=" : "<");
      case JAKARTA_POSITIVE -> limit(Form.SIGN, ">");
      case JAKARTA_POSITIVE_OR_ZERO -> limit(Form.SIGN, ">=");
      case JAKARTA_NEGATIVE -> limit(Form.SIGN, "<");
      case JAKARTA_NEGATIVE_OR_ZERO -> limit(Form.SIGN, "<=");
      case JAKARTA_DIGITS -> new Rule.JakartaDigits(whole("integer"), whole("fraction"));
      case JAKARTA_SIZE -> new Rule.JakartaSize(whole("min"), whole("max"), false);
      case JAKARTA_NOT_EMPTY -> new Rule.JakartaSize(1, Integer.MAX_VALUE, true);
      case JAKARTA_NOT_BLANK -> new Rule.JakartaNotBlank();
      case JAKARTA_PATTERN -> pattern();
      case JAKARTA_EMAIL ->
          new Rule.JakartaEmail(pattern().regex().equals(".*") ? null : pattern());
      case JAKARTA_PAST -> new Rule.JakartaTense(use.code(), "<");
      case JAKARTA_PAST_OR_PRESENT -> new Rule.JakartaTense(use.code(), "<=");
      case JAKARTA_FUTURE -> new Rule.JakartaTense(use.code(), ">");
      case JAKARTA_FUTURE_OR_PRESENT -> new Rule.JakartaTense(use.code(), ">=");
      case JAKARTA_VALIDATOR ->
          throw new IllegalArgumentException("A validator is no built-in constraint");
      case HIBERNATE_LENGTH -> hibernate().length();
      case HIBERNATE_CODE_POINT_LENGTH -> hibernate().codePointLength();
      case HIBERNATE_RANGE -> hibernate().range();
      case HIBERNATE_URL -> hibernate().url();
      case HIBERNATE_UUID -> hibernate().uuid();
      case HIBERNATE_CREDIT_CARD_NUMBER -> hibernate().creditCardNumber();
      case HIBERNATE_UNIQUE_ELEMENTS -> hibernate().uniqueElements();
      case HIBERNATE_DURATION_MIN -> hibernate().duration(1);
      case HIBERNATE_DURATION_MAX -> hibernate().duration(-1);
    };
  }

  private HibernateRuleReader hibernate() {
    return new HibernateRuleReader(use, type);
  }

  private int whole(String attribute) {
    return use.number(attribute).intValue();
  }

  private @Nullable Rule choice(boolean allows) {
    Map<Object, Object> distinct = new LinkedHashMap<>();
    for (String text : use.list("value", String.class)) {
      Object value = Literals.parseExactly(type, text);
      if (value == null) {
        return null;
      }
      distinct.putIfAbsent(Literals.keyOf(value), value);
    }
    return new Rule.Choice(List.copyOf(distinct.values()), allows);
  }

  private @Nullable Rule limit(Form form, String operator) {
    String written = form == Form.SIGN ? "0" : use.value("value").toString();
    BigDecimal bound;
    try {
      bound = new BigDecimal(written);
    } catch (NumberFormatException e) {
      return null;
    }
    // Jakarta rounds a whole bound to the type of a float or a double.
    String rounded =
        form == Form.WHOLE && type.number().isFloating()
            ? Numbers.text(type.number().nearest(bound))
            : bound.toString();
    RangeBound end =
        BoundReader.fromText(
            rounded, !operator.endsWith("="), Rule.JakartaLimit.comparedAs(form, type));
    boolean isLower = operator.startsWith(">");
    return end == null
        ? null
        : new Rule.JakartaLimit(
            use.code(),
            form,
            operator,
            written,
            new Rule.Range(isLower ? end : null, isLower ? null : end));
  }

  private Rule.JakartaPattern pattern() {
    String flags =
        use.list("flags", String.class).stream()
            .map(INLINE_FLAGS::get)
            .distinct()
            .collect(Collectors.joining());
    return new Rule.JakartaPattern(
        (flags.isEmpty() ? "" : "(?" + flags + ")") + use.string("regexp"), flags.contains("c"));
  }
}
