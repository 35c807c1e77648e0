package dev.satisfier.processor.verify;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.diagnostic.Advice;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Literals;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import java.math.BigDecimal;
import java.net.URL;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Checks that a {@code @Default} parses and satisfies its component's built-in rules. */
final class DefaultVerifier {
  private DefaultVerifier() {}

  static List<Diagnostic> diagnostics(Property property) {
    AnnotationUse use = property.isStored() ? property.storedInput().fallback() : null;
    if (use == null) {
      return List.of();
    }
    TypeShape shape = property.shape();
    while (shape.content().onlyValue() != null) {
      shape = Objects.requireNonNull(shape.content().onlyValue());
    }
    // The default of a @ParseWith is the function's input, whose result is known only at run time.
    if (ParsePlan.of(shape, false) instanceof ParsePlan.Converted converted) {
      shape = converted.function().source();
    }
    ValueType type = shape.type();
    String text = use.string("value");
    SourceSite site = use.site().attribute("value");
    boolean hasOnlyConverter =
        shape.converter() != null && ParsePlan.ofType(shape) instanceof ParsePlan.Impossible;
    Object value = hasOnlyConverter ? null : parse(shape, text);
    if (value == null) {
      return List.of(
          Message.DEFAULT_NOT_OF_TYPE.at(
              site, ValueText.of(text), property.name(), type.described(), advice(shape, text)));
    }
    return RuleVerifier.withSoundRules(shape).constraints().stream()
        .filter(constraint -> constraint.isIn(Constraint.DEFAULT_GROUP))
        .filter(constraint -> RuleRefusesConstant.refuses(constraint.rule(), value, type))
        .map(
            constraint ->
                Message.DEFAULT_BREAKS_RULE.at(
                    site, ValueText.of(text), property.name(), constraint.use().text()))
        .toList();
  }

  private static @Nullable Object parse(TypeShape shape, String text) {
    ValueType type = shape.type();
    String empty = emptyText(shape);
    if (empty != null) {
      return text.equals(empty) ? List.of() : null;
    }
    if (type.number().isFloating() && Literals.parse(type, text) instanceof BigDecimal exact) {
      Number nearest = type.number().nearest(exact);
      return Numbers.isFinite(nearest) ? nearest : null;
    }
    ScalarType scalar = ScalarType.named(type.className());
    if (scalar == null || type.category() != ValueType.Category.OTHER) {
      return Literals.parseExactly(type, text);
    }
    return shape.content() instanceof Content.Parameter && scalar == ScalarType.OBJECT
        ? null
        : scalar.fromText(text);
  }

  private static @Nullable String emptyText(TypeShape shape) {
    return shape.content() instanceof Content.Elements
        ? "[]"
        : shape.content() instanceof Content.Entries ? "{}" : null;
  }

  private static String advice(TypeShape shape, String text) {
    String empty = emptyText(shape);
    if (empty != null) {
      return Advice.DEFAULT_EMPTY_ONLY.text(empty);
    }
    return switch (shape.type().category()) {
      case NUMBER, TIME, ENUM -> LiteralAdvisor.advice(shape.type(), text);
      default ->
          adviceFor(
              Objects.requireNonNullElse(
                  ScalarType.named(shape.type().className()), ScalarType.OBJECT));
    };
  }

  private static String adviceFor(ScalarType type) {
    return switch (type) {
      case BOOLEAN -> Advice.WRITE_BOOLEAN.text();
      case CHAR -> Advice.WRITE_CHAR.text();
      case UUID -> Advice.WRITE_UUID.text();
      case URI -> Advice.WRITE_URI.text();
      case LOCALE, CURRENCY, CHARSET, PATH, URL, DATE ->
          Advice.WRITE_LIKE.text(Objects.requireNonNull(type.example()));
      default -> Advice.NO_DEFAULT.text();
    };
  }
}
