package dev.satisfier.processor.read.jackson;

import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Spec;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** The names that things go by in parsed input: ours first, then Jackson's, then Java's. */
public final class InputNames {
  private static final String JACKSON = "com.fasterxml.jackson.annotation.";

  private InputNames() {}

  public static String key(ComponentDeclaration component) {
    return firstText(
        component.name(),
        Stream.of(Key.class.getName(), JACKSON + "JsonProperty")
            .flatMap(
                annotation ->
                    component.members().stream().map(member -> text(member, annotation, "value"))));
  }

  public static String discriminator(TypeElement sealed) {
    return firstText(
        "type",
        Stream.of(
            text(sealed, Spec.class.getName(), "discriminator"),
            text(sealed, JACKSON + "JsonTypeInfo", "property")));
  }

  public static String variantKey(TypeElement member, TypeElement sealed) {
    Stream<Optional<String>> listed =
        Mirrors.items(Mirrors.find(sealed, JACKSON + "JsonSubTypes"), "value").stream()
            .filter(AnnotationMirror.class::isInstance)
            .map(AnnotationMirror.class::cast)
            .filter(
                entry ->
                    Mirrors.written(entry, "value") instanceof DeclaredType type
                        && member.equals(type.asElement()))
            .map(entry -> text(entry, "name"));
    return firstText(
        member.getSimpleName().toString(),
        Stream.concat(
            Stream.of(
                text(member, Key.class.getName(), "value"),
                text(member, JACKSON + "JsonTypeName", "value")),
            listed));
  }

  private static String firstText(String otherwise, Stream<Optional<String>> texts) {
    return texts.flatMap(Optional::stream).findFirst().orElse(otherwise);
  }

  private static Optional<String> text(Element element, String annotation, String attribute) {
    return text(Mirrors.find(element, annotation), attribute);
  }

  /** For Jackson an empty name means the default. For us it is a key like any other. */
  private static Optional<String> text(@Nullable AnnotationMirror annotation, String attribute) {
    return annotation != null
            && Mirrors.written(annotation, attribute) instanceof String text
            && !(text.isEmpty() && Mirrors.nameOf(annotation).startsWith(JACKSON))
        ? Optional.of(text)
        : Optional.empty();
  }
}
