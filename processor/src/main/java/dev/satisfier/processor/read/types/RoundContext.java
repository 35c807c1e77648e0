package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.ParseWith;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.Trimmed;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.compiler.SourceText;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import dev.satisfier.processor.read.jackson.JacksonCreators;
import dev.satisfier.processor.read.jakarta.JakartaAnnotations;
import dev.satisfier.processor.read.jakarta.JakartaComposer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What the readers of one round share. Elements do not outlive their round, and nor does this. */
public final class RoundContext {
  public final Elements elements;
  public final Types types;
  public final SatisfierAnnotations annotations;
  public final JakartaAnnotations jakarta = new JakartaAnnotations();
  public final TypeHierarchy hierarchy;
  public final SatisfierIndex satisfiers;
  public final TypeGraph graph;
  public final SourceText source;
  final HeldTypes heldTypes;
  final ComparedTypes comparedTypes;

  private final boolean takesJakartaRecords;
  private final Map<TypeElement, Boolean> bare = new HashMap<>();
  private final Map<TypeElement, List<ComponentDeclaration>> declarations = new HashMap<>();
  private final Map<TypeElement, List<SatisfierAnnotations.Found>> ownAnnotations = new HashMap<>();
  private final Map<TypeElement, List<SatisfierAnnotations.Found>> jakartaAnnotations =
      new HashMap<>();

  /**
   * Starts a round.
   *
   * @param takesJakartaRecords whether a record with only Jakarta annotations gets a satisfier
   * @param inSource the names of this compilation's source types
   * @param generated the satisfiers of earlier rounds
   */
  public RoundContext(
      ProcessingEnvironment environment,
      boolean takesJakartaRecords,
      Set<String> inSource,
      Set<ClassRef> generated) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.annotations = new SatisfierAnnotations(elements);
    this.takesJakartaRecords = takesJakartaRecords;
    this.source = SourceText.of(environment, annotations::meansOurs);
    this.hierarchy = new TypeHierarchy(types);
    this.heldTypes = new HeldTypes(this, inSource);
    this.comparedTypes = new ComparedTypes(hierarchy);
    this.satisfiers = new SatisfierIndex(elements, inSource, generated);
    this.graph =
        new TypeGraph(
            hierarchy,
            type -> inSource.contains(Mirrors.nameOf(type)) && hasUnresolvedAnnotation(type));
  }

  public List<ComponentDeclaration> declarationsOf(TypeElement record) {
    return declarations.computeIfAbsent(
        record, unused -> ComponentDeclaration.allOf(record, types));
  }

  /** Returns our annotations on a record or sealed interface, its components and its methods. */
  public Stream<SatisfierAnnotations.Found> annotationsOf(TypeElement type) {
    return ownAnnotations.computeIfAbsent(type, this::findAnnotations).stream();
  }

  private List<SatisfierAnnotations.Found> findAnnotations(TypeElement type) {
    List<SatisfierAnnotations.Found> all =
        new ArrayList<>(annotations.ours(type.getAnnotationMirrors()));
    ElementFilter.methodsIn(type.getEnclosedElements())
        .forEach(method -> all.addAll(annotations.ours(method.getAnnotationMirrors())));
    all.removeIf(
        found ->
            !found.is(Spec.class)
                && !(Mirrors.isRecord(type) && (found.is(Check.class) || found.is(Key.class))));
    for (ComponentDeclaration declaration : declarationsOf(type)) {
      all.addAll(annotations.ours(declaration.annotations()));
      declaration.spellings().forEach(spelling -> all.addAll(annotations.oursWithin(spelling)));
    }
    return all;
  }

  /** Returns the Jakarta annotations that bear on a record. Those of other types are not ours. */
  Stream<SatisfierAnnotations.Found> jakartaAnnotationsOf(TypeElement type) {
    return Mirrors.isRecord(type)
        ? jakartaAnnotations
            .computeIfAbsent(type, unused -> jakarta.of(type, declarationsOf(type)).toList())
            .stream()
        : Stream.empty();
  }

  /** Returns whether null and nesting follow Jakarta's rules: the record has no rule of ours. */
  public boolean followsJakarta(TypeElement type) {
    return takesJakartaRecords
        && jakartaAnnotationsOf(type).findAny().isPresent()
        && annotationsOf(type)
            .allMatch(
                found ->
                    found.is(Sensitive.class)
                        || found.is(Key.class)
                        || found.is(Default.class)
                        || found.is(Trimmed.class)
                        || found.is(ParseWith.class));
  }

  /** Returns whether a type is a record that is parsed from a bare value. */
  boolean isBare(TypeElement type) {
    return Mirrors.isRecord(type)
        && bare.computeIfAbsent(type, unused -> JacksonCreators.isBare(type, types));
  }

  JakartaComposer composer(TypeBeingRead owner, Element at) {
    return new JakartaComposer(
        annotations, jakarta, elements, types, owner.names(), at, owner.observations());
  }

  TypeMirror object() {
    return elements.getTypeElement(Object.class.getName()).asType();
  }

  boolean throwsChecked(ExecutableElement method) {
    return method.getThrownTypes().stream()
        .map(types::erasure)
        .anyMatch(
            thrown ->
                thrown.getKind() == TypeKind.DECLARED
                    && !hierarchy.isA(Mirrors.elementOf(thrown), RuntimeException.class)
                    && !hierarchy.isA(Mirrors.elementOf(thrown), Error.class));
  }

  private boolean hasUnresolvedAnnotation(TypeElement type) {
    return source.hasUnresolvedAnnotation(type)
        || Stream.concat(annotationsOf(type), jakartaAnnotationsOf(type))
            .map(SatisfierAnnotations.Found::mirror)
            .anyMatch(
                mirror ->
                    SatisfierAnnotations.isUnresolved(mirror) || annotations.isIncomplete(mirror));
  }
}
