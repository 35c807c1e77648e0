package dev.satisfier.processor.read.jakarta;

import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Knows, by name alone, which annotations mean something to Jakarta Validation. */
public final class JakartaAnnotations {
  public static final String VALID = "jakarta.validation.Valid";
  public static final String CONSTRAINT = "jakarta.validation.Constraint";
  public static final String GROUP_SEQUENCE = "jakarta.validation.GroupSequence";
  public static final String CONVERT_GROUP = "jakarta.validation.groups.ConvertGroup";
  public static final String SEQUENCE_PROVIDER =
      "org.hibernate.validator.group.GroupSequenceProvider";
  public static final Set<String> REGROUPING =
      Set.of(GROUP_SEQUENCE, CONVERT_GROUP, SEQUENCE_PROVIDER);

  private final Map<String, Boolean> meaningful = new HashMap<>();

  /** Returns the Jakarta annotations among the given ones, with repeats unwrapped. */
  public List<SatisfierAnnotations.Found> among(List<? extends AnnotationMirror> annotations) {
    List<SatisfierAnnotations.Found> found = new ArrayList<>();
    for (AnnotationMirror written : annotations) {
      for (AnnotationMirror single : unwrap(written)) {
        if (meaningful.computeIfAbsent(
            Mirrors.nameOf(single), unused -> isMeaningful(single, new HashSet<>()))) {
          found.add(new SatisfierAnnotations.Found(single, written, null));
        }
      }
    }
    return found;
  }

  /** Returns those on a type and on every type inside it. An exact repeat counts once. */
  public List<SatisfierAnnotations.Found> within(TypeMirror type) {
    List<SatisfierAnnotations.Found> found = new ArrayList<>();
    for (TypeMirror part : Mirrors.allOf(type).toList()) {
      Set<String> seen = new HashSet<>();
      among(part.getAnnotationMirrors()).stream()
          .filter(next -> seen.add(SatisfierAnnotations.identity(next)))
          .forEach(found::add);
    }
    return found;
  }

  /** Returns those on a method and on its result. */
  public List<SatisfierAnnotations.Found> on(ExecutableElement method) {
    List<SatisfierAnnotations.Found> found = among(method.getAnnotationMirrors());
    found.addAll(within(method.getReturnType()));
    return found;
  }

  /** Returns those on a type parameter and on its bounds. */
  public List<SatisfierAnnotations.Found> on(TypeParameterElement parameter) {
    List<SatisfierAnnotations.Found> found = among(parameter.getAnnotationMirrors());
    parameter.getBounds().forEach(bound -> found.addAll(within(bound)));
    return found;
  }

  /** Returns all that bear on a record: its own, and those that it inherits. */
  public Stream<SatisfierAnnotations.Found> of(
      TypeElement record, List<ComponentDeclaration> components) {
    List<SatisfierAnnotations.Found> found = new ArrayList<>();
    for (ComponentDeclaration component : components) {
      found.addAll(among(component.annotations()));
      component.spellings().forEach(spelling -> found.addAll(within(spelling)));
    }
    record.getTypeParameters().forEach(parameter -> found.addAll(on(parameter)));
    for (TypeElement host : Mirrors.selfAndInterfaces(record)) {
      found.addAll(among(host.getAnnotationMirrors()));
      Mirrors.propertiesOf(host).forEach(method -> found.addAll(on(method)));
    }
    return found.stream();
  }

  /**
   * Returns whether an annotation is written like a constraint, or made of constraints, and lacks
   * {@code @Constraint}.
   */
  public boolean lacksConstraint(TypeElement annotation) {
    Set<String> attributes =
        ElementFilter.methodsIn(annotation.getEnclosedElements()).stream()
            .map(method -> method.getSimpleName().toString())
            .collect(Collectors.toSet());
    return annotation.getKind() == ElementKind.ANNOTATION_TYPE
        && Mirrors.find(annotation, CONSTRAINT) == null
        && Mirrors.find(annotation, "javax.validation.Constraint") == null
        && (attributes.containsAll(Set.of("message", "groups", "payload"))
            || among(annotation.getAnnotationMirrors()).stream()
                .anyMatch(found -> !found.name().equals(VALID)));
  }

  /** Returns the annotations inside a container such as {@code @Size.List}, or the one itself. */
  public static List<AnnotationMirror> unwrap(AnnotationMirror annotation) {
    List<AnnotationMirror> repeats =
        Mirrors.items(annotation, "value").stream()
            .filter(AnnotationMirror.class::isInstance)
            .map(AnnotationMirror.class::cast)
            .toList();
    return repeats.isEmpty() ? List.of(annotation) : repeats;
  }

  private static boolean isMeaningful(AnnotationMirror annotation, Set<String> seen) {
    String name = Mirrors.nameOf(annotation);
    if (name.equals(VALID)
        || name.equals(CONSTRAINT)
        || name.equals("javax.validation.Constraint")
        || REGROUPING.contains(name)) {
      return true;
    }
    TypeElement type = Mirrors.elementOf(annotation.getAnnotationType());
    return !Mirrors.isJdk(type)
        && seen.add(name)
        && type.getAnnotationMirrors().stream()
            .flatMap(meta -> unwrap(meta).stream())
            .anyMatch(meta -> isMeaningful(meta, seen));
  }
}
