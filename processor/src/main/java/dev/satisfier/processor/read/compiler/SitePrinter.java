package dev.satisfier.processor.read.compiler;

import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Tag;
import dev.satisfier.processor.read.elements.AnnotationText;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.Objects;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/** Prints a diagnostic as near to its place as the compiler allows. */
final class SitePrinter {
  private final ProcessingEnvironment environment;
  private final Messager messager;
  private final Element element;
  private final @Nullable AnnotationMirror annotation;
  private final @Nullable String attribute;

  private SitePrinter(ProcessingEnvironment environment, ElementSite site) {
    this.environment = environment;
    this.messager = environment.getMessager();
    this.element = site.element();
    this.annotation = site.annotation();
    this.attribute = site.attribute();
  }

  /** Prints it, unless it is a warning that is suppressed there. */
  static void print(Diagnostic diagnostic, ProcessingEnvironment environment) {
    if (diagnostic.site() instanceof ElementSite site) {
      new SitePrinter(environment, site).print(diagnostic);
    } else {
      ((TreeSite) diagnostic.site()).printError(diagnostic.message());
    }
  }

  private void print(Diagnostic diagnostic) {
    String message = diagnostic.message();
    if (!diagnostic.isError() && isSuppressed(diagnostic.tag())) {
      return;
    }
    Kind kind = diagnostic.isError() ? Kind.ERROR : Kind.WARNING;
    if (EclipseInternals.owns(element)) {
      printInEclipse(kind, message);
    } else if (!printInTree(kind, message)) {
      printAtElement(kind, message);
    }
  }

  /** Eclipse's compiler loses some places, so the message ends with the place's name. */
  private void printInEclipse(Kind kind, String message) {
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
      printAtElement(kind, text);
    }
  }

  private static String nameOf(Element element) {
    return element instanceof QualifiedNameable named
        ? named.getQualifiedName().toString()
        : nameOf(Objects.requireNonNull(element.getEnclosingElement()))
            + "."
            + element.getSimpleName();
  }

  private boolean printInTree(Kind kind, String message) {
    try {
      return annotation != null
          && JavacAnnotationPrinter.print(
              environment, kind, message, element, annotation, attribute);
    } catch (IllegalArgumentException | LinkageError e) {
      // This is not javac, or its environment is out of reach.
      return false;
    }
  }

  /** A messager can point at an annotation only if it is among the element's own. */
  private void printAtElement(Kind kind, String message) {
    String wanted = annotation == null ? "" : AnnotationText.source(annotation);
    for (AnnotationMirror own : element.getAnnotationMirrors()) {
      if (AnnotationText.source(own).equals(wanted)) {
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

  private boolean isSuppressed(Tag tag) {
    for (Element next = element; next != null; next = next.getEnclosingElement()) {
      AnnotationMirror suppression = Mirrors.find(next, SuppressWarnings.class.getName());
      if (suppression != null && Mirrors.items(suppression, "value").contains(tag.text())) {
        return true;
      }
    }
    return false;
  }
}
