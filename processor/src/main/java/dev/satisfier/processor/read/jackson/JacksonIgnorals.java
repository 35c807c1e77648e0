package dev.satisfier.processor.read.jackson;

import dev.satisfier.internal.value.KeySpelling;
import dev.satisfier.processor.model.IgnoredKeys;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the annotations by which Jackson keeps input from setting a component. */
final class JacksonIgnorals {
  private final TypeElement record;
  private final PropertyNames names;

  /** The keys that the record's annotations list. */
  private final IgnoredKeys listed;

  JacksonIgnorals(TypeElement record, JacksonAnnotations onRecord, PropertyNames names) {
    this.record = record;
    this.names = names;
    IgnoredKeys written = keysIn(onRecord);
    // On a type, Jackson takes an empty list of included keys for none.
    this.listed =
        new IgnoredKeys(
            written.named(),
            List.of().equals(written.allBut()) ? null : written.allBut(),
            written.unknown());
  }

  /** Returns the keys that the record itself passes over, given further ones. */
  IgnoredKeys ofRecord(List<String> further, boolean unknown) {
    List<String> named = new ArrayList<>(listed.named());
    named.addAll(further);
    for (ExecutableElement getter : names.getters) {
      JacksonAnnotations annotations = JacksonAnnotations.on(getter);
      List<String> properties = PropertyNames.propertiesOf(getter);
      String key = nameOf(properties.get(0), annotations);
      // Jackson writes such a method's result, and passes over its key in input.
      if (isReadOnly(annotations)
          && record.getRecordComponents().stream()
              .noneMatch(
                  component ->
                      properties.contains(component.getSimpleName().toString())
                          || JacksonAnnotations.on(component.getAccessor())
                              .explicitNames()
                              .contains(key))) {
        named.add(key);
      }
    }
    return new IgnoredKeys(List.copyOf(named), listed.allBut(), unknown || listed.unknown());
  }

  /**
   * Returns whether input must not set a property. {@code members} has its declarations and its
   * getters.
   */
  boolean isIgnored(
      String property,
      String key,
      TypeMirror type,
      List<Element> members,
      JacksonAnnotations annotations) {
    return (!annotations.isEmpty() && isMarked(property, members, annotations))
        || (listed.excludes(nameOf(property, annotations)) && !mayBeIncluded(property, key))
        || listed.named().contains(property)
        || listed.named().contains(key)
        || (type.getKind() == TypeKind.DECLARED
            && !Mirrors.isJdk(Mirrors.elementOf(type))
            && JacksonAnnotations.onType(Mirrors.elementOf(type)).isOn("JsonIgnoreType", "value"));
  }

  /**
   * Returns whether the list of included keys has a property's key, or its name in a style that a
   * call may choose.
   */
  private boolean mayBeIncluded(String property, String key) {
    List<String> included = listed.allBut();
    return included != null
        && (included.contains(key)
            || Stream.of(KeySpelling.values())
                .map(style -> style.apply(property))
                .anyMatch(included::contains));
  }

  private boolean isMarked(String property, List<Element> members, JacksonAnnotations annotations) {
    JacksonAnnotations own =
        JacksonAnnotations.on(
            members.stream()
                .filter(
                    member ->
                        member.getKind() != ElementKind.METHOD
                            || member.getSimpleName().contentEquals(property))
                .toList());
    // Beside @JsonProperty on the component, @JsonIgnore on a getter of another name only hides the
    // value in output. The record's own @JsonIgnore(false) comes first, and overrules an
    // interface's.
    return (own.first("JsonProperty") != null ? own : annotations).isOn("JsonIgnore", "value")
        || isReadOnly(annotations)
        || JacksonAnnotations.constant(annotations.first("JacksonInject"), "useInput")
            .equals("FALSE")
        || annotations.first("JsonBackReference") != null
        || annotations.explicitNames().stream().anyMatch(listed.named()::contains);
  }

  private static boolean isReadOnly(JacksonAnnotations annotations) {
    return annotations
        .all("JsonProperty")
        .anyMatch(property -> JacksonAnnotations.constant(property, "access").equals("READ_ONLY"));
  }

  /**
   * Returns what Jackson calls a property, and so what its lists of keys do. A user's strategy
   * cannot be run here, but most change only case and separators.
   */
  String nameOf(String property, JacksonAnnotations annotations) {
    String known = names.inJackson(property, annotations);
    return known != null
        ? known
        : Stream.concat(
                listed.named().stream(), Stream.ofNullable(listed.allBut()).flatMap(List::stream))
            .filter(key -> key.replaceAll("[_.-]", "").equalsIgnoreCase(property.replace("_", "")))
            .findFirst()
            .orElse(property);
  }

  static IgnoredKeys keysIn(JacksonAnnotations annotations) {
    AnnotationMirror ignore = annotations.first("JsonIgnoreProperties");
    AnnotationMirror include = annotations.first("JsonIncludeProperties");
    return new IgnoredKeys(
        Boolean.TRUE.equals(Mirrors.written(ignore, "allowSetters"))
            ? List.of()
            : JacksonAnnotations.texts(ignore, "value"),
        Mirrors.written(include, "value") == null
            ? null
            : JacksonAnnotations.texts(include, "value"),
        Boolean.TRUE.equals(Mirrors.written(ignore, "ignoreUnknown")));
  }
}
