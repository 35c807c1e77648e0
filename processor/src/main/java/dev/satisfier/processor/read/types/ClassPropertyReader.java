package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.UnusableGetter.Flaw;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.compiler.EqualsMethods;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads the properties of a class or an interface into the model. */
final class ClassPropertyReader {
  private static final Pattern PERSISTENT =
      Pattern.compile("jakarta\\.persistence\\.(Entity|MappedSuperclass|Embeddable)");
  private static final Pattern MAY_BE_LAZY =
      Pattern.compile(
          "jakarta\\.persistence\\.((One|Many)To(One|Many)|ElementCollection|Basic|Lob)|org\\.hibernate\\.annotations\\.(ManyTo)?Any");

  final List<Property> properties = new ArrayList<>();
  final Set<String> checkedByParents = new HashSet<>();

  /** The Jakarta annotations that this satisfier checks, for each property. */
  final Map<String, List<SatisfierAnnotations.Found>> jakartaAnnotations = new HashMap<>();

  /** Whether the class has its own {@code equals}, and a field that is no property. */
  final boolean equalsSeesMore;

  private final Set<String> lazy = new HashSet<>();

  /** The names of the sensitive fields and getters, also of those that are no properties. */
  private final Set<String> secrets = new HashSet<>();

  private final RoundContext context;
  private final TypeBeingRead owner;
  private final List<TypeElement> parents;

  /** {@code parents} are the supertypes whose own satisfiers check what they declare. */
  ClassPropertyReader(RoundContext context, TypeBeingRead owner, List<TypeElement> parents) {
    this.context = context;
    this.owner = owner;
    this.parents = parents;
    List<ClassMembers.Member> members =
        owner.ignoresRules()
            ? ClassMembers.of(owner.type(), Mirrors.packageName(owner.origin()), context)
            : context.membersOf(owner.type());

    Set<Element> readFields =
        members.stream()
            .flatMap(member -> member.declarations().stream())
            .collect(Collectors.toSet());
    List<TypeElement> lineage = Mirrors.lineageOf(owner.type());
    lineage.forEach(this::addSecrets);
    equalsSeesMore =
        lineage.stream()
                .anyMatch(
                    host ->
                        host.getKind().isClass()
                            && EqualsMethods.of(host) != null
                            && host.getSuperclass().getKind() != TypeKind.NONE)
            && lineage.stream()
                .flatMap(host -> Mirrors.fieldsOf(host).stream())
                .anyMatch(
                    field ->
                        !readFields.contains(field)
                            && !field.getModifiers().contains(Modifier.TRANSIENT));
    // A sealed interface's builder has a method for each of its members instead.
    Set<String> listed = new HashSet<>();
    for (ClassMembers.Member member : members) {
      Property property = read(member);
      if (property != null) {
        boolean isListed = !Mirrors.isSealedInterface(owner.type()) && listed.add(member.name());
        if (isListed && isInherited(member)) {
          checkedByParents.add(member.name());
        }
        if (isListed || !isInherited(member)) {
          properties.add(isListed ? property.listed() : property);
        }
      }
    }
    noteHiddenAnnotations();
  }

  /** Returns, for an entity, the properties that may not be loaded yet, and else null. */
  @Nullable Set<String> lazy() {
    return Mirrors.lineageOf(owner.type()).stream().anyMatch(host -> has(host, PERSISTENT))
        ? Set.copyOf(lazy)
        : null;
  }

