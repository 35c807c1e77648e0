package dev.satisfier.processor.read.annotations;

import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Finds constraints that an explicit accessor or constructor has inside its type, at a place where
 * the component lacks them. Those before the type are merged with the component's instead.
 */
public final class RedeclaredConstraints {
  private final SatisfierAnnotations annotations;
  private final List<SatisfierAnnotations.Found> extra = new ArrayList<>();

  public RedeclaredConstraints(SatisfierAnnotations annotations) {
    this.annotations = annotations;
  }

  public List<SatisfierAnnotations.Found> in(ComponentDeclaration declaration) {
    declaration.spellings().forEach(spelling -> compare(declaration.type(), spelling, true));
    return extra;
  }

  private void compare(TypeMirror component, TypeMirror spelling, boolean leading) {
    boolean isArray = spelling.getKind() == TypeKind.ARRAY;
    if (isArray || !leading) {
      List<String> own =
          annotations.ours(component.getAnnotationMirrors()).stream()
              .map(SatisfierAnnotations::identity)
              .toList();
      annotations.ours(spelling.getAnnotationMirrors()).stream()
          .filter(
              found ->
                  !found.is(Sensitive.class) && !own.contains(SatisfierAnnotations.identity(found)))
          .forEach(extra::add);
    }
    List<? extends TypeMirror> parts = Mirrors.partsOf(component);
    List<? extends TypeMirror> others = Mirrors.partsOf(spelling);
    for (int i = 0; i < Math.min(parts.size(), others.size()); i++) {
      compare(parts.get(i), others.get(i), leading && isArray);
    }
  }
}
