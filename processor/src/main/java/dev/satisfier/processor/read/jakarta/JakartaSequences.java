package dev.satisfier.processor.read.jakarta;

import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/**
 * Finds group sequences. At run time one looks like any other group, so choosing it would check
 * nothing.
 */
public final class JakartaSequences {
  private JakartaSequences() {}

  public static void note(
      TypeElement type, TypeHierarchy hierarchy, List<Observation> observations) {
    AnnotationMirror sequence = Mirrors.find(type, JakartaAnnotations.GROUP_SEQUENCE);
    if (sequence != null && type.getKind().isInterface()) {
      List<String> steps =
          Mirrors.items(sequence, "value").stream()
              .filter(DeclaredType.class::isInstance)
              .flatMap(
                  step -> hierarchy.ancestorsOf(Mirrors.elementOf((DeclaredType) step)).stream())
              .toList();
      observations.add(
          new Observation.GroupSequence(
              new ElementSite(type, sequence, null), type.getSimpleName().toString(), steps));
    }
  }
}
