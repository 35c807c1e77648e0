package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.processor.model.CheckMethod;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Inheritance;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.Regrouping;
import dev.satisfier.processor.model.TypeInput;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.compiler.EqualsMethods;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeNames;
import dev.satisfier.processor.read.jackson.JacksonSubtypes;
import dev.satisfier.processor.read.jackson.RecordInputs;
import dev.satisfier.processor.read.jakarta.JakartaAnnotations;
import dev.satisfier.processor.read.jakarta.JakartaMembers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a type that gets a satisfier into the model. */
public final class TypeModelReader {
  private final RoundContext context;
  private final SurroundingsReader surroundings;

  public TypeModelReader(RoundContext context) {
    this.context = context;
    this.surroundings = new SurroundingsReader(context);
  }

  /**
   * Reads {@code type}, whose satisfier {@code origin} asks for: itself, or a @SpecFor's holder.
   */
  public TypeModel read(TypeElement type, Element origin) {
    String inPackage = Mirrors.packageName(origin);
    boolean isForeign = !origin.equals(type);
    boolean isRecord = Mirrors.isRecord(type);
    boolean needsValid = !isForeign && context.followsJakarta(type);
    AnnotationMirror spec = isForeign ? null : Mirrors.find(type, Spec.class.getName());
    TypeNames names = new TypeNames(inPackage, context.elements);
    TypeBeingRead owner =
        new TypeBeingRead(
            type,
            origin,
            isForeign || needsValid || Boolean.TRUE.equals(Mirrors.written(spec, "allowNulls")),
            isForeign,
            needsValid,
            names,
            new ValueTypes(context, names),
            new ArrayList<>());
    noteUnusedAttribute(spec, owner);
    List<TypeElement> parents = isForeign ? List.of() : parentsWithSatisfiers(owner);
    List<TypeElement> hosts =
        new ArrayList<>(isRecord ? Mirrors.selfAndInterfaces(type) : Mirrors.lineageOf(type));
    hosts.removeAll(parents);
    boolean isUnion = Mirrors.isSealedInterface(type);
    // The members of a plain union check whatever Jakarta annotations it has.
    boolean hasProperties =
        !isRecord
            && (!isUnion
                || (!isForeign && (context.rules.passesOnOurs(type) || !parents.isEmpty())));
    RecordInputs inputs =
        isRecord
            ? new RecordInputs(
                type, context.declarationsOf(type), new InputTypeReader(context, owner))
            : null;
    ClassPropertyReader ofClass =
        hasProperties ? new ClassPropertyReader(context, owner, parents) : null;
    Map<String, List<SatisfierAnnotations.Found>> written =
        ofClass != null ? ofClass.jakartaAnnotations : new HashMap<>();
    List<Property> properties =
        new ArrayList<>(
            inputs != null
                ? properties(owner, inputs, hosts, written)
                : ofClass != null ? ofClass.properties : List.of());
    boolean hasRules = !isForeign && (isRecord || hasProperties);
    boolean hasJakarta = hasRules && context.hasJakarta(type);
    if (hasJakarta) {
      addClassLevel(owner, hosts, properties);
    } else if (isForeign && !isUnion && context.hasJakarta(type)) {
      owner.note(
          new Observation.Cascade(
              new ElementSite(origin),
              Observation.Cascade.Destination.RECORD_OF_SPEC_FOR,
              "",
              type.getSimpleName().toString(),
              Mirrors.nameOf(type)));
    }
    ShapeReader shapes = new ShapeReader(context, owner, origin);
    Content.Variants members = isUnion ? shapes.readMembers() : null;
    Inheritance inheritance =
        new Inheritance(
            !isRecord && !isUnion,
            parents.stream()
                .map(parent -> shapes.readParent(parent, cascadesIntoArguments(parent)))
                .toList(),
            ofClass == null ? Set.of() : Set.copyOf(ofClass.checkedByParents),
            !hasProperties || type.getPermittedSubclasses().isEmpty() || isForeign
                ? null
                : isUnion ? members : shapes.readSubtypes(),
            ofClass == null ? null : ofClass.lazy());
    return new TypeModel(
        names.classOf(type),
        SatisfierIndex.nameFor(type, inPackage),
        Mirrors.isPublic(type),
        type.getTypeParameters().stream().map(parameter -> parameter(parameter, names)).toList(),
        List.copyOf(properties),
        hasRules ? hosts.stream().flatMap(host -> invariants(host).stream()).toList() : List.of(),
        members,
        inheritance,
        hasJakarta ? context.sequences.read(owner, written, properties) : Regrouping.NONE,
        inputs != null
            ? inputs.ofRecord()
            : isUnion ? JacksonSubtypes.inputOf(type) : TypeInput.NONE,
        new OpaquePartsReader(context, owner).read(),
        ofClass != null ? ofClass.equalsSeesMore : EqualsMethods.isWrittenOut(type),
        Boolean.TRUE.equals(Mirrors.written(spec, "parse")),
        needsValid,
        isForeign,
        !isForeign && context.isOptional(type),
        context.graph.of(type).recursion(),
        surroundings.read(owner),
        List.copyOf(owner.observations()),
        new ElementSite(origin, spec, null));
  }

