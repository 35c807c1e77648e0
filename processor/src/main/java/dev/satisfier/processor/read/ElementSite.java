package dev.satisfier.processor.read;

import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.read.compiler.EclipseInternals;
import java.util.Objects;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** An element, and perhaps an annotation in its declaration and one of that one's attributes. */
public record ElementSite(
    Element element, @Nullable AnnotationMirror annotation, @Nullable String attribute)
    implements Site {

  public ElementSite(Element element) {
    this(element, null, null);
  }

  @Override
  public Site attribute(String name) {
    return Mirrors.written(annotation, name) == null
        ? this
        : new ElementSite(element, annotation, name);
  }

  /** Prints a problem at its site, unless it is a warning that is suppressed there. */
  static void print(Problem problem, ProcessingEnvironment environment) {
    ElementSite site = (ElementSite) problem.site();
    if (problem.tag().isWarning() && site.suppresses(problem.tag())) {
      return;
    }
    Diagnostic.Kind kind =
        problem.tag().isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
    if (EclipseInternals.owns(site.element)) {
      site.printInEclipse(kind, problem.message(), environment.getMessager());
    } else if (!site.printInTree(kind, problem.message(), environment)) {
      site.print(kind, problem.message(), environment.getMessager());
    }
  }

  /** Eclipse's compiler loses some places, so the message ends with the place's name. */
  private void printInEclipse(Diagnostic.Kind kind, String message, Messager messager) {
    String text = message + "\n  In " + nameOf(element);
    boolean isComponent =
        element.getKind() == ElementKind.RECORD_COMPONENT
            || (element.getKind() == ElementKind.FIELD
                && !element.getModifiers().contains(Modifier.STATIC));
    Element owner = isComponent ? element.getEnclosingElement() : element;
    boolean printed =
        owner instanceof TypeElement record
            && Mirrors.isRecord(record)
            && EclipseInternals.printAtRecord(
                record,
                isComponent ? element.getSimpleName().toString() : null,
                place -> messager.printMessage(kind, text, place));
    if (!printed) {
      print(kind, text, messager);
    }
  }

  private static String nameOf(Element element) {
    return element instanceof QualifiedNameable named
        ? named.getQualifiedName().toString()
        : nameOf(Objects.requireNonNull(element.getEnclosingElement()))
            + "."
            + element.getSimpleName();
  }

  private boolean printInTree(
      Diagnostic.Kind kind, String message, ProcessingEnvironment environment) {
    try {
      return annotation != null
          && SourceTrees.print(environment, kind, message, element, annotation, attribute);
    } catch (IllegalArgumentException | LinkageError e) {
      // This is not javac, or its environment is out of reach.
      return false;
    }
  }

  /** A messager can point at an annotation only if it is among the element's own. */
  private void print(Diagnostic.Kind kind, String message, Messager messager) {
    String wanted = annotation == null ? "" : Annotations.source(annotation);
    for (AnnotationMirror own : element.getAnnotationMirrors()) {
      if (Annotations.source(own).equals(wanted)) {
        for (var entry : own.getElementValues().entrySet()) {
          if (entry.getKey().getSimpleName().toString().equals(attribute)) {
            messager.printMessage(kind, message, element, own, entry.getValue());
            return;
          }
        }
        messager.printMessage(kind, message, element, own);
        return;
      }
    }
    messager.printMessage(kind, message, element);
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