  private @Nullable Property read(ClassMembers.Member member) {
    List<Element> own = ownDeclarations(member);
    Element at = placeOf(own);
    Element reader = member.reader();
    boolean isChecked = !isInherited(member) && !owner.ignoresRules();
    if (reader == null) {
      if (isChecked) {
        Flaw flaw = member.field() != null ? Flaw.FIELD_HIDDEN : Flaw.NOT_CALLABLE;
        owner.note(
            new Observation.UnusableGetter(
                new ElementSite(at),
                flaw,
                member.declarations().get(0).getSimpleName().toString()));
      } else {
        noteIfGetterIsTaken(member, at);
      }
      return null;
    }
    noteIfGetterDiffers(member, at);
    noteIfSecretOnlyHere(member, at);
    owner.names().noteUse(reader);
    if (member.declarations().stream().anyMatch(declaration -> has(declaration, MAY_BE_LAZY))) {
      lazy.add(member.name());
    }
    boolean computes = member.field() == null && !owner.type().getKind().isInterface();
    Property.Accessor.Kind kind =
        reader.getKind().isField()
            ? Property.Accessor.Kind.FIELD
            : computes || reader.getModifiers().contains(Modifier.DEFAULT)
                ? Property.Accessor.Kind.COMPUTING_METHOD
                : Property.Accessor.Kind.METHOD;
    ComponentDeclaration declaration =
        new ComponentDeclaration(member.name(), at, member.type(), isChecked ? own : List.of());
    return new Property(
        member.name(),
        new Property.Accessor(reader.getSimpleName().toString(), kind),
        new ShapeReader(
                context, isChecked || owner.ignoresRules() ? owner : owner.withoutRules(), at)
            .readComponent(
                declaration, isChecked ? placedOn(member.name(), own) : PlacedAnnotations.NONE),
        isSensitive(member)
            || (!secrets.isEmpty() && kind == Property.Accessor.Kind.COMPUTING_METHOD),
        context.comparedTypes.of(member.type(), owner),
        null,
        new ElementSite(at));
  }

  /**
   * Returns the declarations that no supertype's satisfier answers for. A plain override adds
   * nothing.
   */
  private List<Element> ownDeclarations(ClassMembers.Member member) {
    boolean isParents = member.declarations().stream().anyMatch(this::isInParent);
    return member.declarations().stream()
        .filter(declaration -> !isInParent(declaration))
        .filter(
            declaration -> !isParents || declaration.getKind().isField() || hasRules(declaration))
        .toList();
  }

  private boolean isInherited(ClassMembers.Member member) {
    return ownDeclarations(member).isEmpty();
  }

  private boolean isInParent(Element declaration) {
    return parents.contains(declaration.getEnclosingElement());
  }

  private boolean hasRules(Element declaration) {
    return !context.rules.jakartaOn(declaration).isEmpty()
        || context.rules.oursOn(declaration).stream().anyMatch(found -> !found.is(Sensitive.class));
  }

  private Element placeOf(List<Element> declarations) {
    return declarations.stream()
        .filter(
            declaration ->
                !owner.ignoresRules() && owner.type().equals(declaration.getEnclosingElement()))
        .findFirst()
        .orElse(owner.origin());
  }

  private PlacedAnnotations placedOn(String name, List<Element> declarations) {
    PlacedAnnotations placed = PlacedAnnotations.NONE;
    for (Element declaration : declarations) {
      TypeElement host = Mirrors.hostOf(declaration);
      List<SatisfierAnnotations.Found> all = context.rules.jakartaOn(declaration);
      jakartaAnnotations.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(all);
      placed =
          placed
              .plus(
                  PlacedAnnotations.of(
                          context.rules.annotationsOn(declaration), context.annotations)
                      .only(mark -> !mark.annotation().is(Check.class))
                      .withNullable(
                          SatisfierAnnotations.hasNullable(declaration.getAnnotationMirrors())))
              .plus(
                  PlacedAnnotations.of(
                      all.isEmpty()
                          ? all
                          : context.jakarta.among(context.rules.annotationsOn(declaration)),
                      host.getKind().isInterface() ? List.of(host) : List.of()));
    }
    return placed;
  }