  /**
   * A class file hides the annotations inside types, and another package its protected fields. So a
   * supertype's rules are left to its own satisfier, where it has one. A record reads its
   * interfaces' Jakarta annotations itself.
   */
  private List<TypeElement> parentsWithSatisfiers(TypeBeingRead owner) {
    return Mirrors.lineageOf(owner.type()).stream()
        .filter(host -> !host.equals(owner.type()) && owner.names().isVisible(host))
        .filter(
            host ->
                context.rules.passesOnOurs(host)
                    || context.inheritsOurs(host)
                    || (!Mirrors.isRecord(owner.type())
                        && !Mirrors.isSealedInterface(host)
                        && context.hasJakarta(host)))
        .filter(context.satisfiers::hasOwnPart)
        .toList();
  }

  private boolean cascadesIntoArguments(TypeElement parent) {
    return !parent.getTypeParameters().isEmpty()
        && (context.rules.mayHideJakarta(parent)
            || context.declarationsOf(parent).stream()
                .filter(
                    one ->
                        Mirrors.allOf(one.type())
                            .anyMatch(part -> part.getKind() == TypeKind.TYPEVAR))
                .flatMap(one -> one.members().stream())
                .flatMap(member -> context.rules.jakartaOn(member).stream())
                .anyMatch(found -> found.name().equals(JakartaAnnotations.VALID)));
  }

  private void addClassLevel(
      TypeBeingRead owner, List<TypeElement> hosts, List<Property> properties) {
    PlacedAnnotations placed = PlacedAnnotations.NONE;
    for (TypeElement host : hosts) {
      List<SatisfierAnnotations.Found> found =
          context.jakarta.among(context.rules.annotationsOn(host));
      // On a whole type, @Valid means nothing.
      found.removeIf(
          one ->
              JakartaAnnotations.REGROUPING.contains(one.name())
                  || one.name().equals(JakartaAnnotations.VALID));
      placed =
          placed.plus(
              PlacedAnnotations.of(
                  found, host.getKind().isInterface() ? List.of(host) : List.of()));
    }
    if (!placed.found().isEmpty()) {
      properties.add(
          new Property(
              "whole",
              new Property.Accessor("", Property.Accessor.Kind.WHOLE),
              new ShapeReader(context, owner, owner.type()).readWhole(placed),
              false,
              List.of(),
              null,
              new ElementSite(owner.type())));
    }
  }

  private static TypeModel.TypeParameter parameter(
      TypeParameterElement parameter, TypeNames names) {
    boolean nullable =
        parameter.getBounds().stream()
            .anyMatch(bound -> SatisfierAnnotations.hasNullable(bound.getAnnotationMirrors()));
    return new TypeModel.TypeParameter(
        names.variable(parameter.getSimpleName().toString()), names.boundsOf(parameter), nullable);
  }

