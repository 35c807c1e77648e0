package dev.satisfier.processor.read.jackson;

import dev.satisfier.internal.value.KeySpelling;
import dev.satisfier.internal.value.ValueText;
import dev.satisfier.processor.model.InputName;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.ParsePlan;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The names that an enum's constants go by in parsed input: ours first, then Jackson's, then
 * Java's.
 */
final class EnumNames {
  private static final Set<String> KEY_TYPES =
      Set.of(
          "String",
          "boolean",
          "Boolean",
          "char",
          "Character",
          "byte",
          "Byte",
          "short",
          "Short",
          "int",
          "Integer",
          "long",
          "Long",
          "double",
          "Double",
          "BigInteger",
          "BigDecimal");

  private final TypeElement type;
  private final InputTypes reading;
  private final JacksonAnnotations onType;
  private final Map<String, String> keys = new LinkedHashMap<>();
  private final Map<String, String> aliases = new LinkedHashMap<>();
  private final Map<String, String> ownNames = new LinkedHashMap<>();
  private @Nullable String unknown;
  private @Nullable String unhonoured;

  EnumNames(TypeElement type, InputTypes reading) {
    this.type = type;
    this.reading = reading;
    this.onType = JacksonAnnotations.onType(type);
  }

  /**
   * Returns a place of this enum with its hints. {@code onProperty} is what stands on its
   * component.
   */
  TypeShape addedTo(
      TypeShape place, JacksonAnnotations onProperty, boolean isKey, SourceSite site) {
    Element value = JacksonCreators.valueAmong(JacksonCreators.membersOf(type));
    readConstants(value != null, site);
    UserFunction factory = factory();
    // A map's keys and our own names are text, which such a factory cannot take.
    if (factory != null && (isKey || !ownNames.isEmpty()) && !factory.source().type().isString()) {
      factory = null;
    }
    String keySource = value == null ? null : sourceOf(value);
    // With a factory, or with a key for each constant, the value would serve only messages.
    if (value != null
        && keySource == null
        && factory == null
        && keys.size() < place.type().constants().size()) {
      unhonoured = "@JsonValue";
    }
    AnnotationMirror deserialize = onType.first("JsonDeserialize");
    if (!Set.copyOf(ownNames.values()).containsAll(place.type().constants())
        && Stream.of("using", "keyUsing", "converter")
            .anyMatch(attribute -> JacksonAnnotations.named(deserialize, attribute) != null)) {
      unhonoured = "@JsonDeserialize";
    } else if (JacksonSubtypes.hasTypeId(onType)) {
      unhonoured = "@JsonTypeInfo";
    }
    JacksonFormat format = new JacksonFormat(onProperty, onType);
    boolean takesDefault =
        format.has("READ_UNKNOWN_ENUM_VALUES_USING_DEFAULT_VALUE") && unknown != null;
    ParseHint.Constants constants =
        new ParseHint.Constants(
            keys,
            factory == null ? aliases : ownNames,
            keySource,
            factory,
            format.isNumeric() && value == null,
            format.has("ACCEPT_CASE_INSENSITIVE_VALUES")
                || format.has("ACCEPT_CASE_INSENSITIVE_PROPERTIES"),
            takesDefault || format.has("READ_UNKNOWN_ENUM_VALUES_AS_NULL"),
            takesDefault ? unknown : null);
    TypeShape hinted =
        constants.equals(ParseHint.Constants.BY_NAME) ? place : place.plus(constants);
    return unhonoured == null
        ? hinted
        : hinted.plus(new ParseHint.Unhonoured(unhonoured + " on " + type.getSimpleName()));
  }

  private void readConstants(boolean hasValue, SourceSite site) {
    Map<String, String> owners = new HashMap<>();
    List<List<String>> clashes = new ArrayList<>();
    for (Element constant : type.getEnclosedElements()) {
      if (constant.getKind() != ElementKind.ENUM_CONSTANT) {
        continue;
      }
      String name = constant.getSimpleName().toString();
      JacksonAnnotations annotations = JacksonAnnotations.on(constant);
      AnnotationMirror property = annotations.first("JsonProperty");
      String usual =
          hasValue
              ? name
              : Mirrors.written(property, "value") instanceof String text ? text : byStrategy(name);
      InputName input =
          PropertyNames.withKey(
              List.of(constant), new InputName(usual, false, annotations.aliases(), false));
      if (input.isChosen()) {
        ownNames.put(input.key(), name);
      }
      if (input.areAliasesOurs()) {
        input.aliases().forEach(alias -> ownNames.put(alias, name));
      }
      if (input.isChosen() || !input.key().equals(name)) {
        keys.put(name, input.key());
      }
      input.aliases().forEach(alias -> aliases.putIfAbsent(alias, name));
      for (String key : input.all()) {
        String rival = owners.putIfAbsent(key, name);
        if (rival != null) {
          clashes.add(
              List.of(
                  type.getSimpleName() + "." + rival,
                  type.getSimpleName() + "." + name,
                  ValueText.of(key)));
        }
      }
      if (unknown == null && annotations.first("JsonEnumDefaultValue") != null) {
        unknown = name;
      }
    }
    if (!ownNames.isEmpty() && !clashes.isEmpty()) {
      reading.note(
          new Observation.ParseMisuse(
              site, Observation.ParseMisuse.Mistake.CONSTANTS_SHARE_KEY, clashes.get(0)));
    }
  }

