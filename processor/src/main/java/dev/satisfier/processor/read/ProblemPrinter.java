package dev.satisfier.processor.read;

import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.read.compiler.EclipseInternals;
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
public final class ProblemPrinter {
  private final ProcessingEnvironment environment;
  private final List<Supplier<Problem>> waiting = new ArrayList<>();

  public ProblemPrinter(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  public void print(List<Problem> problems) {
    for (Problem problem : problems.stream().distinct().toList()) {
      if (problem.tag().isWarning() && EclipseInternals.isInIde(environment)) {
        Supplier<Element> place = byName(((ElementSite) problem.site()).element());
        waiting.add(
            () ->
                problem.tag().at(new ElementSite(place.get()), problem.wrong(), problem.instead()));
      } else {
        ElementSite.print(problem, environment);
      }
    }
  }

  /** Prints what has waited for the last round. */
  public void finish() {
    waiting.forEach(problem -> ElementSite.print(problem.get(), environment));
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
