package dev.satisfier.processor.verify;

import dev.satisfier.format.Format;
import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.TextConversions;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.NumberType;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.rule.Literals;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a {@code @Default} parses and satisfies its component's built-in rules. */
final class Defaults {
  private Defaults() {}

  static List<Problem> problems(Component component) {
    Use use = component.fallback();
    if (use == null) {
      return List.of();
    }
    Shape shape = component.shape();
    while (shape.inside() instanceof Inside.Maybe maybe) {
      shape = maybe.content();
    }
    ValueType type = shape.type();
    String text = use.string("value");
    Site site = use.site().attribute("value");
    String subject = "The default " + ValueText.of(text) + " of " + component.name();
    Object value = parse(shape, text);
    if (value == null) {
      return List.of(
          Tag.INVALID_DEFAULT.at(
              site, subject + " is not " + type.described() + ".", advice(shape, text)));
    }
    return shape.valid().stream()
        .filter(constraint -> constraint.isIn(Constraint.DEFAULT_GROUP))
        .filter(constraint -> constraint.rule().refuses(value))
        .map(
            constraint ->
                Tag.INVALID_DEFAULT.at(
                    site,
                    subject + " breaks " + constraint.use().text() + ".",
                    "Give a default that satisfies the rule, or loosen the rule."))
        .toList();
  }

  private static @Nullable Object parse(Shape shape, String text) {
    ValueType type = shape.type();
    String empty = emptyText(shape);
    if (empty != null) {
      return text.equals(empty) ? List.of() : null;
    }
    if (type.is(ValueType.Category.NUMBER)
        && Literals.parse(type, text) instanceof BigDecimal exact) {
      NumberType number = type.number();
      if (number.isFloating()) {
        return Numbers.isFinite(number.nearest(exact)) ? number.nearest(exact) : null;
      }
      return number.holds(exact) ? exact : null;
    }
    return switch (type.className()) {
      case "boolean", "java.lang.Boolean" -> TextConversions.bool(text);
      case "char", "java.lang.Character" -> text.length() == 1 ? text : null;
      case "java.util.UUID" -> Format.UUID.test(text) ? text : null;
      case "java.net.URI" -> uri(text);
      case "java.lang.Object" -> shape.inside() instanceof Inside.Parameter ? null : text;
      default -> Literals.parse(type, text);
    };
  }

  private static @Nullable String emptyText(Shape shape) {
    return shape.inside() instanceof Inside.Elements
        ? "[]"
        : shape.inside() instanceof Inside.Entries ? "{}" : null;
  }

  private static @Nullable URI uri(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      return null;
    }
  }

  private static String advice(Shape shape, String text) {
    if (emptyText(shape) != null) {
      return "The only default of a container is an empty one: @Default(\""
          + emptyText(shape)
          + "\").";
    }
    return switch (shape.type().category()) {
      case NUMBER, TIME, ENUM -> Literals.advice(shape.type(), text);
      default ->
          switch (shape.type().className()) {
            case "boolean", "java.lang.Boolean" -> "Write \"true\" or \"false\".";
            case "char", "java.lang.Character" -> "Write exactly one char.";
            case "java.util.UUID" -> "Write it like \"123e4567-e89b-12d3-a456-426614174000\".";
            case "java.net.URI" ->
                "Write what java.net.URI takes, with spaces and the like escaped.";
            default ->
                "This type cannot have a default. Make the component @Nullable or an Optional.";
          };
    };
  }
}
