package dev.satisfier.processor.read;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.ParseWith;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.SpecFor;
import dev.satisfier.annotation.Trimmed;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.Misplaced.Host;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.compiler.EclipseInternals;
import dev.satisfier.processor.read.elements.AnnotationText;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import dev.satisfier.processor.read.types.JakartaMode;
import dev.satisfier.processor.read.types.RoundContext;
import java.lang.annotation.Target;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds our annotations where nothing would enforce them. */
final class MisplacedAnnotations {

  private final RoundContext context;
  private final List<Observation> observations;

  MisplacedAnnotations(RoundContext context, List<Observation> observations) {
    this.context = context;
    this.observations = observations;
  }

  /** Scans a type and its members, but not the types nested in it. */
  void scan(TypeElement type) {
    if (isLomboks(type)) {
      return;
    }
    for (SatisfierAnnotations.Found found : context.annotations.ours(type.getAnnotationMirrors())) {
      scanDeclaration(found, type);
      scanLostInEclipse(found, type);
    }
    TypeHierarchy.parentsOf(type)
        .forEach(parent -> scanType(parent, type, "a supertype of " + type.getSimpleName()));
    scanParameters(type.getTypeParameters(), type);
    if (!type.getNestingKind().isNested()) {
      observations.addAll(context.source.localAnnotations(type));
    }
    Set<Element> components = new HashSet<>();
    if (Mirrors.isRecord(type)) {
      context.declarationsOf(type).forEach(declaration -> scanDropped(declaration, type));
      context.declarationsOf(type).forEach(declaration -> components.addAll(declaration.members()));
    } else if (Mirrors.isClassOrInterface(type)) {
      scanProperties(type, components);
    } else if (context.mode == JakartaMode.ALL && context.jakarta.lacksConstraint(type)) {
      observations.add(
          new Observation.NoConstraint(new ElementSite(type), type.getSimpleName().toString()));
    }
    for (Element member : type.getEnclosedElements()) {
      if (isLomboks(member)) {
        continue;
      }
      if (member instanceof ExecutableElement method) {
        scanMethod(method, components, type);
      } else if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        oursOn(member, member.asType())
            .filter(found -> !found.is(Key.class))
            .forEach(
                found ->
                    report(
                        found,
                        member,
                        "the field " + member.getSimpleName() + " of " + describe(type),
                        Host.OTHER));
      } else if (member.getKind().isField() && !components.contains(member)) {
        scanVariable(
            member,
            member.asType(),
            "the field " + member.getSimpleName() + " of " + describe(type),
            Host.OTHER);
      }
    }
  }

  /**
   * Adds a class's fields and getters to those whose rules a satisfier reads. It is never parsed.
   */
  private void scanProperties(TypeElement type, Set<Element> properties) {
    properties.addAll(Mirrors.fieldsOf(type));
    Mirrors.propertiesOf(type).stream()
        .filter(method -> method.getReturnType().getKind() != TypeKind.VOID)
        .filter(
            method ->
                !Set.of("toString", "hashCode", "clone")
                    .contains(method.getSimpleName().toString()))
        .forEach(properties::add);
    for (Element member : type.getEnclosedElements()) {
      if (properties.contains(member) && !isLomboks(member)) {
        oursOn(member, Mirrors.valueTypeOf(member))
            .filter(
                found ->
                    found.is(Key.class)
                        || found.is(Default.class)
                        || found.is(Trimmed.class)
                        || found.is(ParseWith.class))
            .forEach(
                found ->
                    report(
                        found,
                        member,
                        member.getSimpleName() + " of " + describe(type),
                        Host.NEVER_PARSED));
      }
    }
  }

  /** Lombok copies a component's type, constraints and all, into its builders and withers. */
  private static boolean isLomboks(Element element) {
    return Mirrors.find(element, "lombok.Generated") != null;
  }

  /** The compiler drops a component's annotation if it is only for members that are written out. */
  private void scanDropped(ComponentDeclaration declaration, TypeElement record) {
    for (TypeElement written : context.source.annotationsBefore(record, declaration.name())) {
      String name = Mirrors.nameOf(written);
      boolean kept =
          name.startsWith(SatisfierAnnotations.PACKAGE)
              || Stream.concat(
                      context.annotations.ours(declaration.annotations()).stream(),
                      context.annotations.oursWithin(declaration.type()).stream())
                  .map(SatisfierAnnotations.Found::via)
                  .anyMatch(via -> via != null && Mirrors.nameOf(via).equals(name));
      if (!kept) {
        observations.add(
            new Observation.Misplaced(
                new ElementSite(declaration.element()),
                Host.DROPPED_BY_COMPILER,
                "@" + written.getSimpleName(),
                declaration.name(),
                ""));
      }
    }
  }

  /**
   * Java lets an annotation for type uses stand on an annotation's declaration too, but Eclipse's
   * compiler leaves it out of the class file.
   */
  private void scanLostInEclipse(SatisfierAnnotations.Found found, TypeElement type) {
    AnnotationMirror via = found.via();
    if (via == null
        || type.getKind() != ElementKind.ANNOTATION_TYPE
        || !EclipseInternals.owns(type)) {
      return;
    }
    AnnotationMirror target =
        Mirrors.find(Mirrors.elementOf(via.getAnnotationType()), Target.class.getName());
    if (target != null
        && Mirrors.items(target, "value").stream()
            .noneMatch(
                kind ->
                    kind instanceof Element constant
                        && Set.of("ANNOTATION_TYPE", "TYPE")
                            .contains(constant.getSimpleName().toString()))) {
      observations.add(
          new Observation.Misplaced(
              SatisfierAnnotations.site(found, type),
              Host.DROPPED_BY_ECLIPSE,
              AnnotationText.title(via),
              type.getSimpleName().toString(),
              ""));
    }
  }

  private void scanDeclaration(SatisfierAnnotations.Found found, TypeElement type) {
    boolean isRecord = Mirrors.isRecord(type);
    if (found.is(SpecFor.class)
        || (found.is(Spec.class) && (isRecord || Mirrors.isClassOrInterface(type)))
        || (found.is(Key.class) && isRecord)
        || (type.getKind() == ElementKind.ANNOTATION_TYPE
            && SatisfierAnnotations.composes(found.name()))) {
      return;
    }
    Host host = isRecord || Mirrors.isClassOrInterface(type) ? Host.WHOLE_RECORD : Host.OTHER;
    report(found, type, describe(type), found.is(Spec.class) ? Host.TYPE_WITHOUT_SATISFIER : host);
  }

  private void scanMethod(ExecutableElement method, Set<Element> components, TypeElement type) {
    boolean inRecord = Mirrors.isRecord(type) || Mirrors.isClassOrInterface(type);
    String name =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? "a constructor"
            : "the method " + method.getSimpleName();
    if (!components.contains(method)) {

      for (SatisfierAnnotations.Found found :
          oursOn(method, method.getReturnType())
              .filter(next -> !(inRecord && next.is(Check.class)))
              .toList()) {
        report(
            found,
            method,
            name + " of " + describe(type),
            found.is(Check.class) ? Host.METHOD_OF_OTHER_TYPE : Host.OTHER);
      }
    }
    for (VariableElement parameter : method.getParameters()) {
      if (!components.contains(parameter)) {
        scanVariable(
            parameter,
            parameter.asType(),
            "the parameter " + parameter.getSimpleName() + " of " + name,
            Host.PARAMETER);
      }
    }
    method
        .getThrownTypes()
        .forEach(thrown -> scanType(thrown, method, "the throws clause of " + name));
    scanParameters(method.getTypeParameters(), method);
  }

  private void scanParameters(List<? extends TypeParameterElement> parameters, Element at) {
    for (TypeParameterElement parameter : parameters) {
      String place = "the type parameter " + parameter.getSimpleName();
      context
          .annotations
          .ours(parameter.getAnnotationMirrors())
          .forEach(found -> report(found, at, place, Host.OTHER));
      parameter.getBounds().forEach(bound -> scanType(bound, at, place));
    }
  }

  private void scanVariable(Element variable, TypeMirror type, String place, Host host) {
    oursOn(variable, type).forEach(found -> report(found, variable, place, host));
  }

  private void scanType(TypeMirror type, Element at, String place) {
    context.annotations.oursWithin(type).forEach(found -> report(found, at, place, Host.OTHER));
  }

  /** An annotation before a declaration can be both on it and on its type, and counts once. */
  private Stream<SatisfierAnnotations.Found> oursOn(Element element, TypeMirror type) {
    Set<Object> seen = new HashSet<>();
    return Stream.concat(
            context.annotations.ours(element.getAnnotationMirrors()).stream(),
            context.annotations.oursWithin(type).stream())
        .filter(found -> seen.add(SatisfierAnnotations.identity(found)));
  }

  private void report(SatisfierAnnotations.Found found, Element at, String place, Host host) {
    observations.add(
        new Observation.Misplaced(
            SatisfierAnnotations.site(found, at),
            host,
            AnnotationText.title(found.via() != null ? found.via() : found.mirror()),
            place,
            at.getSimpleName().toString()));
  }

  private static String describe(TypeElement type) {
    return "the "
        + type.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
        + " "
        + type.getSimpleName();
  }
}
