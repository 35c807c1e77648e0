package dev.satisfier.processor.read.incremental;

import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The users' types whose declarations a satisfier is made from. It errs towards too many. */
final class TypeDependencies {
  private final Predicate<TypeElement> isOwn;
  private final Map<TypeElement, List<TypeElement>> signatures = new HashMap<>();

  /** {@code isOwn} tells the project's classes, which are looked into, from those of libraries. */
  TypeDependencies(Predicate<TypeElement> isOwn) {
    this.isOwn = isOwn;
  }

  /** Returns the type and all that its satisfier depends on. */
  Set<TypeElement> all(TypeElement type) {
    return closure(withMembers(type), this::partsOf);
  }

  /** Returns the type, those that it names, and all that their signatures lead to. */
  Set<TypeElement> bySignatures(TypeElement type) {
    return closure(
        Stream.concat(Stream.of(type), permittedBy(type)),
        next -> Stream.concat(parentsOf(next), inSignaturesOf(next).stream()));
  }

  /**
   * Leaves classes out: too many have none, and those that have one are noted when it is written.
   */
  static boolean mayHaveSatisfier(TypeElement type) {
    return Mirrors.isRecord(type) || Mirrors.isSealedInterface(type);
  }

  private static Set<TypeElement> closure(
      Stream<TypeElement> start, Function<TypeElement, Stream<TypeElement>> step) {
    Set<TypeElement> seen = start.collect(Collectors.toCollection(LinkedHashSet::new));
    List<TypeElement> reached = new ArrayList<>(seen);
    for (int i = 0; i < reached.size(); i++) {
      step.apply(reached.get(i)).filter(seen::add).forEach(reached::add);
    }
    return seen;
  }

  /** Returns what a type inherits from, and what its values can hold. */
  private Stream<TypeElement> partsOf(TypeElement type) {
    Stream<TypeMirror> fields =
        isOwn.test(type) && type.getKind() == ElementKind.CLASS
            ? ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
                .map(Element::asType)
            : Stream.empty();
    return Stream.concat(
        parentsOf(type),
        Stream.concat(inSignaturesOf(type).stream(), fields.flatMap(this::typesIn))
            .flatMap(TypeDependencies::withMembers));
  }

  private static Stream<TypeElement> withMembers(TypeElement type) {
    return Stream.concat(Stream.of(type), permittedBy(type).flatMap(TypeDependencies::withMembers));
  }

  /**
   * An enum whose constants have bodies is sealed too, but those are no types that one can name.
   */
  private static Stream<TypeElement> permittedBy(TypeElement type) {
    return type.getKind() == ElementKind.ENUM
        ? Stream.empty()
        : type.getPermittedSubclasses().stream().flatMap(TypeDependencies::usersType);
  }

  private static Stream<TypeElement> parentsOf(TypeElement type) {
    return TypeHierarchy.parentsOf(type).stream().flatMap(TypeDependencies::usersType);
  }

  private static Stream<TypeElement> usersType(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED && !Mirrors.isJdk(Mirrors.elementOf(type))
        ? Stream.of(Mirrors.elementOf(type))
        : Stream.empty();
  }

  /** Returns the types that a satisfier may read from a type, apart from its supertypes. */
  List<TypeElement> inSignaturesOf(TypeElement type) {
    return signatures.computeIfAbsent(
        type,
        unused -> {
          List<TypeMirror> named = new ArrayList<>();
          TypeHierarchy.parentsOf(type).forEach(parent -> named.addAll(Mirrors.partsOf(parent)));
          type.getTypeParameters().forEach(parameter -> named.addAll(parameter.getBounds()));
          List<AnnotationMirror> written = new ArrayList<>(type.getAnnotationMirrors());
          if (isOwn.test(type) || mayHaveSatisfier(type)) {
            for (Element member : type.getEnclosedElements()) {
              if (member.getModifiers().contains(Modifier.PRIVATE)
                  || member.getModifiers().contains(Modifier.STATIC)) {
                continue;
              } else if (member instanceof ExecutableElement method
                  && method.getParameters().isEmpty()) {
                named.add(method.getReturnType());
              } else if (member.getKind().isField()) {
                named.add(member.asType());
              }
              written.addAll(member.getAnnotationMirrors());
            }
          }
          return Stream.concat(
                  named.stream().flatMap(this::typesIn), written.stream().flatMap(this::typesIn))
              .distinct()
              .toList();
        });
  }

  private Stream<TypeElement> typesIn(TypeMirror type) {
    return Mirrors.allOf(type)
        .flatMap(
            part ->
                Stream.concat(
                    usersType(part), part.getAnnotationMirrors().stream().flatMap(this::typesIn)));
  }

  private Stream<TypeElement> typesIn(AnnotationMirror annotation) {
    return Stream.concat(
        typesIn(annotation.getAnnotationType()),
        annotation.getElementValues().values().stream().flatMap(this::typesIn));
  }

  private Stream<TypeElement> typesIn(AnnotationValue written) {
    Object value = written.getValue();
    if (value instanceof List<?> items) {
      return items.stream().flatMap(item -> typesIn((AnnotationValue) item));
    } else if (value instanceof AnnotationMirror nested) {
      return typesIn(nested);
    }
    return value instanceof TypeMirror type ? typesIn(type) : Stream.empty();
  }
}
