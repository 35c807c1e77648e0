package dev.satisfier.processor.read;

import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Tag;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Finds constraints that an explicit accessor or constructor has inside its type, at a place where
 * the component lacks them. Those before the type are merged with the component's instead.
 */
final class Respellings {
  private final Annotations annotations;
  private final List<Annotations.Found> extra = new ArrayList<>();

  Respellings(Annotations annotations) {
    this.annotations = annotations;
  }

  List<Annotations.Found> in(Declaration declaration) {
    declaration.spellings().forEach(spelling -> compare(declaration.type(), spelling, true));
    return extra;
  }

  static Problem problem(Annotations.Found found, Declaration declaration) {
    return Tag.UNREACHABLE_CONSTRAINT.at(
        new ElementSite(declaration.element()),
        Annotations.title(found.via() != null ? found.via() : found.mirror())
            + " stands inside the type of the accessor or the constructor parameter "
            + declaration.name()
            + ", but not at that place in the component's type.",
        "Write it in the record's header, which is what the satisfier reads.");
  }

  private void compare(TypeMirror component, TypeMirror spelling, boolean leading) {
    boolean isArray = spelling.getKind() == TypeKind.ARRAY;
    if (isArray || !leading) {
      List<String> own =
          annotations.ours(component.getAnnotationMirrors()).stream()
              .map(Annotations::identity)
              .toList();
      annotations.ours(spelling.getAnnotationMirrors()).stream()
          .filter(found -> !found.is(Sensitive.class) && !own.contains(Annotations.identity(found)))
          .forEach(extra::add);
    }
    List<? extends TypeMirror> parts = Mirrors.partsOf(component);
    List<? extends TypeMirror> others = Mirrors.partsOf(spelling);
    for (int i = 0; i < Math.min(parts.size(), others.size()); i++) {
      compare(parts.get(i), others.get(i), leading && isArray);
    }
  }
}
