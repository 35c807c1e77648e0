package dev.satisfier.processor.read.elements;

import dev.satisfier.internal.value.ValueText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Spells annotations: for a diagnostic, or exactly enough to tell them apart. */
public final class AnnotationText {
  private AnnotationText() {}

  public static String title(AnnotationMirror annotation) {
    return "@" + annotation.getAnnotationType().asElement().getSimpleName();
  }

  public static String source(AnnotationMirror annotation) {
    return title(annotation) + values(annotation, false);
  }

  /**
   * Returns the attributes in brackets. Unless {@code exact}, texts are cut and the message is left
   * out.
   */
  public static String values(AnnotationMirror annotation, boolean exact) {
    Map<String, String> written = new LinkedHashMap<>();
    annotation
        .getElementValues()
        .forEach(
            (method, value) ->
                written.put(method.getSimpleName().toString(), literal(value.getValue(), exact)));
    if (!exact) {
      written.remove("message");
    }
    if (written.keySet().equals(Set.of("value"))) {
      return "(" + written.get("value") + ")";
    }
    return written.isEmpty()
        ? ""
        : written.entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String literal(Object value, boolean exact) {
    if (value instanceof List<?> items) {
      List<String> texts =
          items.stream().map(item -> literal(((AnnotationValue) item).getValue(), exact)).toList();
      return "{" + (exact ? String.join(",", texts) : ValueText.join(texts)) + "}";
    } else if (value instanceof TypeMirror type) {
      return (exact ? type.toString() : Mirrors.textOf(type)) + ".class";
    } else if (value instanceof VariableElement constant) {
      return Mirrors.textOf(constant.asType()) + "." + constant.getSimpleName();
    } else if (value instanceof AnnotationMirror nested) {
      return title(nested) + values(nested, exact);
    }
    return exact ? value.toString().length() + ":" + value : ValueText.of(value);
  }
}
