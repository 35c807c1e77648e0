package dev.satisfier.processor.read.jackson;

import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.IgnoredKeys;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Reads, by name alone, the annotations by which Jackson keeps input from setting a component. */
public final class JacksonIgnorals {
  private static final String JACKSON = "com.fasterxml.jackson.annotation.";
  private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}*)(.*)");

  /** The record, and then the interfaces that it inherits annotations from. */
  private final List<TypeElement> hosts;

  /** The keys that the record's annotations list. */
  private final IgnoredKeys listed;

  private final IgnoredKeys ofRecord;
  private final @Nullable String strategy;

  public JacksonIgnorals(TypeElement record) {
    this.hosts = Mirrors.selfAndInterfaces(record);
    this.strategy =
        annotationsOn(hosts)
            .filter(
                annotation ->
                    Mirrors.nameOf(annotation).endsWith(".databind.annotation.JsonNaming"))
            .findFirst()
            .map(
                naming ->
                    Mirrors.written(naming, "value") instanceof DeclaredType type
                        ? type.asElement().getSimpleName().toString()
                        : "")
            .orElse(null);
    IgnoredKeys written = keysIn(hosts);
    // On a type, Jackson takes an empty list of included keys for none.
    this.listed =
        new IgnoredKeys(
            written.named(),
            List.of().equals(written.allBut()) ? null : written.allBut(),
            written.unknown());
    this.ofRecord =
        new IgnoredKeys(
            Stream.concat(listed.named().stream(), computedKeys(record)).toList(),
            listed.allBut(),
            listed.unknown());
  }

  /** Returns the keys of the methods that Jackson writes and passes over in input. */
  private Stream<String> computedKeys(TypeElement record) {
    Set<String> components =
        record.getRecordComponents().stream()
            .map(component -> component.getSimpleName().toString())
            .collect(Collectors.toSet());
    Set<String> renamed =
        record.getRecordComponents().stream()
            .flatMap(component -> explicitNames(List.of(component.getAccessor())))
            .collect(Collectors.toSet());
    return hosts.stream()
        .flatMap(host -> Mirrors.propertiesOf(host).stream())
        .filter(
            method ->
                named("JsonProperty", List.of(method))
                    .anyMatch(property -> isConstant(property, "access", "READ_ONLY")))
        .filter(method -> propertyNames(method).stream().noneMatch(components::contains))
        .map(method -> nameOf(propertyNames(method).get(0), List.of(method)))
        .filter(key -> !renamed.contains(key));
  }

  /** Returns the keys that the record itself passes over. */
  public IgnoredKeys ofRecord() {
    return ofRecord;
  }

  public Property.Input inputOf(ComponentDeclaration component, @Nullable AnnotationUse fallback) {
    List<Element> all = new ArrayList<>(component.members());
    all.addAll(gettersOf(component));
    String name = nameOf(component.name(), all);
    // Beside @JsonProperty on the component, @JsonIgnore on a getter of another name only hides the
    // value in output.
    boolean isExplicit = named("JsonProperty", component.members()).findAny().isPresent();
    List<Element> deciding =
        all.stream()
            .filter(member -> !isExplicit || member.getSimpleName().contentEquals(component.name()))
            .toList();
    // The record's own annotation comes first, and its @JsonIgnore(false) overrules an interface's.
    boolean isIgnored =
        named("JsonIgnore", deciding)
                .limit(1)
                .anyMatch(ignore -> !Boolean.FALSE.equals(Mirrors.written(ignore, "value")))
            || named("JsonProperty", all)
                .anyMatch(property -> isConstant(property, "access", "READ_ONLY"))
            || named("JacksonInject", all)
                .anyMatch(inject -> isConstant(inject, "useInput", "FALSE"))
            || named("JsonBackReference", all).findAny().isPresent()
            || listed.excludes(name)
            || listed.named().contains(component.name())
            || explicitNames(all).anyMatch(listed.named()::contains);
    return new Property.Input(InputNames.key(component), name, isIgnored, keysIn(all), fallback);
  }

  /** Returns what Jackson calls a property, and so what its lists of keys do. */
  private String nameOf(String property, List<Element> members) {
    return explicitNames(members).findFirst().orElseGet(() -> byStrategy(property));
  }

  private static Stream<String> explicitNames(List<? extends Element> members) {
    return Stream.of("JsonSetter", "JsonProperty", "JsonGetter")
        .flatMap(annotation -> named(annotation, members))
        .flatMap(annotation -> texts(annotation).stream())
        .filter(text -> !text.isEmpty());
  }

  /** A user's strategy cannot be run here. Most change only case and separators. */
  private String byStrategy(String property) {
    String known = strategy == null ? property : NamingStrategies.apply(strategy, property);
    return known != null
        ? known
        : Stream.concat(
                listed.named().stream(), Stream.ofNullable(listed.allBut()).flatMap(List::stream))
            .filter(key -> key.replaceAll("[_.-]", "").equalsIgnoreCase(property.replace("_", "")))
            .findFirst()
            .orElse(property);
  }

  private List<Element> gettersOf(ComponentDeclaration component) {
    return hosts.stream()
        .flatMap(type -> Mirrors.propertiesOf(type).stream())
        .filter(
            method ->
                method.getSimpleName().contentEquals(component.name())
                    || propertyNames(method).contains(component.name()))
        .map(Element.class::cast)
        .toList();
  }

  /** Jackson 3 takes {@code getURL} for the property {@code URL}, and Jackson 2 for {@code url}. */
  private static List<String> propertyNames(ExecutableElement method) {
    Matcher getter = GETTER.matcher(method.getSimpleName());
    if (!getter.matches()) {
      return List.of(method.getSimpleName().toString());
    }
    String lower = getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2);
    return getter.group(1).length() > 1
        ? List.of(getter.group(1) + getter.group(2), lower)
        : List.of(lower);
  }

  /** Of each annotation, the first that is found counts alone. */
  private static IgnoredKeys keysIn(List<? extends Element> elements) {
    AnnotationMirror ignore = named("JsonIgnoreProperties", elements).findFirst().orElse(null);
    AnnotationMirror include = named("JsonIncludeProperties", elements).findFirst().orElse(null);
    return new IgnoredKeys(
        Boolean.TRUE.equals(Mirrors.written(ignore, "allowSetters")) ? List.of() : texts(ignore),
        Mirrors.written(include, "value") == null ? null : texts(include),
        Boolean.TRUE.equals(Mirrors.written(ignore, "ignoreUnknown")));
  }

  private static Stream<AnnotationMirror> named(
      String simpleName, List<? extends Element> elements) {
    return annotationsOn(elements)
        .filter(annotation -> Mirrors.nameOf(annotation).equals(JACKSON + simpleName));
  }

  /**
   * Returns the annotations on some elements, with those that a {@code @JacksonAnnotationsInside}
   * bundle stands for.
   */
  private static Stream<AnnotationMirror> annotationsOn(List<? extends Element> elements) {
    List<AnnotationMirror> found = new ArrayList<>();
    Set<Element> opened = new HashSet<>();
    for (Element element : elements) {
      int next = found.size();
      found.addAll(element.getAnnotationMirrors());
      for (; next < found.size(); next++) {
        TypeElement type = Mirrors.elementOf(found.get(next).getAnnotationType());
        if (opened.add(type) && Mirrors.find(type, JACKSON + "JacksonAnnotationsInside") != null) {
          found.addAll(type.getAnnotationMirrors());
        }
      }
    }
    return found.stream();
  }

  private static List<String> texts(@Nullable AnnotationMirror annotation) {
    return Mirrors.items(annotation, "value").stream().map(String::valueOf).toList();
  }

  private static boolean isConstant(
      AnnotationMirror annotation, String attribute, String constant) {
    return Mirrors.written(annotation, attribute) instanceof VariableElement value
        && value.getSimpleName().contentEquals(constant);
  }
}
