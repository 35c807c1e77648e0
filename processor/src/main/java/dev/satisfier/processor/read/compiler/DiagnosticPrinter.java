package dev.satisfier.processor.read.compiler;

import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * Prints one compilation's problems. In Eclipse's IDE, warnings wait for the last round: when a
 * satisfier replaces a class that the compiler has already read, it starts over and keeps only the
 * errors.
 */
public final class DiagnosticPrinter {
  private final ProcessingEnvironment environment;
  private final List<Supplier<Diagnostic>> waiting = new ArrayList<>();

  public DiagnosticPrinter(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  public void print(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics.stream().distinct().toList()) {
      if (!diagnostic.isError() && EclipseInternals.isInIde(environment)) {
        Supplier<Element> place = byName(((ElementSite) diagnostic.site()).element());
        waiting.add(() -> diagnostic.movedTo(new ElementSite(place.get())));
      } else {
        SitePrinter.print(diagnostic, environment);
      }
    }
  }

  public void note(String text) {
    environment.getMessager().printMessage(javax.tools.Diagnostic.Kind.NOTE, text);
  }

  /** Prints what has waited for the last round. */
  public void finish() {
    waiting.forEach(diagnostic -> SitePrinter.print(diagnostic.get(), environment));
  }

  /** Elements do not outlive their round, so this finds one again, or the nearest around it. */
  private Supplier<Element> byName(Element element) {
    Element enclosing = element.getEnclosingElement();
    if (element instanceof TypeElement type) {
      String name = Mirrors.nameOf(type);
      return () ->
          Objects.requireNonNullElse(environment.getElementUtils().getTypeElement(name), type);
    } else if (enclosing == null || element.getKind() == ElementKind.PACKAGE) {
      return () -> element;
    }
    Supplier<Element> around = byName(enclosing);
    ElementKind kind = element.getKind();
    String name = element.getSimpleName().toString();
    return () ->
        around.get().getEnclosedElements().stream()
            .<Element>map(member -> member)
            .filter(
                member -> member.getKind() == kind && member.getSimpleName().contentEquals(name))
            .findFirst()
            .orElseGet(around);
  }
}
