package dev.satisfier.processor.read;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.SpecFor;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.read.compiler.EclipseInternals;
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
import javax.lang.model.type.TypeMirror;

/** Finds our annotations where nothing would enforce them. */
final class Misplacements {
  private static final String ON_A_COMPONENT = "Put it on a component of a record.";

  private final Context context;
  private final List<Problem> problems;

  Misplacements(Context context, List<Problem> problems) {
    this.context = context;
    this.problems = problems;
  }

  /** Scans a type and its members, but not the types nested in it. */
  void scan(TypeElement type) {
    if (isLomboks(type)) {
      return;
    }
    for (Annotations.Found found : context.annotations.ours(type.getAnnotationMirrors())) {
      scanDeclaration(found, type);
      scanLostInEclipse(found, type);
    }
    Hierarchy.parentsOf(type)
        .forEach(parent -> scanType(parent, type, "a supertype of " + type.getSimpleName()));
    scanParameters(type.getTypeParameters(), type);
    if (!type.getNestingKind().isNested()) {
      context.source.reportLocalAnnotations(type);
    }
    context.declarationsOf(type).forEach(declaration -> scanDropped(declaration, type));
    Set<Element> components = new HashSet<>();
    context.declarationsOf(type).forEach(declaration -> components.addAll(declaration.members()));
    for (Element member : type.getEnclosedElements()) {
      if (isLomboks(member)) {
        continue;
      }
      if (member instanceof ExecutableElement method) {
        scanMethod(method, components, type);
      } else if (member.getKind().isField() && !components.contains(member)) {
        scanVariable(
            member,
            member.asType(),
            "the field " + member.getSimpleName() + " of " + describe(type),
            ON_A_COMPONENT);
      }
    }
  }

  /** Lombok copies a component's type, constraints and all, into its builders and withers. */
  private static boolean isLomboks(Element element) {
    return Mirrors.find(element, "lombok.Generated") != null;
  }

  /** The compiler drops a component's annotation if it is only for members that are written out. */
  private void scanDropped(Declaration declaration, TypeElement record) {
    for (TypeElement written : context.source.annotationsBefore(record, declaration.name())) {
      String name = Mirrors.nameOf(written);
      boolean kept =
          name.startsWith(Annotations.PACKAGE)
              || Stream.concat(
                      context.annotations.ours(declaration.annotations()).stream(),
                      context.annotations.oursWithin(declaration.type()).stream())
                  .map(Annotations.Found::via)
                  .anyMatch(via -> via != null && Mirrors.nameOf(via).equals(name));
      if (!kept) {
        problems.add(
            Tag.MISPLACED.at(
                new ElementSite(declaration.element()),
                "@"
                    + written.getSimpleName()
                    + " on "
                    + declaration.name()
                    + " is dropped by the compiler: it targets only an accessor or a constructor parameter, and that is written out.",
                "Add RECORD_COMPONENT to its @Target, or move it to that member."));
      }
    }
  }

  /**
   * Java lets an annotation for type uses stand on an annotation's declaration too, but Eclipse's
   * compiler leaves it out of the class file.
   */
  private void scanLostInEclipse(Annotations.Found found, TypeElement type) {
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
      problems.add(
          Tag.UNCHECKED_RULES.at(
              Annotations.site(found, type),
              "Eclipse leaves "
                  + Annotations.title(via)
                  + " out of the class file of "
                  + type.getSimpleName()
                  + ", so a record that is compiled later does not get its rules.",
              "Add ANNOTATION_TYPE to the @Target of " + Annotations.title(via) + "."));
    }
  }

  private void scanDeclaration(Annotations.Found found, TypeElement type) {
    boolean isRecord = Mirrors.isRecord(type);
    if (found.is(SpecFor.class)
        || (found.is(Spec.class) && (isRecord || Mirrors.isSealedInterface(type)))
        || (found.is(Key.class) && isRecord)
        || (type.getKind() == ElementKind.ANNOTATION_TYPE && Annotations.composes(found.name()))) {
      return;
    }
    String advice =
        isRecord
            ? "Put it on a component, or write a @Check method for a rule about the whole record."
            : ON_A_COMPONENT;
    report(
        found,
        type,
        describe(type),
        found.is(Spec.class)
            ? "Make " + type.getSimpleName() + " a record or a sealed interface."
            : advice);
  }

  private void scanMethod(ExecutableElement method, Set<Element> components, TypeElement type) {
    boolean inRecord = Mirrors.isRecord(type);
    String name =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? "a constructor"
            : "the method " + method.getSimpleName();
    if (!components.contains(method)) {
      Marks marks = marks(method, method.getReturnType());
      for (Annotations.Found found :
          marks.only(next -> !(inRecord && next.is(Check.class))).found()) {
        report(
            found,
            method,
            name + " of " + describe(type),
            found.is(Check.class) ? "Declare it in the record itself." : ON_A_COMPONENT);
      }
    }
    for (VariableElement parameter : method.getParameters()) {
      if (!components.contains(parameter)) {
        scanVariable(
            parameter,
            parameter.asType(),
            "the parameter " + parameter.getSimpleName() + " of " + name,
            "Take a record that carries the constraint, and call its satisfier's require.");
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
          .forEach(found -> report(found, at, place, ON_A_COMPONENT));
      parameter.getBounds().forEach(bound -> scanType(bound, at, place));
    }
  }

  private void scanVariable(Element variable, TypeMirror type, String place, String advice) {
    marks(variable, type).found().forEach(found -> report(found, variable, place, advice));
  }

  private void scanType(TypeMirror type, Element at, String place) {
    context.annotations.oursWithin(type).forEach(found -> report(found, at, place, ON_A_COMPONENT));
  }

  private Marks marks(Element element, TypeMirror type) {
    return new Marks(context.annotations.ours(element.getAnnotationMirrors()), false)
        .plus(new Marks(context.annotations.oursWithin(type), false));
  }

  private void report(Annotations.Found found, Element at, String place, String advice) {
    String title = Annotations.title(found.via() != null ? found.via() : found.mirror());
    problems.add(
        Tag.MISPLACED.at(
            Annotations.site(found, at),
            title + " is on " + place + ", where nothing would enforce it.",
            advice));
  }

  private static String describe(TypeElement type) {
    return "the "
        + type.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
        + " "
        + type.getSimpleName();
  }
}
