package dev.satisfier.processor.read.compiler;

import dev.satisfier.processor.read.elements.Mirrors;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds a type's {@code equals}. */
public final class EqualsMethods {
  private EqualsMethods() {}

  /** Returns the {@code equals(Object)} that the type itself has, if any. */
  public static @Nullable ExecutableElement of(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(
            method ->
                method.getSimpleName().contentEquals("equals")
                    && method.getParameters().size() == 1)
        .filter(method -> Mirrors.textOf(method.getParameters().get(0).asType()).equals("Object"))
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns whether a record's {@code equals} is the user's. Compilers list the implicit one as
   * explicit, so it is told by its looks: it is final, has no annotation, and its parameter is
   * {@code o} in javac and {@code arg0} in Eclipse's compiler. javac also lists it after {@code
   * toString}.
   */
  public static boolean isWrittenOut(TypeElement record) {
    ExecutableElement equals = Mirrors.isRecord(record) ? of(record) : null;
    if (equals == null) {
      return false;
    }
    String parameter = equals.getParameters().get(0).getSimpleName().toString();
    boolean precedesToString =
        record.getEnclosedElements().stream()
            .dropWhile(member -> !member.equals(equals))
            .anyMatch(member -> member.getSimpleName().contentEquals("toString"));
    // Beside a toString or hashCode of the user's, the order tells nothing. Asking an implicit
    // equals does no harm.
    boolean areAllFinal =
        ElementFilter.methodsIn(record.getEnclosedElements()).stream()
            .filter(
                method ->
                    method.equals(equals)
                        || (method.getParameters().isEmpty()
                            && Set.of("toString", "hashCode")
                                .contains(method.getSimpleName().toString())))
            .allMatch(method -> method.getModifiers().contains(Modifier.FINAL));
    return !areAllFinal
        || !equals.getAnnotationMirrors().isEmpty()
        || (parameter.equals("o") ? precedesToString : !parameter.equals("arg0"));
  }
}
