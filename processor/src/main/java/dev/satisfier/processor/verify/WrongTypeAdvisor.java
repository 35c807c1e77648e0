package dev.satisfier.processor.verify;

import dev.satisfier.processor.diagnostic.Advice;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Applicability;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what was meant by a constraint on a type that it cannot check. */
final class WrongTypeAdvisor {
  private static final Set<String> PRESENCE = Set.of("@NotEmpty", "@NotBlank");
  private static final Set<String> TEMPORAL = Set.of("@Past", "@Future", "@InRange");
  private static final Set<String> OLD_TIMES =
      Set.of("java.util.Date", "java.util.Calendar", "java.sql.Date", "java.sql.Timestamp");

  private WrongTypeAdvisor() {}

  static Diagnostic explain(Constraint constraint, TypeShape shape, TypeShape property) {
    AnnotationUse use = constraint.use();
    Applicability applicability = constraint.kind().applicability();
    List<String> advice = new ArrayList<>();
    property
        .all()
        .filter(
            outer -> outer.type().is(ValueType.Category.ARRAY) && outer.children().contains(shape))
        .map(array -> alternative(constraint, array.type()))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(other -> advice.add(Advice.USE_OTHER_ON_ARRAY.text(other)));
    // Of a map's keys and values, the values are more often meant.
    TypeShape inner =
        Stream.concat(
                shape.content() instanceof Content.Entries entries
                    ? entries.value().all()
                    : Stream.empty(),
                shape.all())
            .filter(part -> applicability.includes(part.type()))
            .findFirst()
            .orElse(null);
    if (inner != null) {
      advice.add(
          Advice.CHECK_INNER.text(
              role(shape, inner),
              spell(shape, inner, use.via() == null ? use.source() : use.via())));
    }
    String alternative = alternative(constraint, shape.type());
    if (alternative != null) {
      advice.add(
          (inner == null ? Advice.USE_OTHER : Advice.USE_OTHER_ON_CONTAINER)
              .text(shape.type().described(), alternative));
    }
    boolean inOptional =
        property
            .all()
            .anyMatch(
                outer ->
                    outer.content() instanceof Content.Maybe maybe
                        && maybe.content().equals(shape));
    if (inOptional && PRESENCE.contains(use.title())) {
      advice.add(Advice.REFUSE_EMPTY_OPTIONAL.text());
    } else if (advice.isEmpty()) {
      advice.add(lastResort(use, shape.type()).text());
    }
    return Message.WRONG_TYPE.at(
        use.site(),
        use.titleWithOrigin(),
        applicability.inWords(),
        shape.where(),
        shape.type().described(),
        String.join("\n", advice));
  }

  /**
   * Returns the annotation that says the like of a type which this one does not fit, if there is
   * one.
   */
  private static @Nullable String alternative(Constraint constraint, ValueType type) {
    boolean isNumber = type.is(ValueType.Category.NUMBER);
    if (constraint.stated() instanceof Rule.Composed) {
      return null;
    }
    return switch (constraint.kind()) {
      case IN_RANGE -> type.isText() ? "@Length" : type.hasSize() ? "@Size" : null;
      case LENGTH -> type.hasSize() ? "@Size" : isNumber ? "@InRange" : null;
      case SIZE -> type.isText() ? "@Length" : isNumber ? "@InRange" : null;
      case NOT_BLANK -> type.hasSize() ? "@NotEmpty" : null;
      case JAKARTA_NOT_BLANK ->
          type.hasSize() ? "@NotEmpty" : type.isPrimitive() ? null : "@NotNull";
      case JAKARTA_NOT_EMPTY -> type.isPrimitive() ? null : "@NotNull";
      case JAKARTA_SIZE -> isNumber ? "@Min and @Max" : null;
      case JAKARTA_MIN,
          JAKARTA_MAX,
          JAKARTA_DECIMAL_MIN,
          JAKARTA_DECIMAL_MAX,
          JAKARTA_POSITIVE,
          JAKARTA_POSITIVE_OR_ZERO,
          JAKARTA_NEGATIVE,
          JAKARTA_NEGATIVE_OR_ZERO ->
          type.hasSize() ? "@Size" : null;
      default -> null;
    };
  }

  private static Advice lastResort(AnnotationUse use, ValueType type) {
    if (PRESENCE.contains(use.title())) {
      return Advice.REFUSE_NULL;
    }
    return TEMPORAL.contains(use.title()) && (type.isText() || OLD_TIMES.contains(type.className()))
        ? Advice.USE_JAVA_TIME
        : Advice.USE_PREDICATE;
  }

  private static String role(TypeShape outer, TypeShape inner) {
    if (outer.content() instanceof Content.Entries entries) {
      return entries.key().all().anyMatch(inner::equals) ? "each key" : "each value";
    }
    return outer.content() instanceof Content.Elements ? "each element" : "its type argument";
  }

  /** Spells {@code shape}'s type with the annotation on {@code inner}. */
  private static String spell(TypeShape shape, TypeShape inner, String annotation) {
    String text = shape.type().text();
    if (shape.equals(inner)) {
      return annotation + " " + text;
    } else if (shape.all().noneMatch(inner::equals)) {
      return text;
    }
    List<TypeShape> arguments =
        shape.content() instanceof Content.View view ? view.arguments() : shape.children();
    String parts =
        arguments.stream()
            .map(child -> spell(child, inner, annotation))
            .collect(Collectors.joining(", "));
    if (shape.type().is(ValueType.Category.ARRAY)) {
      return parts + "[]";
    }
    String container = shape.content() instanceof Content.Entries ? "Map" : "Collection";
    return (text.contains("<") ? text.substring(0, text.indexOf('<')) : container)
        + "<"
        + parts
        + ">";
  }
}
