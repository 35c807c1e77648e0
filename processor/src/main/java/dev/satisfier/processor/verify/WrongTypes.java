package dev.satisfier.processor.verify;

import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what was meant by a constraint on a type that it cannot check. */
final class WrongTypes {
  private static final Set<String> PRESENCE = Set.of("@NotEmpty", "@NotBlank");
  private static final Set<String> TEMPORAL = Set.of("@Past", "@Future", "@InRange");
  private static final Set<String> OLD_TIMES =
      Set.of("java.util.Date", "java.util.Calendar", "java.sql.Date", "java.sql.Timestamp");

  private WrongTypes() {}

  static Problem explain(Constraint constraint, Shape shape, Shape component) {
    Use use = constraint.use();
    Definition definition = constraint.definition();
    String from = use.via() == null ? "" : " (from " + use.via() + ")";
    String wrong =
        use.title()
            + from
            + " checks "
            + definition.checks()
            + ", but "
            + shape.where()
            + " is "
            + shape.type().described()
            + ".";
    List<String> advice = new ArrayList<>();
    // Of a map's keys and values, the values are more often meant.
    Shape inner =
        Stream.concat(
                shape.inside() instanceof Inside.Entries entries
                    ? entries.value().all()
                    : Stream.empty(),
                shape.all())
            .filter(part -> definition.appliesTo().test(part.type()))
            .findFirst()
            .orElse(null);
    if (inner != null) {
      advice.add(
          "To check "
              + role(shape, inner)
              + ", write "
              + spell(shape, inner, use.via() == null ? use.source() : use.via())
              + ".");
    }
    String alternative = definition.alternative().apply(shape.type());
    if (alternative != null) {
      advice.add(
          "For "
              + shape.type().described()
              + (inner == null ? "" : " itself")
              + ", use "
              + alternative
              + ".");
    }
    component
        .all()
        .filter(
            outer -> outer.type().is(ValueType.Category.ARRAY) && outer.children().contains(shape))
        .map(array -> definition.alternative().apply(array.type()))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(other -> advice.add(0, "For the array itself, use " + other + "."));
    boolean inOptional =
        component
            .all()
            .anyMatch(
                outer ->
                    outer.inside() instanceof Inside.Maybe maybe && maybe.content().equals(shape));
    if (inOptional && PRESENCE.contains(use.title())) {
      advice.add("To refuse an empty Optional, use @Required.");
    } else if (advice.isEmpty()) {
      advice.add(lastResort(use, shape.type()));
    }
    return Tag.WRONG_TYPE.at(use.site(), wrong, String.join("\n", advice));
  }

  private static String lastResort(Use use, ValueType type) {
    if (PRESENCE.contains(use.title())) {
      return "To refuse null, remove it: a value is required unless it is @Nullable.";
    } else if (TEMPORAL.contains(use.title())
        && (type.isText() || OLD_TIMES.contains(type.className()))) {
      return "Declare it as an Instant, a LocalDate or another java.time type.";
    }
    return "Change the type, or check it with a predicate of your own: @Satisfies(YourPredicate.class).";
  }

  private static String role(Shape outer, Shape inner) {
    if (outer.inside() instanceof Inside.Entries entries) {
      return entries.key().all().anyMatch(inner::equals) ? "each key" : "each value";
    }
    return outer.inside() instanceof Inside.Elements ? "each element" : "its type argument";
  }

  /** Spells {@code shape}'s type with the annotation on {@code inner}. */
  private static String spell(Shape shape, Shape inner, String annotation) {
    String text = shape.type().text();
    if (shape.equals(inner)) {
      return annotation + " " + text;
    }
    if (shape.all().noneMatch(inner::equals)) {
      return text;
    }
    List<Shape> arguments =
        shape.inside() instanceof Inside.View view ? view.arguments() : shape.children();
    String parts =
        arguments.stream()
            .map(child -> spell(child, inner, annotation))
            .collect(Collectors.joining(", "));
    if (shape.type().is(ValueType.Category.ARRAY)) {
      return parts + "[]";
    }
    String container = shape.inside() instanceof Inside.Entries ? "Map" : "Collection";
    return (text.contains("<") ? text.substring(0, text.indexOf('<')) : container)
        + "<"
        + parts
        + ">";
  }
}
