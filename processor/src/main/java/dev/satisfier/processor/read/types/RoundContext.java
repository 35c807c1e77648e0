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
import dev.satisfier.processor.read.compiler.LombokRounds;
import dev.satisfier.processor.read.compiler.SourceText;
import dev.satisfier.processor.read.compiler.TypeContents;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import dev.satisfier.processor.read.jackson.JacksonCreators;
import dev.satisfier.processor.read.jakarta.JakartaAnnotations;
import dev.satisfier.processor.read.jakarta.JakartaComposer;
import dev.satisfier.processor.read.jakarta.JakartaMembers;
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

  public final JakartaMode mode;
  final ClassRules rules = new ClassRules(this);
  final TypeContents contents;
  final GroupSequences sequences;
  private final LombokRounds lombok;
  private final Map<TypeElement, List<ClassMembers.Member>> members = new HashMap<>();
  private final Map<TypeElement, Boolean> bare = new HashMap<>();
  private final Map<TypeElement, List<ComponentDeclaration>> declarations = new HashMap<>();
  private final Map<TypeElement, List<SatisfierAnnotations.Found>> ownAnnotations = new HashMap<>();
  private final Map<TypeElement, List<SatisfierAnnotations.Found>> jakartaAnnotations =
      new HashMap<>();

  /**
   * Starts a round.
   *
   * @param mode which types get a satisfier for Jakarta annotations alone
   * @param inSource the names of this compilation's source types
   * @param fresh those of them that are new in this round
   * @param generated the satisfiers of earlier rounds
   */
  public RoundContext(
      ProcessingEnvironment environment,
      JakartaMode mode,
      Set<String> inSource,
      Set<String> fresh,
      Set<ClassRef> generated) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.annotations = new SatisfierAnnotations(elements);
    this.mode = mode;
    this.lombok = new LombokRounds(fresh, elements);
    this.source = SourceText.of(environment, annotations::meansOurs);
    this.hierarchy = new TypeHierarchy(types);
    this.contents = new TypeContents(environment, source);
    this.sequences = new GroupSequences(this, inSource);
    this.heldTypes = new HeldTypes(this, inSource);
    this.comparedTypes = new ComparedTypes(hierarchy);
    this.satisfiers = new SatisfierIndex(elements, inSource, generated);
    this.graph =
        new TypeGraph(
            hierarchy,
            type ->
                inSource.contains(Mirrors.nameOf(type))
                    && (hasUnresolvedAnnotation(type) || lombok.mayChange(type)),
            type -> Mirrors.isClassOrInterface(type) && satisfiers.own(type) != null,
            this::typesBesideComponents);
  }

  /**
   * Returns a record's components, or the properties of a class or an interface that has a
   * satisfier.
   */
  public List<ComponentDeclaration> declarationsOf(TypeElement type) {
    if (!Mirrors.isClassOrInterface(type)) {
      return declarations.computeIfAbsent(type, unused -> ComponentDeclaration.allOf(type, types));
    }
    return satisfiers.own(type) == null && !satisfiers.isPlanned(type)
        ? List.of()
        : membersOf(type).stream()
            .map(
                member ->
                    new ComponentDeclaration(
                        member.name(),
                        member.declarations().get(0),
                        member.type(),
                        member.declarations()))
            .toList();
  }

  List<ClassMembers.Member> membersOf(TypeElement type) {
    return members.computeIfAbsent(
        type, unused -> ClassMembers.of(type, Mirrors.packageName(type), this));
  }

  /**
   * Returns the types of a class's properties, or of what a record's getters and interfaces look
   * into.
   */
  private Stream<TypeMirror> typesBesideComponents(TypeElement type) {
    if (!Mirrors.isRecord(type)) {
      return Mirrors.isClassOrInterface(type)
          ? declarationsOf(type).stream().map(ComponentDeclaration::type)
          : Stream.empty();
    }
    return Mirrors.selfAndInterfaces(type).stream()
        .flatMap(
            host ->
                Mirrors.propertiesOf(host).stream()
                    .filter(method -> JakartaMembers.cascades(method) || isRuled(host, type)))
        .map(ExecutableElement::getReturnType);
  }

  private boolean isRuled(TypeElement host, TypeElement record) {
    return !host.equals(record) && rules.passesOnOurs(host);
  }

  /** Returns whether a supertype has rules of ours, which then hold for this type too. */
  public boolean inheritsOurs(TypeElement type) {
    return Mirrors.lineageOf(type).stream()
        .anyMatch(host -> !host.equals(type) && rules.passesOnOurs(host));
  }

  /**
   * Returns whether a type has or inherits any annotation of Jakarta's that bears on its values.
   */
  public boolean hasJakarta(TypeElement type) {
    return jakartaAnnotationsOf(type).findAny().isPresent()
        || (Mirrors.isClassOrInterface(type)
            && Mirrors.lineageOf(type).stream()
                .anyMatch(host -> mode == JakartaMode.ALL && rules.mayHideJakarta(host)));
  }

  /**
   * Returns whether a type may be left to the provider: it gets a satisfier only under {@code all}.
   */
  public boolean isOptional(TypeElement type) {
    return mode == JakartaMode.ALL
        && annotationsOf(type).findAny().isEmpty()
        && !inheritsOurs(type);
  }

  /** Returns our annotations on a type and its members, but none that it inherits. */
  public Stream<SatisfierAnnotations.Found> annotationsOf(TypeElement type) {
    if (Mirrors.isClassOrInterface(type)) {
      return rules.oursIn(type).stream();
    }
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

  /** Returns the Jakarta annotations that bear on a type, inherited ones too. */
  Stream<SatisfierAnnotations.Found> jakartaAnnotationsOf(TypeElement type) {
    if (Mirrors.isClassOrInterface(type)) {
      return Mirrors.lineageOf(type).stream().flatMap(host -> rules.jakartaIn(host).stream());
    }
    return Mirrors.isRecord(type)
        ? jakartaAnnotations
            .computeIfAbsent(type, unused -> jakarta.of(type, declarationsOf(type)).toList())
            .stream()
        : Stream.empty();
  }

  /** Returns whether null and nesting follow Jakarta's rules: the type has no rule of ours. */
  public boolean followsJakarta(TypeElement type) {
    // The members of a sealed interface check its Jakarta annotations.
    boolean isCovered =
        Mirrors.isRecord(type)
            ? mode != JakartaMode.NOTHING
            : mode == JakartaMode.ALL && !Mirrors.isSealedInterface(type);
    return isCovered
        && hasJakarta(type)
        && Mirrors.lineageOf(type).stream()
            .filter(host -> host.equals(type) || rules.passesOnOurs(host))
            .allMatch(
                host ->
                    (host.equals(type) || annotationsOf(host).findAny().isPresent())
                        && annotationsOf(host).allMatch(RoundContext::isNoRule));
  }

  private static boolean isNoRule(SatisfierAnnotations.Found found) {
    return found.is(Sensitive.class)
        || found.is(Key.class)
        || found.is(Default.class)
        || found.is(Trimmed.class)
        || found.is(ParseWith.class);
  }

  /** Returns whether a type is a record that is parsed from a bare value. */
  boolean isBare(TypeElement type) {
    return Mirrors.isRecord(type)
        && bare.computeIfAbsent(type, unused -> JacksonCreators.isBare(type, types));
  }

  JakartaComposer composer(TypeBeingRead owner, Element at) {
    return new JakartaComposer(
        annotations,
        jakarta,
        elements,
        types,
        owner.names(),
        at,
        owner.observations(),
        new ValidatorReader(this, owner)::ruleOf,
        owner.needsValid() && !Mirrors.isRecord(owner.type()));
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