  private void noteIfSecretOnlyHere(ClassMembers.Member member, Element at) {
    List<Element> inherited = member.declarations().stream().filter(this::isInParent).toList();
    if (!inherited.isEmpty() && !isSensitive(inherited) && isSensitive(member.declarations())) {
      owner.note(
          new Observation.UnusableGetter(
              new ElementSite(at), Flaw.SECRET_IN_OVERRIDE, member.name()));
    }
  }

  private void addSecrets(TypeElement host) {
    Stream.<Element>concat(Mirrors.fieldsOf(host).stream(), Mirrors.propertiesOf(host).stream())
        .filter(member -> isSensitive(List.of(member)))
        .forEach(
            member -> {
              secrets.add(member.getSimpleName().toString());
              String beanName =
                  member instanceof ExecutableElement getter ? Mirrors.beanNameOf(getter) : null;
              if (beanName != null) {
                secrets.add(beanName);
              }
            });
  }

  private boolean isSensitive(ClassMembers.Member member) {
    return secrets.contains(member.name()) || isSensitive(member.declarations());
  }

  private boolean isSensitive(List<Element> declarations) {
    return declarations.stream()
        .flatMap(declaration -> context.rules.oursOn(declaration).stream())
        .anyMatch(found -> found.is(Sensitive.class));
  }

  /** A parent's satisfier answers for its own getter, but not for one that overrides it. */
  private void noteIfGetterDiffers(ClassMembers.Member member, Element at) {
    VariableElement field = member.field();
    if (field == null
        || member.getters().isEmpty()
        || owner.ignoresRules()
        || context.rules.jakartaOn(field).isEmpty()) {
      return;
    }
    List<ExecutableElement> unanswered =
        member.getters().stream()
            .filter(
                getter -> !isInParent(getter) && !Mirrors.hostOf(getter).getKind().isInterface())
            .toList();
    boolean differs =
        isInParent(field)
            ? unanswered.stream()
                .anyMatch(
                    getter ->
                        !ClassMembers.callsSuper(getter, context)
                            && !ClassMembers.returnsField(List.of(getter), field, context))
            : !ClassMembers.returnsField(member.getters(), field, context);
    if (differs) {
      owner.note(
          new Observation.UnusableGetter(
              new ElementSite(at),
              Flaw.DIFFERS_FROM_FIELD,
              member.getters().get(0).getSimpleName().toString()));
    }
  }

  /**
   * The parent's satisfier reads a hidden field by a getter, which may now give the field that
   * hides it.
   */
  private void noteIfGetterIsTaken(ClassMembers.Member hidden, Element at) {
    VariableElement field = hidden.field();
    if (field == null
        || owner.ignoresRules()
        || !field.getModifiers().contains(Modifier.PRIVATE)
        || context.rules.jakartaOn(field).isEmpty()) {
      return;
    }
    Mirrors.lineageOf(owner.type()).stream()
        .filter(host -> host.getKind().isClass() && !parents.contains(host))
        .flatMap(host -> Mirrors.propertiesOf(host).stream())
        .filter(
            getter ->
                hidden.name().equals(Mirrors.beanNameOf(getter))
                    || getter.getSimpleName().contentEquals(hidden.name()))
        .findFirst()
        .ifPresent(
            getter ->
                owner.note(
                    new Observation.UnusableGetter(
                        new ElementSite(at),
                        Flaw.DIFFERS_FROM_FIELD,
                        getter.getSimpleName().toString())));
  }

  private void noteHiddenAnnotations() {
    for (TypeElement host : Mirrors.lineageOf(owner.type())) {
      if (!owner.ignoresRules() && !parents.contains(host) && context.rules.mayHideJakarta(host)) {
        owner.note(
            new Observation.Unplaced(
                new ElementSite(owner.origin()),
                Observation.Unplaced.Source.IN_COMPILED_PARENT,
                "",
                host.getSimpleName().toString(),
                Mirrors.nameOf(host)));
      }
    }
  }

  private static boolean has(Element element, Pattern annotation) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(one -> annotation.matcher(Mirrors.nameOf(one)).matches());
  }
}
