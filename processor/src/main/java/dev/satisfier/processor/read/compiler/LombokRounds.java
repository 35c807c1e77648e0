package dev.satisfier.processor.read.compiler;

import dev.satisfier.processor.read.elements.Mirrors;
import java.util.Collections;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Under javac, Lombok adds its getters, and makes fields private, during the first round in which
 * it sees a class, and then asks for another. So such a class is read in that next round, whichever
 * processor comes first and whatever {@code lombok.config} says. Eclipse's compiler has Lombok's
 * work done before any round.
 */
public final class LombokRounds {
  private final Set<String> fresh;
  private final boolean hasLombok;

  /** Takes the names of the source types that are new in this round, which are none in the last. */
  public LombokRounds(Set<String> fresh, Elements elements) {
    this.fresh = fresh;
    this.hasLombok =
        !fresh.isEmpty()
            && EclipseInternals.lookUp(() -> elements.getTypeElement("lombok.Getter")) != null;
  }

  /** Returns whether Lombok may yet change a class or one that it extends. */
  public boolean mayChange(TypeElement type) {
    return hasLombok
        && type.getKind() == ElementKind.CLASS
        && !EclipseInternals.owns(type)
        && Mirrors.lineageOf(type).stream()
            .filter(host -> fresh.contains(Mirrors.nameOf(host)))
            .anyMatch(LombokRounds::isLomboks);
  }

  /** A setting can make a field without a modifier private, in a class with no annotation. */
  private static boolean isLomboks(TypeElement host) {
    return hasAnnotation(host)
        || Mirrors.fieldsOf(host).stream()
            .anyMatch(
                field ->
                    hasAnnotation(field)
                        || Collections.disjoint(
                            field.getModifiers(),
                            Set.of(Modifier.PRIVATE, Modifier.PROTECTED, Modifier.PUBLIC)));
  }

  private static boolean hasAnnotation(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(one -> Mirrors.nameOf(one).startsWith("lombok."));
  }
}
