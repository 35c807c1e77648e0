package dev.satisfier.processor.read.jackson;

import dev.satisfier.internal.value.KeySpelling;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * Jackson's annotations on some elements, of versions 2 and 3 alike, with those that a {@code
 * JacksonAnnotationsInside} bundle stands for. Of each kind, the first that is found counts.
 */
public final class JacksonAnnotations {
  static final JacksonAnnotations NONE = new JacksonAnnotations(List.of(), List.of());

  private static final String CORE = "com.fasterxml.jackson.annotation.";
  private static final List<String> PACKAGES =
      List.of(
          CORE, "com.fasterxml.jackson.databind.annotation.", "tools.jackson.databind.annotation.");
  private static final List<String> NEVER_BUNDLES =
      List.of("dev.satisfier.annotation.", "java.", "jakarta.", "org.jspecify.");

  private final List<AnnotationMirror> found;

  /** Those that stand on a method without parameters. */
  private final List<AnnotationMirror> onGetters;

  private JacksonAnnotations(List<AnnotationMirror> found, List<AnnotationMirror> onGetters) {
    this.found = found;
    this.onGetters = onGetters;
  }

  static JacksonAnnotations on(Element element) {
    return on(List.of(element));
  }

  static JacksonAnnotations on(List<? extends Element> elements) {
    List<AnnotationMirror> found = new ArrayList<>();
    List<AnnotationMirror> onGetters = new ArrayList<>();
    for (Element element : elements) {
      Set<Element> opened = new HashSet<>();
      int first = found.size();
      List<AnnotationMirror> written = new ArrayList<>(element.getAnnotationMirrors());
      for (int i = 0; i < written.size(); i++) {
        TypeElement type = Mirrors.elementOf(written.get(i).getAnnotationType());
        String name = Mirrors.nameOf(type);
        if (isIn(PACKAGES, name)) {
          found.add(written.get(i));
        } else if (!isIn(NEVER_BUNDLES, name)
            && opened.add(type)
            && Mirrors.find(type, CORE + "JacksonAnnotationsInside") != null) {
          written.addAll(type.getAnnotationMirrors());
        }
      }
      if (element.getKind() == ElementKind.METHOD) {
        onGetters.addAll(found.subList(first, found.size()));
      }
    }
    return found.isEmpty() ? NONE : new JacksonAnnotations(found, onGetters);
  }

  /** Returns those on a type, and then those that it inherits from its interfaces. */
  static JacksonAnnotations onType(TypeElement type) {
    return on(Mirrors.selfAndInterfaces(type));
  }

  private static boolean isIn(List<String> packages, String name) {
    for (String each : packages) {
      if (name.startsWith(each)) {
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  @Nullable AnnotationMirror first(String simpleName) {
    return isEmpty() ? null : all(simpleName).findFirst().orElse(null);
  }

  Stream<AnnotationMirror> all(String simpleName) {
    return found.stream()
        .filter(
            annotation ->
                annotation
                    .getAnnotationType()
                    .asElement()
                    .getSimpleName()
                    .contentEquals(simpleName));
  }

  /** Returns whether an annotation is there, and is not turned off by its attribute. */
  boolean isOn(String simpleName, String attribute) {
    AnnotationMirror annotation = first(simpleName);
    return annotation != null && !Boolean.FALSE.equals(Mirrors.written(annotation, attribute));
  }

  /** Returns the first of some annotations that is there, with its at sign. */
  @Nullable String anyOf(String... simpleNames) {
    for (String name : simpleNames) {
      if (first(name) != null) {
        return "@" + name;
      }
    }
    return null;
  }

  /**
   * Returns the names that are written out for a property, the one that counts for reading first.
   */
  List<String> explicitNames() {
    if (isEmpty()) {
      return List.of();
    }
    // Jackson takes no name from a @JsonSetter on a getter.
    List<AnnotationMirror> setters = new ArrayList<>(all("JsonSetter").toList());
    onGetters.forEach(setters::remove);
    return Stream.of(setters.stream(), all("JsonProperty"), all("JsonGetter"))
        .flatMap(annotations -> annotations)
        .map(annotation -> text(annotation, "value"))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  List<String> aliases() {
    return texts(first("JsonAlias"), "value");
  }

  /** Returns the text that was written for an attribute, or else the empty text. */
  static String text(@Nullable AnnotationMirror annotation, String attribute) {
    return Mirrors.written(annotation, attribute) instanceof String text ? text : "";
  }

  /** Returns the name of the constant that was written for an attribute, or else the empty text. */
  static String constant(@Nullable AnnotationMirror annotation, String attribute) {
    return Mirrors.written(annotation, attribute) instanceof VariableElement value
        ? value.getSimpleName().toString()
        : "";
  }

  /** Returns the texts, or the names of the constants, that were written for an array attribute. */
  static List<String> texts(@Nullable AnnotationMirror annotation, String attribute) {
    return annotation == null
        ? List.of()
        : Mirrors.items(annotation, attribute).stream()
            .map(
                item ->
                    item instanceof VariableElement constant
                        ? constant.getSimpleName().toString()
                        : item.toString())
            .toList();
  }

  /**
   * Returns the class that was written for an attribute, unless it is one of Jackson's ways to name
   * none.
   */
  static @Nullable TypeElement named(@Nullable AnnotationMirror annotation, String attribute) {
    if (!(Mirrors.written(annotation, attribute) instanceof DeclaredType type)) {
      return null;
    }
    TypeElement element = Mirrors.elementOf(type);
    boolean isNone =
        Mirrors.nameOf(element).equals(Void.class.getName())
            || (isJacksons(element)
                && Set.of("None", "NoClass", "JsonTypeInfo")
                    .contains(element.getSimpleName().toString()));
    return isNone ? null : element;
  }

  /** Returns whether a class is a part of Jackson. */
  public static boolean isJacksons(TypeElement type) {
    return isIn(List.of("com.fasterxml.jackson.", "tools.jackson."), Mirrors.nameOf(type));
  }

  /**
   * Returns what one of Jackson's strategies for properties or for enums does, or null if the class
   * is a user's.
   */
  static @Nullable KeySpelling spellingOf(@Nullable TypeElement strategy) {
    if (strategy == null) {
      return KeySpelling.AS_DECLARED;
    }
    return switch (isJacksons(strategy) ? strategy.getSimpleName().toString() : "") {
      case "SnakeCaseStrategy" -> KeySpelling.SNAKE_CASE;
      case "UpperSnakeCaseStrategy" -> KeySpelling.UPPER_SNAKE_CASE;
      case "KebabCaseStrategy" -> KeySpelling.KEBAB_CASE;
      case "LowerDotCaseStrategy" -> KeySpelling.LOWER_DOT_CASE;
      case "LowerCaseStrategy" -> KeySpelling.LOWER_CASE;
      case "UpperCamelCaseStrategy" -> KeySpelling.UPPER_CAMEL_CASE;
      case "LowerCamelCaseStrategy", "CamelCaseStrategy", "PropertyNamingStrategy" ->
          KeySpelling.AS_DECLARED;
      default -> null;
    };
  }
}
