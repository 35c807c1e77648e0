package dev.satisfier.processor.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Knows, by name alone, which annotations mean something to Jakarta Validation. */
final class JakartaAnnotations {
  static final String VALID = "jakarta.validation.Valid";
  static final String CONSTRAINT = "jakarta.validation.Constraint";
  static final String GROUP_SEQUENCE = "jakarta.validation.GroupSequence";
  static final Set<String> REGROUPING =
      Set.of(
          GROUP_SEQUENCE,
          "jakarta.validation.groups.ConvertGroup",
          "org.hibernate.validator.group.GroupSequenceProvider");

  private final Map<String, Boolean> meaningful = new HashMap<>();

  /** Returns the Jakarta annotations among the given ones, with repeats unwrapped. */
  List<Annotations.Found> among(List<? extends AnnotationMirror> annotations) {
    List<Annotations.Found> found = new ArrayList<>();
    for (AnnotationMirror written : annotations) {
      for (AnnotationMirror single : unwrap(written)) {
        if (meaningful.computeIfAbsent(
            Mirrors.nameOf(single), unused -> isMeaningful(single, new HashSet<>()))) {
          found.add(new Annotations.Found(single, written, null));
        }
      }
    }
    return found;
  }

  /** Returns those on a type and on every type inside it. An exact repeat counts once. */
  List<Annotations.Found> within(TypeMirror type) {
    List<Annotations.Found> found = new ArrayList<>();
    for (TypeMirror part : Mirrors.allOf(type).toList()) {
      Set<String> seen = new HashSet<>();
      among(part.getAnnotationMirrors()).stream()
          .filter(next -> seen.add(Annotations.identity(next)))
          .forEach(found::add);
    }
    return found;
  }

  /** Returns those on a method and on its result. */
  List<Annotations.Found> on(ExecutableElement method) {
    List<Annotations.Found> found = among(method.getAnnotationMirrors());
    found.addAll(within(method.getReturnType()));
    return found;
  }

  /** Returns those on a type parameter and on its bounds. */
  List<Annotations.Found> on(TypeParameterElement parameter) {
    List<Annotations.Found> found = among(parameter.getAnnotationMirrors());
    parameter.getBounds().forEach(bound -> found.addAll(within(bound)));
    return found;
  }

  /** Returns all that bear on a record: its own, and those that it inherits. */
  Stream<Annotations.Found> of(TypeElement record, List<Declaration> components) {
    List<Annotations.Found> found = new ArrayList<>();
    for (Declaration component : components) {
      found.addAll(among(component.annotations()));
      component.spellings().forEach(spelling -> found.addAll(within(spelling)));
    }
    record.getTypeParameters().forEach(parameter -> found.addAll(on(parameter)));
    for (TypeElement host : hostsOf(record)) {
      found.addAll(among(host.getAnnotationMirrors()));
      propertiesOf(host).forEach(method -> found.addAll(on(method)));
    }
    return found.stream();
  }

  /** Returns a record and then each interface that it inherits from, apart from the JDK's. */
  static List<TypeElement> hostsOf(TypeElement record) {
    List<TypeElement> hosts = new ArrayList<>(List.of(record));
    for (int i = 0; i < hosts.size(); i++) {
      for (TypeMirror parent : hosts.get(i).getInterfaces()) {
        if (parent.getKind() == TypeKind.DECLARED
            && !Mirrors.isJdk(Mirrors.elementOf(parent))
            && !hosts.contains(Mirrors.elementOf(parent))) {
          hosts.add(Mirrors.elementOf(parent));
        }
      }
    }
    return hosts;
  }

  /** Returns the instance methods without parameters. The others are for method validation. */
  static List<ExecutableElement> propertiesOf(TypeElement host) {
    return ElementFilter.methodsIn(host.getEnclosedElements()).stream()
        .filter(method -> method.getParameters().isEmpty())
        .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
        .toList();
  }

  /** Returns the annotations inside a container such as {@code @Size.List}, or the one itself. */
  static List<AnnotationMirror> unwrap(AnnotationMirror annotation) {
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
