package dev.satisfier.processor.read;

import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** An element, and perhaps an annotation on it and one of that annotation's values. */
public record ElementSite(
    Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value)
    implements Site {

  public ElementSite(Element element) {
    this(element, null, null);
  }

  @Override
  public Site attribute(String name) {
    if (annotation != null) {
      for (var entry : annotation.getElementValues().entrySet()) {
        if (entry.getKey().getSimpleName().contentEquals(name)) {
          return new ElementSite(element, annotation, entry.getValue());
        }
      }
    }
    return this;
  }

  /** Prints a problem at its site, unless it is a warning that is suppressed there. */
  public static void print(Problem problem, Messager messager) {
    ElementSite site = (ElementSite) problem.site();
    if (problem.tag().isWarning() && site.suppresses(problem.tag())) {
      return;
    }
    Diagnostic.Kind kind =
        problem.tag().isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
    if (site.annotation == null) {
      messager.printMessage(kind, problem.message(), site.element);
    } else if (site.value == null) {
      messager.printMessage(kind, problem.message(), site.element, site.annotation);
    } else {
      messager.printMessage(kind, problem.message(), site.element, site.annotation, site.value);
    }
  }

  private boolean suppresses(Tag tag) {
    for (Element next = element; next != null; next = next.getEnclosingElement()) {
      AnnotationMirror suppression = Mirrors.find(next, SuppressWarnings.class.getName());
      if (suppression != null && Mirrors.items(suppression, "value").contains(tag.text())) {
        return true;
      }
    }
    return false;
  }
}
