package dev.satisfier.processor.read.jackson;

import dev.satisfier.annotation.Spec;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * The constructors and factories that Jackson would make a record with.
 *
 * @param byProperties the one that takes its properties, unless that is the canonical constructor
 * @param delegating the one that takes one value, unless that is the canonical constructor
 * @param isWrapper whether the canonical constructor takes the bare value
 * @param hasOnlyValue whether {@code @JsonValue} stands for its one component, so that no object is
 *     read by keys
 * @param unhonoured the annotation whose choice of creator cannot be followed
 */
public record JacksonCreators(
    @Nullable ExecutableElement byProperties,
    @Nullable ExecutableElement delegating,
    boolean isWrapper,
    boolean hasOnlyValue,
    @Nullable String unhonoured) {
  static final JacksonCreators CANONICAL = new JacksonCreators(null, null, false, false, null);

  /**
   * Returns whether a record can be read from a value that is no object, by our annotation or by
   * Jackson's.
   */
  public static boolean isBare(TypeElement record, Types types) {
    JacksonCreators creators = of(record, types);
    return Boolean.TRUE.equals(
            Mirrors.written(Mirrors.find(record, Spec.class.getName()), "wrapper"))
        || creators.isWrapper
        || creators.delegating != null
        || JacksonAnnotations.named(
                JacksonAnnotations.onType(record).first("JsonDeserialize"), "converter")
            != null;
  }

  static JacksonCreators of(TypeElement record, Types types) {
    List<Element> members = membersOf(record);
    List<ExecutableElement> constructors = ElementFilter.constructorsIn(members);
    if (constructors.size() == 1 && JacksonAnnotations.on(members).isEmpty()) {
      return CANONICAL;
    }
    ExecutableElement canonical = ComponentDeclaration.canonicalConstructor(record, types);
    Element value = valueAmong(members);
    List<ExecutableElement> byProperties = new ArrayList<>();
    List<ExecutableElement> delegating = new ArrayList<>();
    for (ExecutableElement creator : candidatesIn(record)) {
      if (isMarked(creator)) {
        (delegates(creator, record, value != null) ? delegating : byProperties).add(creator);
      }
    }
    if (byProperties.isEmpty() && canonical != null && !namesParameters(canonical)) {
      constructors.stream()
          .filter(
              each ->
                  namesParameters(each) && JacksonAnnotations.on(each).first("JsonCreator") == null)
          .forEach(byProperties::add);
    }
    boolean hasOnlyValue =
        value != null
            && record.getRecordComponents().size() == 1
            && byProperties.isEmpty()
            && canonical != null
            && !namesParameters(canonical);
    if (delegating.isEmpty() && value != null) {
      ExecutableElement implicit = hasOnlyValue ? canonical : implicitFor(value, record, types);
      Stream.ofNullable(implicit).forEach(delegating::add);
    }
    boolean isWrapper = delegating.remove(canonical);
    boolean hasNone =
        byProperties.isEmpty()
            && delegating.isEmpty()
            && canonical != null
            && modeOf(canonical).equals("DISABLED");
    if (hasNone
        || byProperties.size() > 1
        || delegating.size() > 1
        || (isWrapper && byProperties.size() + delegating.size() > 0)
        || delegating.stream().anyMatch(creator -> creator.getParameters().size() != 1)
        || (isWrapper && record.getRecordComponents().size() != 1)) {
      return new JacksonCreators(null, null, false, false, "@JsonCreator");
    }
    byProperties.remove(canonical);
    return new JacksonCreators(
        byProperties.isEmpty() ? null : byProperties.get(0),
        delegating.isEmpty() ? null : delegating.get(0),
        isWrapper,
        hasOnlyValue,
        null);
  }

  /**
   * Returns the field or the getter that has {@code @JsonValue}, a getter first. An override can
   * turn it off.
   */
  static @Nullable Element valueAmong(List<? extends Element> members) {
    return Stream.<Element>concat(
            ElementFilter.methodsIn(members).stream(), ElementFilter.fieldsIn(members).stream())
        .filter(member -> JacksonAnnotations.on(member).first("JsonValue") != null)
        .filter(
            member ->
                JacksonAnnotations.on(
                        members.stream()
                            .filter(other -> other.getSimpleName().equals(member.getSimpleName()))
                            .toList())
                    .isOn("JsonValue", "value"))
        .findFirst()
        .orElse(null);
  }

  /** Returns a type's own members, and then the getters of its interfaces. */
  static List<Element> membersOf(TypeElement type) {
    List<Element> members = new ArrayList<>(type.getEnclosedElements());
    Mirrors.selfAndInterfaces(type).stream()
        .skip(1)
        .forEach(host -> members.addAll(Mirrors.propertiesOf(host)));
    return members;
  }

  private static TypeMirror typeOf(Element value) {
    return value instanceof ExecutableElement getter ? getter.getReturnType() : value.asType();
  }

  static List<ExecutableElement> candidatesIn(TypeElement type) {
    return Stream.concat(
            ElementFilter.constructorsIn(type.getEnclosedElements()).stream(),
            ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> method.getModifiers().contains(Modifier.STATIC)))
        .toList();
  }

  static boolean isMarked(ExecutableElement creator) {
    return JacksonAnnotations.on(creator).first("JsonCreator") != null
        && !modeOf(creator).equals("DISABLED");
  }

  static String modeOf(ExecutableElement creator) {
    return JacksonAnnotations.constant(JacksonAnnotations.on(creator).first("JsonCreator"), "mode");
  }

  static boolean namesParameters(ExecutableElement creator) {
    return creator.getParameters().stream()
        .anyMatch(parameter -> JacksonAnnotations.on(parameter).first("JsonProperty") != null);
  }

  /** One parameter takes the whole input, unless it has a name or is called like a component. */
  private static boolean delegates(
      ExecutableElement creator, TypeElement record, boolean hasValue) {
    String mode = modeOf(creator);
    if (mode.equals("DELEGATING")
        || mode.equals("PROPERTIES")
        || creator.getParameters().size() != 1) {
      return mode.equals("DELEGATING");
    }
    String parameter = creator.getParameters().get(0).getSimpleName().toString();
    return !namesParameters(creator)
        && (hasValue
            || record.getRecordComponents().stream()
                .noneMatch(component -> component.getSimpleName().contentEquals(parameter)));
  }

  /** Returns what Jackson finds without an annotation to read a {@code @JsonValue} back. */
  private static @Nullable ExecutableElement implicitFor(
      Element value, TypeElement record, Types types) {
    return candidatesIn(record).stream()
        .filter(
            creator ->
                creator.getParameters().size() == 1
                    && types.isSameType(creator.getParameters().get(0).asType(), typeOf(value)))
        .filter(
            creator ->
                JacksonAnnotations.on(creator).first("JsonCreator") == null
                    && !namesParameters(creator))
        .filter(
            creator ->
                creator.getKind() == ElementKind.CONSTRUCTOR
                    ? creator.getModifiers().contains(Modifier.PUBLIC)
                    : Set.of("valueOf", "fromString").contains(creator.getSimpleName().toString()))
        .findFirst()
        .orElse(null);
  }

  /** Returns whether generated code can call a creator, and take its result for the type. */
  static boolean isCallable(ExecutableElement creator, TypeElement type, InputTypes reading) {
    reading.names().noteUse(creator);
    return reading.names().isVisible(creator)
        && type.getTypeParameters().isEmpty()
        && creator.getTypeParameters().isEmpty()
        && !creator.getParameters().isEmpty()
        && creator.getParameters().stream()
            .allMatch(parameter -> reading.names().isExact(parameter.asType()))
        && creator.getThrownTypes().stream()
            .noneMatch(thrown -> Mirrors.textOf(thrown).equals("Throwable"))
        && (creator.getKind() == ElementKind.CONSTRUCTOR
            || reading.types().isSubtype(creator.getReturnType(), type.asType()));
  }

  /** Returns a creator of one parameter as a function. */
  static UserFunction functionOf(ExecutableElement creator, TypeElement type, InputTypes reading) {
    return new UserFunction(
        creator.getKind() == ElementKind.CONSTRUCTOR
            ? UserFunction.Call.CONSTRUCTOR
            : UserFunction.Call.STATIC,
        reading.names().classOf(type),
        false,
        creator.getSimpleName().toString(),
        reading.shapeOf(
            creator.getParameters().get(0).asType(), "the input of " + type.getSimpleName()),
        "@JsonCreator on " + type.getSimpleName());
  }
}