  /**
   * Reads a record's components and getters, and puts the Jakarta annotations of each into {@code
   * written}.
   */
  private List<Property> properties(
      TypeBeingRead owner,
      RecordInputs inputs,
      List<TypeElement> hosts,
      Map<String, List<SatisfierAnnotations.Found>> written) {
    TypeElement record = owner.type();
    boolean hasJakarta = context.jakartaAnnotationsOf(record).findAny().isPresent();
    JakartaMembers jakarta =
        hasJakarta && !owner.ignoresRules()
            ? new JakartaMembers(record, hosts, context.jakarta, owner.observations())
            : null;
    List<Property> properties = new ArrayList<>();
    context
        .declarationsOf(record)
        .forEach(
            declaration ->
                properties.add(
                    component(
                        declaration,
                        jakarta == null ? PlacedAnnotations.NONE : jakarta.on(declaration),
                        owner,
                        inputs)));
    if (jakarta != null) {
      jakarta.noteOnTypeParameters();
      for (ComponentDeclaration declaration : context.declarationsOf(record)) {
        List<SatisfierAnnotations.Found> found = new ArrayList<>();
        jakarta.on(declaration).found().forEach(mark -> found.add(mark.annotation()));
        declaration.spellings().forEach(spelling -> found.addAll(context.jakarta.within(spelling)));
        written.put(declaration.name(), found);
      }
      jakarta
          .getters(
              context.types,
              method ->
                  !method.getModifiers().contains(Modifier.PRIVATE)
                      && !context.throwsChecked(method))
          .forEach(
              getter -> {
                properties.add(computed(getter, owner));
                written.merge(
                    getter.property(),
                    context.jakarta.on(getter.method()),
                    (a, b) -> Stream.concat(a.stream(), b.stream()).toList());
              });
    }
    return List.copyOf(properties);
  }

  private Property component(
      ComponentDeclaration declaration,
      PlacedAnnotations jakarta,
      TypeBeingRead owner,
      RecordInputs inputs) {
    Element at = owner.ignoresRules() ? owner.origin() : declaration.element();
    PlacedAnnotations declared =
        PlacedAnnotations.of(declaration.annotations(), context.annotations);
    SatisfierAnnotations.Found fallback = declared.find(Default.class);
    boolean sensitive =
        declared.has(Sensitive.class)
            || declaration.spellings().stream()
                .flatMap(spelling -> context.annotations.oursWithin(spelling).stream())
                .anyMatch(found -> found.is(Sensitive.class));
    Property plain =
        new Property(
            declaration.name(),
            new Property.Accessor(declaration.name()),
            new ShapeReader(context, owner, at)
                .readComponent(
                    declaration,
                    owner.ignoresRules() ? PlacedAnnotations.NONE : declared.plus(jakarta)),
            sensitive,
            context.comparedTypes.of(declaration.type(), owner),
            null,
            new ElementSite(at));
    return inputs.add(
        declaration, plain, fallback == null ? null : context.annotations.use(fallback, at));
  }

  private Property computed(JakartaMembers.Getter getter, TypeBeingRead owner) {
    owner.names().noteUse(getter.method());
    return new Property(
        getter.property(),
        new Property.Accessor(
            getter.method().getSimpleName().toString(), Property.Accessor.Kind.COMPUTING_METHOD),
        new ShapeReader(context, owner, getter.at()).readResult(getter),
        false,
        List.of(),
        null,
        new ElementSite(getter.at()));
  }

  private List<CheckMethod> invariants(TypeElement record) {
    List<CheckMethod> invariants = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(record.getEnclosedElements())) {
      SatisfierAnnotations.Found check =
          context.annotations.ours(context.rules.annotationsOn(method)).stream()
              .filter(found -> found.is(Check.class))
              .findFirst()
              .orElse(null);
      if (check != null) {
        invariants.add(
            new CheckMethod(
                method.getSimpleName().toString(),
                context.annotations.use(check, method),
                method.getReturnType().getKind() == TypeKind.BOOLEAN,
                !method.getParameters().isEmpty(),
                method.getModifiers().contains(Modifier.STATIC),
                method.getModifiers().contains(Modifier.PRIVATE),
                context.throwsChecked(method)));
      }
    }
    return List.copyOf(invariants);
  }

  private static void noteUnusedAttribute(@Nullable AnnotationMirror spec, TypeBeingRead owner) {
    boolean isRecord = Mirrors.isRecord(owner.type());
    List<String> ofOthers =
        isRecord
            ? List.of("discriminator")
            : Mirrors.isSealedInterface(owner.type())
                ? List.of("allowNulls", "keys", "allowUnknownKeys", "wrapper")
                : List.of("discriminator", "keys", "allowUnknownKeys", "wrapper", "parse");
    for (String unused : ofOthers) {
      Object written = Mirrors.written(spec, unused);
      if (written != null && !written.equals(false)) {
        owner.note(
            new Observation.UnusedAttribute(
                new ElementSite(owner.type(), spec, null).attribute(unused),
                unused,
                unused.equals("discriminator"),
                !isRecord && !Mirrors.isSealedInterface(owner.type())));
      }
    }
  }
}
