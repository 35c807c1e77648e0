package dev.satisfier.processor.read.types;

import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * Where in a property's type a reader stands, and what it has brought along from the places around.
 *
 * @param where how a diagnostic names the place, such as "an element of tags"
 * @param isOptional whether null passes unless the place says otherwise
 * @param isMarkedValid whether a {@code @Valid} stands on it or on a container around it
 * @param written the type here as each of the record's own declarations spells it. Jakarta's
 *     annotations count only there, since a class file hides those on a supertype or a bound
 * @param followsCascade whether Jakarta's cascade is known to get here
 */
record TypePosition(
    String where,
    boolean isOptional,
    boolean isMarkedValid,
    List<TypeMirror> written,
    boolean followsCascade) {
  /** Returns the position of a part, in a role such as "an element". */
  TypePosition inner(String role, boolean optional, List<TypeMirror> spellings) {
    return new TypePosition(
        role + " of " + where, optional, isMarkedValid, spellings, followsCascade);
  }

  TypePosition spelt(List<TypeMirror> spellings) {
    return new TypePosition(where, isOptional, isMarkedValid, spellings, followsCascade);
  }

  TypePosition valid(boolean valid) {
    return new TypePosition(where, isOptional, valid, written, followsCascade);
  }

  TypePosition optional(boolean optional) {
    return new TypePosition(where, optional, isMarkedValid, written, followsCascade);
  }

  /** Returns this position for a part that Jakarta knows nothing of. */
  TypePosition unknownToJakarta() {
    return new TypePosition(where, isOptional, isMarkedValid, List.of(), false);
  }

  /** Returns how each declaration spells a type argument that its type gives to an ancestor. */
  List<TypeMirror> writtenArguments(TypeHierarchy hierarchy, String ancestor, int index) {
    List<TypeMirror> spellings = new ArrayList<>();
    for (TypeMirror container : written) {
      if (container.getKind() == TypeKind.DECLARED) {
        TypeElement element = Mirrors.elementOf(container);
        List<? extends TypeMirror> arguments = ((DeclaredType) container).getTypeArguments();
        List<TypeMirror> passed = hierarchy.argumentsOf((DeclaredType) element.asType(), ancestor);
        int own =
            index < passed.size() ? TypeHierarchy.indexOfVariable(passed.get(index), element) : -1;
        if (own >= 0 && own < arguments.size()) {
          spellings.add(arguments.get(own));
        }
      }
    }
    return spellings;
  }

  /**
   * Returns how each declaration spells the elements of an array, or the upper bound of a wildcard.
   */
  List<TypeMirror> writtenParts() {
    return written.stream()
        .map(
            type ->
                type.getKind() == TypeKind.ARRAY
                    ? ((ArrayType) type).getComponentType()
                    : type.getKind() == TypeKind.WILDCARD
                        ? ((WildcardType) type).getExtendsBound()
                        : type)
        .filter(Objects::nonNull)
        .toList();
  }
}