  private String byStrategy(String constant) {
    TypeElement strategy = JacksonAnnotations.named(onType.first("EnumNaming"), "value");
    KeySpelling spelling = JacksonAnnotations.spellingOf(strategy);
    if (spelling == null) {
      unhonoured = "@EnumNaming";
    }
    if (strategy == null || spelling == null) {
      return constant;
    }
    StringBuilder camel = new StringBuilder();
    for (String word : constant.split("_", -1)) {
      String lower = word.toLowerCase(Locale.ROOT);
      camel.append(camel.isEmpty() ? lower : KeySpelling.UPPER_CAMEL_CASE.apply(lower));
    }
    return spelling.apply(camel.toString());
  }

  private @Nullable UserFunction factory() {
    List<ExecutableElement> marked =
        JacksonCreators.candidatesIn(type).stream()
            .filter(
                creator ->
                    creator.getKind() == ElementKind.METHOD && JacksonCreators.isMarked(creator))
            .toList();
    if (marked.isEmpty()) {
      return null;
    }
    ExecutableElement creator = marked.get(0);
    String mode = JacksonCreators.modeOf(creator);
    if (marked.size() == 1
        && creator.getParameters().size() == 1
        && JacksonCreators.isCallable(creator, type, reading)
        && !mode.equals("PROPERTIES")
        && (mode.equals("DELEGATING") || !JacksonCreators.namesParameters(creator))) {
      UserFunction function = JacksonCreators.functionOf(creator, type, reading);
      if (ParsePlan.ofType(function.source()) instanceof ParsePlan.Scalar) {
        return function;
      }
    }
    unhonoured = "@JsonCreator";
    return null;
  }

  /**
   * Returns how generated code reads a {@code @JsonValue}, or null if it cannot. A private field is
   * read by its getter.
   */
  private @Nullable String sourceOf(Element value) {
    String name = value.getSimpleName().toString();
    TypeMirror member = reading.types().asMemberOf((DeclaredType) type.asType(), value);
    if (!KEY_TYPES.contains(
            Mirrors.textOf(
                member instanceof ExecutableType signature ? signature.getReturnType() : member))
        || (value instanceof ExecutableElement method
            && !(method.getThrownTypes().isEmpty() && method.getParameters().isEmpty()))) {
      return null;
    } else if (reading.names().isVisible(value)) {
      return value instanceof ExecutableElement ? name + "()" : name;
    } else if (value instanceof ExecutableElement) {
      return null;
    }
    String getter = "get" + KeySpelling.UPPER_CAMEL_CASE.apply(name);
    return Mirrors.propertiesOf(type).stream()
        .filter(
            method ->
                reading.names().isVisible(method)
                    && method.getThrownTypes().isEmpty()
                    && reading.types().isSameType(method.getReturnType(), value.asType()))
        .map(method -> method.getSimpleName().toString())
        .filter(method -> method.equals(name) || method.equals(getter))
        .findFirst()
        .or(() -> hasLomboksGetter(value) ? Optional.of(getter) : Optional.empty())
        .map(method -> method + "()")
        .orElse(null);
  }

  /** Lombok may run after this processor, so its usual getter is taken on trust. */
  private boolean hasLomboksGetter(Element field) {
    AnnotationMirror own = Mirrors.find(field, "lombok.Getter");
    AnnotationMirror getter = own != null ? own : Mirrors.find(type, "lombok.Getter");
    return getter != null
        && getter.getElementValues().isEmpty()
        && field.asType().getKind() != TypeKind.BOOLEAN
        && Stream.of(field, type)
            .allMatch(host -> Mirrors.find(host, "lombok.experimental.Accessors") == null);
  }
}
