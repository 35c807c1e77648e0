package dev.satisfier.processor.read;

import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.IgnoredKeys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads, by name alone, the annotations by which Jackson keeps input from setting a component. */
final class JacksonIgnorals {
  private static final String JACKSON = "com.fasterxml.jackson.annotation.";

  /** The record, and then the interfaces that it inherits annotations from. */
  private final List<TypeElement> hosts;

  private final IgnoredKeys ofRecord;
  private final boolean renamesKeys;

  JacksonIgnorals(TypeElement record) {
    this.hosts = JakartaAnnotations.hostsOf(record);
    this.ofRecord = keysIn(hosts);
    this.renamesKeys =
        annotationsOn(hosts)
            .anyMatch(
                annotation ->
                    Mirrors.nameOf(annotation).endsWith(".databind.annotation.JsonNaming"));
  }

  /** Returns the keys that the record itself passes over. */
  IgnoredKeys ofRecord() {
    return ofRecord;
  }

  Component.Input inputOf(Declaration component) {
    List<Element> all = new ArrayList<>(component.members());
    all.addAll(gettersOf(component));
    String name = nameOf(component, all);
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
            || ofRecord.named().contains(name)
            || ofRecord.named().contains(component.name())
            || (!ofRecord.allBut().isEmpty() && !ofRecord.allBut().contains(name));
    return new Component.Input(InputNames.key(component), name, isIgnored, keysIn(all));
  }

  /** Returns what the record's lists of keys call a component. */
  private String nameOf(Declaration component, List<Element> members) {
    Optional<String> explicit =
        named("JsonProperty", members)
            .flatMap(property -> texts(property).stream())
            .filter(text -> !text.isEmpty())
            .findFirst();
    // Each of Jackson's naming strategies changes only case and separators.
    Optional<String> renamed =
        Stream.concat(ofRecord.named().stream(), ofRecord.allBut().stream())
            .filter(
                key ->
                    renamesKeys
                        && key.replaceAll("[_.-]", "")
                            .equalsIgnoreCase(component.name().replace("_", "")))
            .findFirst();
    return explicit.or(() -> renamed).orElse(component.name());
  }

  /** Jackson takes {@code getName} and {@code isName} for the same property as {@code name}. */
  private List<Element> gettersOf(Declaration component) {
    String name = component.name();
    return hosts.stream()
        .flatMap(type -> JakartaAnnotations.propertiesOf(type).stream())
        .filter(
            method ->
                method.getSimpleName().contentEquals(name)
                    || Stream.of("get", "is")
                        .anyMatch(
                            prefix ->
                                method.getSimpleName().toString().equalsIgnoreCase(prefix + name)))
        .map(Element.class::cast)
        .toList();
  }

  /** Of each annotation, the first that is found counts alone. */
  private static IgnoredKeys keysIn(List<? extends Element> elements) {
    AnnotationMirror ignore = named("JsonIgnoreProperties", elements).findFirst().orElse(null);
    return new IgnoredKeys(
        Boolean.TRUE.equals(Mirrors.written(ignore, "allowSetters")) ? List.of() : texts(ignore),
        texts(named("JsonIncludeProperties", elements).findFirst().orElse(null)),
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
