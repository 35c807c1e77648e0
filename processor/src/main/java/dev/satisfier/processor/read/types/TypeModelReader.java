package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.processor.model.CheckMethod;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Property;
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
import dev.satisfier.processor.read.jakarta.JakartaMembers;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a record or a sealed interface into the model. */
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
    RecordInputs inputs =
        new RecordInputs(type, context.declarationsOf(type), new InputTypeReader(context, owner));
    return new TypeModel(
        names.classOf(type),
        SatisfierIndex.nameFor(type, inPackage),
        Mirrors.isPublic(type),
        type.getTypeParameters().stream().map(parameter -> parameter(parameter, names)).toList(),
        isRecord ? properties(owner, inputs) : List.of(),
        isForeign || !isRecord ? List.of() : invariants(type),
        isRecord ? null : new ShapeReader(context, owner, type).readMembers(),
        isRecord ? inputs.ofRecord() : JacksonSubtypes.inputOf(type),
        new OpaquePartsReader(context, owner).read(),
        EqualsMethods.isWrittenOut(type),
        Boolean.TRUE.equals(Mirrors.written(spec, "parse")),
        needsValid,
        isForeign,
        context.graph.of(type).recursion(),
        surroundings.read(owner),
        List.copyOf(owner.observations()),
        new ElementSite(origin, spec, null));
  }

  private static TypeModel.TypeParameter parameter(
      TypeParameterElement parameter, TypeNames names) {
    boolean nullable =
        parameter.getBounds().stream()
            .anyMatch(bound -> SatisfierAnnotations.hasNullable(bound.getAnnotationMirrors()));
    return new TypeModel.TypeParameter(
        names.variable(parameter.getSimpleName().toString()), names.boundsOf(parameter), nullable);
  }

  private List<Property> properties(TypeBeingRead owner, RecordInputs inputs) {
    TypeElement record = owner.type();
    boolean hasJakarta = context.jakartaAnnotationsOf(record).findAny().isPresent();
    JakartaMembers jakarta =
        hasJakarta && !owner.ignoresRules()
            ? new JakartaMembers(record, context.jakarta, owner.observations())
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
      jakarta.noteOnTypes(context.composer(owner, record));
      jakarta
          .getters(
              context.types,
              method ->
                  !method.getModifiers().contains(Modifier.PRIVATE)
                      && !context.throwsChecked(method))
          .forEach(getter -> properties.add(computed(getter, owner)));
    } else if (hasJakarta) {
      owner.note(
          new Observation.Cascade(
              new ElementSite(owner.origin()),
              Observation.Cascade.Destination.RECORD_OF_SPEC_FOR,
              "",
              record.getSimpleName().toString(),
              Mirrors.nameOf(record)));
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
        new Property.Accessor(getter.method().getSimpleName().toString()),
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
          context.annotations.ours(method.getAnnotationMirrors()).stream()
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
    for (String unused :
        isRecord
            ? List.of("discriminator")
            : List.of("allowNulls", "keys", "allowUnknownKeys", "wrapper")) {
      Object written = Mirrors.written(spec, unused);
      if (written != null && !written.equals(false)) {
        owner.note(
            new Observation.UnusedAttribute(
                new ElementSite(owner.type(), spec, null).attribute(unused), unused, isRecord));
      }
    }
  }
}
