package dev.satisfier.processor.read.jackson;

import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Spec;
import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.InputName;
import dev.satisfier.processor.model.MemberTag;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.Presence;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeInput;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads how {@code parse} finds a record's components, and how it makes the record. */
public final class RecordInputs {
  private final TypeElement record;
  private final InputTypes reading;
  private final @Nullable AnnotationMirror spec;
  private final JacksonAnnotations onRecord;
  private final PropertyNames names;
  private final JacksonIgnorals ignorals;
  private final List<Component> components = new ArrayList<>();
  private @Nullable String unhonoured;

  /** A component, and its shape before Jackson's annotations were added. */
  private record Component(ComponentDeclaration declaration, TypeShape plain, Property property) {}

  public RecordInputs(
      TypeElement record, List<ComponentDeclaration> declarations, InputTypes reading) {
    this.record = record;
    this.reading = reading;
    this.spec = Mirrors.find(record, Spec.class.getName());
    this.onRecord = JacksonAnnotations.onType(record);
    this.names = new PropertyNames(record, onRecord);
    this.ignorals = new JacksonIgnorals(record, onRecord, names);
    if (!(onRecord.isEmpty() && names.getters.isEmpty()) && shareAKey(declarations)) {
      names.useJsonPropertyAlone();
      cannotHonour("@JsonNaming or @JsonSetter");
    }
  }

  private boolean shareAKey(List<ComponentDeclaration> declarations) {
    Set<String> keys = new HashSet<>();
    return !declarations.stream()
        .allMatch(
            declaration -> {
              List<Element> members = names.membersOf(declaration);
              JacksonAnnotations annotations = JacksonAnnotations.on(members);
              String key = names.inInput(declaration.name(), members, annotations).key();
              return annotations.anyOf("JsonUnwrapped", "JsonAnySetter") != null
                  || ignorals.isIgnored(
                      declaration.name(), key, declaration.type(), members, annotations)
                  || keys.add(key);
            });
  }

  /**
   * Returns a component with its input. Each must be added, in their order, before {@link
   * #ofRecord} is called.
   */
  public Property add(
      ComponentDeclaration declaration, Property plain, @Nullable AnnotationUse fallback) {
    Property property =
        withInput(plain, declaration.type(), names.membersOf(declaration), fallback);
    components.add(new Component(declaration, plain.shape(), property));
    return property;
  }

  private Property withInput(
      Property plain, TypeMirror type, List<Element> members, @Nullable AnnotationUse fallback) {
    String property = plain.name();
    JacksonAnnotations annotations = JacksonAnnotations.on(members);
    InputName name = names.inInput(property, members, annotations);
    boolean isIgnored = ignorals.isIgnored(property, name.key(), type, members, annotations);
    if (names.hasUnknownStrategy() && !name.isChosen() && !isIgnored) {
      cannotHonour("@JsonNaming");
    } else if (annotations.first("JacksonInject") != null && fallback == null) {
      cannotHonour("@JacksonInject");
    }
    TypeShape shape =
        new JacksonPlaces(
                reading, annotations, record.getSimpleName() + "." + property, plain.site())
            .addedTo(plain.shape());
    return new Property(
        property,
        plain.accessor(),
        shape,
        plain.sensitive(),
        plain.comparedAs(),
        new Property.Input(
            name,
            ignorals.nameOf(property, annotations),
            isIgnored,
            JacksonIgnorals.keysIn(annotations),
            fallback),
        plain.site());
  }

