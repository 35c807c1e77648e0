package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.elements.TypeNames;
import dev.satisfier.processor.read.jackson.InputTypes;
import dev.satisfier.processor.read.jackson.JacksonAnnotations;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Reads the types that only a parser meets: the functions that annotations name, and what those
 * take.
 */
final class InputTypeReader implements InputTypes {
  private static final List<String> JACKSON_CONVERTERS =
      List.of(
          "com.fasterxml.jackson.databind.util.Converter",
          "tools.jackson.databind.util.StdConverter");

  private final RoundContext context;
  private final TypeBeingRead owner;

  InputTypeReader(RoundContext context, TypeBeingRead owner) {
    this.context = context;
    this.owner = owner;
  }

  @Override
  public Types types() {
    return context.types;
  }

  @Override
  public TypeNames names() {
    return owner.names();
  }

  @Override
  public TypeMirror mirrorOf(TypeShape place) {
    return owner.valueTypes().mirrorOf(place.type());
  }

  @Override
  public void note(Observation observation) {
    owner.note(observation);
  }

  /** Jackson passes null on, and the rules check what is made of it. */
  @Override
  public TypeShape shapeOf(TypeMirror type, String where) {
    return shapeOf(type, where, true);
  }

  private TypeShape shapeOf(TypeMirror type, String where, boolean allowsNulls) {
    // No rule is lost in such a type, so what its reader observes is dropped.
    TypeBeingRead lenient =
        new TypeBeingRead(
            owner.type(),
            owner.origin(),
            allowsNulls,
            true,
            false,
            owner.names(),
            owner.valueTypes(),
            new ArrayList<>());
    return new ShapeReader(context, lenient, owner.origin())
        .readPart(
            type,
            PlacedAnnotations.NONE,
            new TypePosition(where, allowsNulls, false, List.of(), false));
  }

  @Override
  public @Nullable UserFunction converterOf(
      TypeElement converter, TypeMirror result, String where, String annotation) {
    Set<String> ancestors = context.hierarchy.ancestorsOf(converter);
    List<TypeMirror> sides =
        JACKSON_CONVERTERS.stream()
            .filter(ancestors::contains)
            .findFirst()
            .map(ancestor -> sidesOf(converter, ancestor))
            .orElse(null);
    // Jackson calls the method that takes its context, which only it can make.
    boolean needsContext =
        ElementFilter.methodsIn(context.elements.getAllMembers(converter)).stream()
            .anyMatch(
                method ->
                    method.getSimpleName().contentEquals("convert")
                        && method.getParameters().size() == 2
                        && method.getEnclosingElement() instanceof TypeElement host
                        && !JacksonAnnotations.isJacksons(host));
    return sides == null
            || needsContext
            || owner.valueTypes().obstacle(converter) != null
            || !fits(sides.get(1), result)
            || !names().isExact(sides.get(0))
        ? null
        : function(
            converter, "convert", shapeOf(sides.get(0), "the input of " + where), annotation);
  }

  /**
   * Returns the function that a {@code @ParseWith} names, or notes why it cannot serve the place.
   */
  @Nullable UserFunction parseWith(
      TypeElement named, TypeMirror result, String where, SourceSite site) {
    String name = named.getSimpleName().toString();
    List<TypeMirror> sides = sidesOf(named, Function.class.getName());
    String obstacle = owner.valueTypes().obstacle(named);
    if (obstacle != null) {
      note(
          new Observation.ParseMisuse(
              site,
              Observation.ParseMisuse.Mistake.FUNCTION_CANNOT_BE_MADE,
              List.of(name, obstacle)));
      return null;
    } else if (!fits(sides.get(1), result)) {
      note(
          new Observation.ParseMisuse(
              site,
              Observation.ParseMisuse.Mistake.FUNCTION_OF_OTHER_TYPE,
              List.of(
                  name,
                  owner.valueTypes().of(sides.get(1)).described(),
                  where,
                  owner.valueTypes().of(result).described())));
      return null;
    }
    return function(named, "apply", shapeOf(sides.get(0), "the input of " + where, false), null);
  }

  /** Returns what a function takes, and what it gives. */
  List<TypeMirror> sidesOf(TypeElement function, String ancestor) {
    List<TypeMirror> sides =
        context.hierarchy.argumentsOf((DeclaredType) function.asType(), ancestor);
    return sides.size() != 2
        ? List.of(context.object(), context.object())
        : function.getTypeParameters().isEmpty()
            ? sides
            : sides.stream().map(context.types::erasure).toList();
  }

  private boolean fits(TypeMirror given, TypeMirror place) {
    Types types = context.types;
    return types.isSubtype(
        given,
        place.getKind().isPrimitive()
            ? types.boxedClass(types.getPrimitiveType(place.getKind())).asType()
            : place);
  }

  private UserFunction function(
      TypeElement type, String method, TypeShape source, @Nullable String annotation) {
    return new UserFunction(
        UserFunction.Call.INSTANCE,
        names().classOf(type),
        !type.getTypeParameters().isEmpty(),
        method,
        source,
        annotation);
  }
}
