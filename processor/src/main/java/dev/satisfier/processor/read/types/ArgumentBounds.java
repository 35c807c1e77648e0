package dev.satisfier.processor.read.types;

import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a wildcard, or the missing argument of a raw type, is known to be from its
 * parameter's bound.
 */
final class ArgumentBounds {
  private final Types types;
  private final ValueTypes valueTypes;
  private final TypeElement generic;
  private final List<? extends TypeMirror> arguments;

  /** Takes a generic type, and the arguments that it is given: none if it is raw. */
  ArgumentBounds(
      Types types,
      ValueTypes valueTypes,
      TypeElement generic,
      List<? extends TypeMirror> arguments) {
    this.types = types;
    this.valueTypes = valueTypes;
    this.generic = generic;
    this.arguments = arguments;
  }

  /**
   * Returns the bound of a parameter where that says more than its argument does, and else null.
   */
  @Nullable TypeMirror tighterThanArgument(int index) {
    TypeMirror argument = index < arguments.size() ? arguments.get(index) : null;
    if (argument != null && argument.getKind() != TypeKind.WILDCARD) {
      return null;
    }
    TypeMirror bound = boundOf(index, Set.of());
    TypeMirror upper = argument == null ? null : ((WildcardType) argument).getExtendsBound();
    boolean isLooser =
        upper == null
            || (upper.getKind() == TypeKind.DECLARED
                && Mirrors.partsOf(upper).stream()
                    .allMatch(
                        part ->
                            part.getKind() == TypeKind.WILDCARD && Mirrors.partsOf(part).isEmpty())
                && !types.isSameType(types.erasure(bound), types.erasure(upper))
                && types.isSubtype(types.erasure(bound), types.erasure(upper)));
    return isLooser ? bound : null;
  }

  /**
   * {@code open} has the parameters whose bounds are being filled in, since a bound may name its
   * own variable.
   */
  private TypeMirror boundOf(int index, Set<Integer> open) {
    TypeMirror bound =
        valueTypes.checkedBound((TypeVariable) generic.getTypeParameters().get(index).asType());
    Set<Integer> deeper = new HashSet<>(open);
    deeper.add(index);
    TypeMirror filled = filledIn(bound, deeper);
    return filled.getKind() != TypeKind.WILDCARD
        ? filled
        : Objects.requireNonNullElseGet(
            ((WildcardType) filled).getExtendsBound(), () -> types.erasure(bound));
  }

  /** Puts the arguments in the place of the type variables. */
  private TypeMirror filledIn(TypeMirror type, Set<Integer> open) {
    if (Mirrors.allOf(type).noneMatch(part -> part.getKind() == TypeKind.TYPEVAR)) {
      return type;
    }
    return switch (type.getKind()) {
      case TYPEVAR -> argumentFor(TypeHierarchy.indexOfVariable(type, generic), open);
      case WILDCARD -> {
        TypeMirror upper = ((WildcardType) type).getExtendsBound();
        yield upper == null ? anything() : atMost(filledIn(upper, open));
      }
      case DECLARED -> {
        DeclaredType declared = (DeclaredType) type;
        boolean isInner =
            Mirrors.partsOf(type).size() > declared.getTypeArguments().size()
                && !Mirrors.elementOf(type).getModifiers().contains(Modifier.STATIC);
        yield isInner
            ? types.erasure(type)
            : types.getDeclaredType(
                Mirrors.elementOf(type),
                declared.getTypeArguments().stream()
                    .map(part -> filledIn(part, open))
                    .toArray(TypeMirror[]::new));
      }
      default -> types.erasure(type);
    };
  }

  private TypeMirror argumentFor(int index, Set<Integer> open) {
    if (index < 0 || open.contains(index)) {
      return anything();
    }
    TypeMirror argument = index < arguments.size() ? arguments.get(index) : anything();
    boolean isUnknown =
        argument.getKind() == TypeKind.WILDCARD
            && ((WildcardType) argument).getExtendsBound() == null;
    return isUnknown ? atMost(boundOf(index, open)) : argument;
  }

  private TypeMirror atMost(TypeMirror type) {
    return type.getKind() == TypeKind.WILDCARD ? type : types.getWildcardType(type, null);
  }

  private TypeMirror anything() {
    return types.getWildcardType(null, null);
  }
}