  public TypeInput ofRecord() {
    boolean isOwnWrapper = Boolean.TRUE.equals(Mirrors.written(spec, "wrapper"));
    if (isOwnWrapper && components.size() != 1) {
      reading.note(
          new Observation.ParseMisuse(
              new ElementSite(record, spec, "wrapper"),
              Observation.ParseMisuse.Mistake.WRAPPER_SIZE,
              List.of(record.getSimpleName().toString(), String.valueOf(components.size()))));
    }
    JacksonCreators creators =
        isOwnWrapper ? JacksonCreators.CANONICAL : JacksonCreators.of(record, reading.types());
    UserFunction converter = isOwnWrapper ? null : converter();
    UserFunction delegate = converter != null ? converter : delegateOf(creators.delegating());
    TypeInput.Creator creator = creatorOf(creators.byProperties());
    List<Property> stored = components.stream().map(Component::property).toList();
    List<Property> fields = creator == null ? stored : creator.parameters();
    if (!isOwnWrapper) {
      cannotHonour(creators.unhonoured());
      noteUnsupported(fields);
    }
    // Jackson writes the components that a creator does not take, and has nowhere to put them.
    List<String> derived =
        creator == null
            ? List.of()
            : stored.stream()
                .map(component -> component.storedInput().key())
                .filter(
                    key ->
                        fields.stream()
                            .noneMatch(field -> field.storedInput().name().all().contains(key)))
                .toList();
    boolean delegatesObjects =
        delegate != null
            && (converter != null || creators.hasOnlyValue() || takesObjects(delegate.source()));
    if (delegatesObjects) {
      noteBypassed(components);
    }
    MemberTag tag = tag();
    return new TypeInput(
        ignorals.ofRecord(derived, Boolean.TRUE.equals(Mirrors.written(spec, "allowUnknownKeys"))),
        names.hasOwnStyle(),
        new JacksonFormat(onRecord).has("ACCEPT_CASE_INSENSITIVE_PROPERTIES"),
        isOwnWrapper || creators.isWrapper(),
        creator,
        delegate,
        delegatesObjects,
        tag,
        tag == null ? List.of() : JacksonSubtypes.nameOf(record, record).all(),
        unhonoured);
  }

  private void noteUnsupported(List<Property> fields) {
    cannotHonour(JacksonPlaces.firstNamed(onRecord, "using", "keyUsing", "builder"));
    cannotHonour(
        onRecord.anyOf(
            "JsonIdentityInfo", "JsonValueInstantiator", "JsonTypeIdResolver", "JsonTypeResolver"));
    if (new JacksonFormat(onRecord).shape().equals("ARRAY")) {
      cannotHonour("@JsonFormat(shape)");
    }
    for (ExecutableElement method : ElementFilter.methodsIn(record.getEnclosedElements())) {
      if (!method.getParameters().isEmpty()) {
        cannotHonour(
            JacksonAnnotations.on(method).anyOf("JsonAnySetter", "JsonSetter", "JsonProperty"));
      }
    }
    if (fields.stream().filter(field -> field.shape().has(ParseHint.Flag.OTHER_KEYS)).count() > 1) {
      cannotHonour("@JsonAnySetter");
    }
    Set<String> keys = new HashSet<>();
    for (Property field : fields) {
      InputName name = field.storedInput().name();
      if (!field.storedInput().isIgnored() && !name.all().stream().allMatch(keys::add)) {
        cannotHonour("@JsonAlias");
      }
    }
  }

  /** Jackson names the member even where only this record can stand. */
  private @Nullable MemberTag tag() {
    if (!JacksonSubtypes.hasTypeId(onRecord)) {
      return null;
    }
    MemberTag tag =
        JacksonSubtypes.tagOf(Objects.requireNonNull(onRecord.first("JsonTypeInfo")), record);
    // Our own discriminator on an interface replaces the annotation there.
    if (tag == null
        && Mirrors.selfAndInterfaces(record).stream()
            .allMatch(
                host ->
                    Mirrors.written(Mirrors.find(host, Spec.class.getName()), "discriminator")
                        == null)) {
      cannotHonour(JacksonSubtypes.titleOf(onRecord.first("JsonTypeInfo")));
    }
    return tag;
  }

  private @Nullable UserFunction converter() {
    TypeElement named = JacksonAnnotations.named(onRecord.first("JsonDeserialize"), "converter");
    if (named == null) {
      return null;
    }
    String annotation = "@JsonDeserialize(converter)";
    UserFunction converter =
        reading.converterOf(
            named,
            record.asType(),
            record.getSimpleName().toString(),
            annotation + " on " + record.getSimpleName());
    // A converter from the record itself runs after it has been read.
    if (converter == null || converter.source().type().className().equals(Mirrors.nameOf(record))) {
      cannotHonour(annotation);
      return null;
    }
    return withHints(converter, JacksonAnnotations.NONE);
  }

  private @Nullable UserFunction delegateOf(@Nullable ExecutableElement creator) {
    if (creator == null || !isCallable(creator)) {
      return null;
    }
    return withHints(
        JacksonCreators.functionOf(creator, record, reading),
        JacksonAnnotations.on(creator.getParameters()));
  }

