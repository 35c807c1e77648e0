package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Spec;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.jakarta.JakartaAnnotations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the annotations on classes, interfaces and their members. It is asked about every type in a
 * build, so it loads no class that the compiler would not.
 */
final class ClassRules {
  private final RoundContext context;
  private final Map<TypeElement, List<SatisfierAnnotations.Found>> ours = new HashMap<>();
  private final Map<TypeElement, List<SatisfierAnnotations.Found>> jakarta = new HashMap<>();

  ClassRules(RoundContext context) {
    this.context = context;
  }

  /** Returns ours on a class or an interface and on its members, but none that it inherits. */
  List<SatisfierAnnotations.Found> oursIn(TypeElement host) {
    return ours.computeIfAbsent(
        host,
        unused ->
            Stream.concat(
                    context.annotations.ours(annotationsOn(host)).stream()
                        .filter(found -> found.is(Spec.class)),
                    Stream.concat(
                        membersOf(host).flatMap(member -> oursOn(member).stream()),
                        // A @Check that cannot be called is reported by the satisfier's verifier.
                        ElementFilter.methodsIn(host.getEnclosedElements()).stream()
                            .flatMap(
                                method -> context.annotations.ours(annotationsOn(method)).stream())
                            .filter(found -> found.is(Check.class))))
                .toList());
  }

  /** Like {@link #oursIn}, for Jakarta's. On an interface, a {@code @GroupSequence} is no rule. */
  List<SatisfierAnnotations.Found> jakartaIn(TypeElement host) {
    return jakarta.computeIfAbsent(
        host,
        unused ->
            Stream.concat(
                    context.jakarta.among(annotationsOn(host)).stream()
                        .filter(
                            found ->
                                !host.getKind().isInterface()
                                    || !found.name().equals(JakartaAnnotations.GROUP_SEQUENCE)),
                    membersOf(host).flatMap(member -> jakartaOn(member).stream()))
                .toList());
  }

  /**
   * Returns whether subtypes inherit a rule of ours from a type. {@code @Spec} only makes a sealed
   * interface a union.
   */
  boolean passesOnOurs(TypeElement host) {
    return oursIn(host).stream()
            .anyMatch(found -> !found.is(Spec.class) || !Mirrors.isSealedInterface(host))
        || (!Mirrors.isSealedInterface(host) && context.satisfiers.compiledHasOwnRules(host));
  }

  List<SatisfierAnnotations.Found> oursOn(Element member) {
    List<SatisfierAnnotations.Found> found =
        new ArrayList<>(context.annotations.ours(annotationsOn(member)));
    if (isInSource(member)) {
      found.addAll(context.annotations.oursWithin(Mirrors.valueTypeOf(member)));
    }
    return found;
  }

  /** Those on a method that is no getter are for method validation, and are left out. */
  List<SatisfierAnnotations.Found> jakartaOn(Element member) {
    List<SatisfierAnnotations.Found> found = context.jakarta.among(annotationsOn(member));
    if (isInSource(member)) {
      found.addAll(context.jakarta.within(Mirrors.valueTypeOf(member)));
    }
    return !found.isEmpty()
            && member instanceof ExecutableElement method
            && Mirrors.beanNameOf(method) == null
        ? List.of()
        : found;
  }

  /**
   * Returns whether a class file may have Jakarta annotations inside a type, which javac hides
   * before version 22.
   */
  boolean mayHideJakarta(TypeElement host) {
    return !Mirrors.isJdk(host)
        && !context.satisfiers.isInSource(host)
        && membersOf(host).anyMatch(member -> Mirrors.valueTypeOf(member).toString().contains("<"))
        && context.contents.mentions(host, "RuntimeVisibleTypeAnnotations")
        && (context.contents.mentions(host, "Ljakarta/validation/Valid;")
            || context.contents.mentions(host, "Ljakarta/validation/constraints/")
            || context
                .contents
                .possibleRulesIn(host)
                .anyMatch(named -> Mirrors.find(named, JakartaAnnotations.CONSTRAINT) != null));
  }

  /**
   * In a library, looks only at those that may be rules: loading another can draw a warning from
   * javac.
   */
  List<? extends AnnotationMirror> annotationsOn(Element element) {
    List<? extends AnnotationMirror> all = element.getAnnotationMirrors();
    return all.isEmpty()
            || context.satisfiers.isInSource(
                element instanceof TypeElement type ? type : Mirrors.hostOf(element))
        ? all
        : all.stream().filter(one -> context.contents.mayBeRule(Mirrors.nameOf(one))).toList();
  }

  private boolean isInSource(Element member) {
    return context.satisfiers.isInSource(Mirrors.hostOf(member));
  }

  /** Lombok copies a field's type, constraints and all, into its builders. */
  private static Stream<Element> membersOf(TypeElement host) {
    return Mirrors.find(host, "lombok.Generated") != null
        ? Stream.empty()
        : Stream.concat(Mirrors.fieldsOf(host).stream(), Mirrors.propertiesOf(host).stream());
  }
}
