package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Spec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What the readers of one round share. Elements do not outlive their round, and nor does this. */
final class Context {
  final Elements elements;
  final Types types;
  final Annotations annotations;
  final JakartaAnnotations jakarta = new JakartaAnnotations();
  final boolean takesJakartaRecords;
  final Hierarchy hierarchy;
  final Satisfiers satisfiers;
  final TypeGraph graph;
  final Holdings holdings;
  final ComparedTypes comparedTypes;
  final SourceText source;

  /** For each interface, a record of this round that implements it and has a satisfier. */
  final Map<String, TypeElement> implementors = new HashMap<>();

  private final Map<TypeElement, List<Declaration>> declarations = new HashMap<>();

  Context(ProcessingEnvironment environment, Set<String> inSource, Set<ClassName> generated) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.annotations = new Annotations(elements);
    // A bare -Asatisfier.jakarta has no value, and means true.
    this.takesJakartaRecords =
        !"false".equals(environment.getOptions().getOrDefault(Rounds.JAKARTA_OPTION, "false"));
    this.source = SourceText.of(environment, annotations::meansOurs);
    this.hierarchy = new Hierarchy(types);
    this.holdings = new Holdings(this, inSource);
    this.comparedTypes = new ComparedTypes(types, hierarchy);
    this.satisfiers = new Satisfiers(elements, inSource, generated);
    this.graph =
        new TypeGraph(
            hierarchy,
            type -> inSource.contains(Mirrors.nameOf(type)) && hasUnresolvedAnnotation(type));
  }

  List<Declaration> declarationsOf(TypeElement record) {
    return declarations.computeIfAbsent(record, unused -> Declaration.allOf(record, types));
  }

  /** Returns our annotations on a record or sealed interface, its components and its methods. */
  Stream<Annotations.Found> annotationsOf(TypeElement type) {
    Stream<Annotations.Found> declared =
        Stream.concat(Stream.of(type), ElementFilter.methodsIn(type.getEnclosedElements()).stream())
            .flatMap(element -> annotations.ours(element.getAnnotationMirrors()).stream())
            .filter(
                found ->
                    found.is(Spec.class)
                        || (Mirrors.isRecord(type)
                            && (found.is(Check.class) || found.is(Key.class))));
    return Stream.concat(
        declared,
        declarationsOf(type).stream()
            .flatMap(
                declaration ->
                    Stream.concat(
                        annotations.ours(declaration.annotations()).stream(),
                        declaration.spellings().stream()
                            .flatMap(spelling -> annotations.oursWithin(spelling).stream()))));
  }

  /** Returns the Jakarta annotations that bear on a record. Those of other types are not ours. */
  Stream<Annotations.Found> jakartaAnnotationsOf(TypeElement type) {
    return Mirrors.isRecord(type) ? jakarta.of(type, declarationsOf(type)) : Stream.empty();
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
            .map(Annotations.Found::mirror)
            .anyMatch(
                mirror -> Annotations.isUnresolved(mirror) || annotations.isIncomplete(mirror));
  }
}
