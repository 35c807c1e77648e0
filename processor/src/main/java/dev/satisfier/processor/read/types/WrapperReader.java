package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.data.Omittable;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.ConstraintKind;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Presence;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Reads the types that hold one value or none: {@code Optional} and its kin, {@code Omittable} and
 * {@code JsonNullable}.
 */
final class WrapperReader {
  private final RoundContext context;
  private final TypeBeingRead owner;
  private final ShapeReader shapes;
  private final ConstraintPlacer placer;
  private final ParseHintReader hints;

  WrapperReader(
      RoundContext context,
      TypeBeingRead owner,
      ShapeReader shapes,
      ConstraintPlacer placer,
      ParseHintReader hints) {
    this.context = context;
    this.owner = owner;
    this.shapes = shapes;
    this.placer = placer;
    this.hints = hints;
  }

  TypeShape readOptional(DeclaredType type, PlacedAnnotations placed, TypePosition position) {
    // Our constraints mean an Optional's content, and Jakarta's the Optional. OptionalInt and its
    // kin have no type argument to annotate, so there all mean the content.
    boolean isPrimitive = Mirrors.elementOf(type).getTypeParameters().isEmpty();
    Content content =
        optional(
            type, placed.only(mark -> mark.isOurs() || isPrimitive).withNullable(false), position);
    return shapes.shape(
        type,
        placed.only(mark -> !mark.isOurs() && !isPrimitive),
        position.optional(position.isOptional() && !placed.has(Required.class)),
        content);
  }

  /**
   * What stands on an {@code Omittable} or a {@code JsonNullable} means its value. What refuses
   * null means both.
   */
  TypeShape readOmissible(DeclaredType type, PlacedAnnotations placed, TypePosition position) {
    Content content =
        omissible(type, placed.only(mark -> !testsWhole(mark, type)).withNullable(false), position);
    return shapes.shape(
        type,
        placed.only(
            mark ->
                testsWhole(mark, type)
                    || mark.annotation().is(Required.class)
                    || ConstraintKind.of(mark.annotation().name())
                        == ConstraintKind.JAKARTA_NOT_NULL),
        position,
        content);
  }

  /**
   * Returns whether a mark is a predicate of the {@code Omittable} or the {@code JsonNullable}
   * itself.
   */
  private boolean testsWhole(PlacedAnnotations.Mark mark, DeclaredType type) {
    if (!mark.annotation().is(Satisfies.class)
        || !(Mirrors.written(mark.annotation().mirror(), "value")
            instanceof TypeMirror predicate)) {
      return false;
    }
    return owner.valueTypes().namedClass(predicate, type).takesValue()
        && (isJsonNullable(type)
            || !owner.valueTypes().namedClass(predicate, context.object()).takesValue());
  }

  private static boolean isJsonNullable(DeclaredType type) {
    return !Mirrors.nameOf(Mirrors.elementOf(type)).equals(Omittable.class.getName());
  }

  Content omissible(DeclaredType type, PlacedAnnotations placed, TypePosition position) {
    TypeMirror value =
        type.getTypeArguments().isEmpty() ? context.object() : type.getTypeArguments().get(0);
    TypePosition inner =
        position.inner(
            "the value",
            isJsonNullable(type) || owner.allowsNulls(),
            position.writtenArguments(
                context.hierarchy, Mirrors.nameOf(Mirrors.elementOf(type)), 0));
    return new Content.Omissible(
        shapes.readHandedOn(value, placed, inner),
        isJsonNullable(type),
        context.comparedTypes.of(value, owner));
  }

  Content optional(DeclaredType type, PlacedAnnotations placed, TypePosition position) {
    String kind = Mirrors.nameOf(Mirrors.elementOf(type)).substring("java.util.Optional".length());
    TypePosition inner =
        position.inner(
            "the content",
            true,
            position.writtenArguments(context.hierarchy, Optional.class.getName(), 0));
    if (kind.isEmpty()) {
      List<? extends TypeMirror> arguments = type.getTypeArguments();
      return new Content.Maybe(
          shapes.readHandedOn(
              arguments.isEmpty() ? context.object() : arguments.get(0), placed, inner),
          "get");
    }
    TypeMirror primitive =
        context.types.getPrimitiveType(TypeKind.valueOf(kind.toUpperCase(Locale.ROOT)));
    ValueType content = owner.valueTypes().of(primitive);
    AnnotationUse required = placer.required(placed, primitive);
    TypeShape number =
        new TypeShape(
            content,
            inner.where(),
            new Presence(required == null, required, false, true),
            placer.constraints(placed, primitive, content),
            new Content.Nothing());
    return new Content.Maybe(hints.addedTo(number, primitive, placed), "getAs" + kind);
  }
}