  private UserFunction withHints(UserFunction function, JacksonAnnotations annotations) {
    return function.from(
        new JacksonPlaces(
                reading, annotations, record.getSimpleName().toString(), new ElementSite(record))
            .addedTo(function.source()));
  }

  private static boolean takesObjects(TypeShape source) {
    ParsePlan plan = ParsePlan.ofType(source);
    return plan instanceof ParsePlan.Entries
        || (plan instanceof ParsePlan.Delegated && !source.has(ParseHint.Flag.BARE))
        || (plan instanceof ParsePlan.Scalar scalar && scalar.type() == ScalarType.OBJECT);
  }

  private boolean isCallable(ExecutableElement creator) {
    boolean isCallable = JacksonCreators.isCallable(creator, record, reading);
    cannotHonour(isCallable ? null : "@JsonCreator");
    return isCallable;
  }

  private TypeInput.@Nullable Creator creatorOf(@Nullable ExecutableElement creator) {
    if (creator == null || !isCallable(creator)) {
      return null;
    }
    List<Component> left = new ArrayList<>(components);
    List<Property> parameters =
        creator.getParameters().stream().map(parameter -> parameterOf(parameter, left)).toList();
    noteBypassed(left);
    // A default or a key of a component that the creator computes would be dropped.
    boolean losesOurs =
        left.stream()
            .anyMatch(
                component ->
                    component.property().storedInput().fallback() != null
                        || (component.declaration().members().stream()
                                .anyMatch(
                                    member -> Mirrors.find(member, Key.class.getName()) != null)
                            && parameters.stream()
                                .noneMatch(
                                    parameter ->
                                        parameter.name().equals(component.property().name()))));
    if (losesOurs
        || parameters.stream().map(parameter -> parameter.storedInput().key()).distinct().count()
            < parameters.size()) {
      cannotHonour("@JsonCreator");
      return null;
    }
    return new TypeInput.Creator(
        creator.getKind() == ElementKind.CONSTRUCTOR ? null : creator.getSimpleName().toString(),
        parameters);
  }

  /**
   * A parameter has the annotations of the component that it is named like. It takes that one out
   * of {@code left}.
   */
  private Property parameterOf(VariableElement parameter, List<Component> left) {
    List<String> explicit = JacksonAnnotations.on(parameter).explicitNames();
    String own = parameter.getSimpleName().toString();
    Component match =
        Stream.concat(
                left.stream()
                    .filter(
                        each ->
                            explicit.contains(each.property().storedInput().jacksonName())
                                || explicit.contains(each.property().name())),
                left.stream().filter(each -> each.property().name().equals(own)))
            .findFirst()
            .orElse(null);
    List<Element> members = new ArrayList<>(List.of(parameter));
    boolean isSameType =
        match != null && reading.types().isSameType(parameter.asType(), match.declaration().type());
    TypeShape shape = reading.shapeOf(parameter.asType(), own);
    AnnotationUse fallback = null;
    if (match != null) {
      members.addAll(names.membersOf(match.declaration()));
      if (isSameType) {
        left.remove(match);
        TypeShape inner = withoutConstraints(match.plain());
        shape =
            new TypeShape(
                inner.type(),
                inner.where(),
                Presence.OPTIONAL,
                List.of(),
                inner.content(),
                inner.hints());
        fallback = match.property().storedInput().fallback();
      }
      shape = match.plain().refusesNull() ? shape.plus(ParseHint.Flag.EXPECTED) : shape;
    }
    String name = match != null ? match.property().name() : own;

    return withInput(
        new Property(
            name,
            new Property.Accessor(name),
            shape,
            false,
            List.of(),
            null,
            new ElementSite(record)),
        parameter.asType(),
        members,
        fallback);
  }

  /** The rules are for what the creator makes of its input. */
  private static TypeShape withoutConstraints(TypeShape shape) {
    return shape.with(List.of(), shape.content().map(RecordInputs::withoutConstraints));
  }

  private void noteBypassed(List<Component> computed) {
    computed.stream()
        .filter(component -> component.plain().hasOwnParseHint())
        .forEach(
            component ->
                reading.note(
                    new Observation.ParseMisuse(
                        component.property().site(),
                        Observation.ParseMisuse.Mistake.BYPASSED,
                        List.of(component.property().name(), "the record's creator"))));
  }

  private void cannotHonour(@Nullable String annotation) {
    if (unhonoured == null && annotation != null) {
      unhonoured = annotation + " on " + record.getSimpleName();
    }
  }
}
