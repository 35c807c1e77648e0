package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.ParseWith;
import dev.satisfier.annotation.Trimmed;
import dev.satisfier.annotation.Unique;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.Mirrors;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the hints for one place that our own annotations give, or that its type does. */
final class ParseHintReader {
  private final RoundContext context;
  private final TypeBeingRead owner;
  private final ConstraintPlacer placer;
  private final InputTypeReader inputs;

  ParseHintReader(RoundContext context, TypeBeingRead owner, ConstraintPlacer placer) {
    this.context = context;
    this.owner = owner;
    this.placer = placer;
    this.inputs = new InputTypeReader(context, owner);
  }

  TypeShape addedTo(TypeShape place, TypeMirror type, PlacedAnnotations placed) {
    TypeShape shape = place;
    for (PlacedAnnotations.Mark mark : placed.found()) {
      shape =
          mark.annotation().is(ParseWith.class) ? converted(shape, type, mark.annotation()) : shape;
    }
    SatisfierAnnotations.Found trimmed = placed.find(Trimmed.class);
    if (trimmed != null) {
      SourceSite site = placer.place(trimmed);
      UserFunction function = shape.converter();
      ValueType read = (function == null ? shape : function.source()).type();
      if (!read.isText() && (function != null || !placed.has(ParseWith.class))) {
        owner.note(
            new Observation.ParseMisuse(
                site,
                Observation.ParseMisuse.Mistake.TRIMMED_WITHOUT_TEXT,
                List.of(shape.where(), read.described())));
      }
      shape = shape.plus(ParseHint.Flag.TRIMMED);
    }
    if (shape.content() instanceof Content.Nested) {
      return context.isBare(Mirrors.elementOf(type)) ? shape.plus(ParseHint.Flag.BARE) : shape;
    }
    return hashesUrl(shape, type, placed) ? shape.plus(ParseHint.Flag.HASHES_URL) : shape;
  }

  /**
   * Returns whether a mark is a {@code @ParseWith} that gives an array, and so means no element of
   * one.
   */
  boolean givesArray(PlacedAnnotations.Mark mark) {
    return mark.annotation().is(ParseWith.class)
        && Mirrors.written(mark.annotation().mirror(), "value") instanceof DeclaredType named
        && inputs.sidesOf(Mirrors.elementOf(named), Function.class.getName()).get(1).getKind()
            == TypeKind.ARRAY;
  }

  private TypeShape converted(TypeShape shape, TypeMirror type, SatisfierAnnotations.Found found) {
    SourceSite site = placer.place(found);
    if (shape.converter() != null) {
      owner.note(
          new Observation.ParseMisuse(
              site, Observation.ParseMisuse.Mistake.SEVERAL_FUNCTIONS, List.of(shape.where())));
    }
    UserFunction function =
        Mirrors.written(found.mirror(), "value") instanceof DeclaredType named
            ? inputs.parseWith(Mirrors.elementOf(named), type, shape.where(), site)
            : null;
    if (function != null && shape.children().stream().anyMatch(TypeShape::hasOwnParseHint)) {
      owner.note(
          new Observation.ParseMisuse(
              site,
              Observation.ParseMisuse.Mistake.BYPASSED,
              List.of("a part of " + shape.where(), function.owner().simpleName())));
    }
    return function == null ? shape : shape.plus(new ParseHint.Converted(function));
  }

  private boolean hashesUrl(TypeShape shape, TypeMirror type, PlacedAnnotations placed) {
    boolean hashes =
        shape.content() instanceof Content.Entries
            || (shape.content() instanceof Content.Elements
                && (placed.has(Unique.class)
                    || (type.getKind() == TypeKind.DECLARED
                        && context.hierarchy.isA(Mirrors.elementOf(type), Set.class))));
    return hashes && holdsUrl(inputs.mirrorOf(shape.children().get(0)), new HashSet<>());
  }

  private boolean holdsUrl(TypeMirror type, Set<TypeElement> seen) {
    return Mirrors.allOf(type)
        .filter(part -> part.getKind() == TypeKind.DECLARED)
        .map(Mirrors::elementOf)
        .filter(seen::add)
        .anyMatch(
            element ->
                Mirrors.nameOf(element).equals(URL.class.getName())
                    || (!Mirrors.isJdk(element)
                        && Stream.<TypeMirror>concat(
                                element.getPermittedSubclasses().stream(),
                                element.getRecordComponents().stream().map(Element::asType))
                            .anyMatch(held -> holdsUrl(held, seen))));
  }
}
