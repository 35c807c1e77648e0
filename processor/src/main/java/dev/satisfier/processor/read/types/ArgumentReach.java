package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.Gap.Kind;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Follows a type argument through a generic record or sealed interface, to see where its rules get
 * to.
 */
final class ArgumentReach {
  /**
   * A place where values of a type argument are held and not checked.
   *
   * @param onlyFor the type that a sealed interface's member needs the argument to be, if any
   */
  record Gap(Observation.Gap described, @Nullable TypeMirror onlyFor) {
    /**
     * Returns whether that member names the type outright, and so checks a record's own rules
     * itself.
     */
    boolean isFixed() {
      return described.kind() == Kind.MEMBER_FIXES;
    }
  }

  private final RoundContext context;
  private final TypeBeingRead owner;

  ArgumentReach(RoundContext context, TypeBeingRead owner) {
    this.context = context;
    this.owner = owner;
  }

  boolean isLookedInto(TypeElement type) {
    return Mirrors.isClosed(type) || context.satisfiers.of(type, owner.origin()) != null;
  }

  /** Returns whether a type's satisfier comes across values of one of its type parameters. */
  boolean isChecked(TypeElement type, int index) {
    return isChecked(type, index, new HashSet<>());
  }

  /**
   * Returns the places where a type that is looked into holds such values without checking them.
   */
  List<Gap> gaps(TypeElement type, int index) {
    List<Gap> gaps = new ArrayList<>();
    addGaps(type, index, new HashSet<>(), gaps);
    return gaps;
  }

  private boolean isChecked(TypeElement type, int index, Set<String> seen) {
    if (!seen.add(Mirrors.nameOf(type) + " " + index)) {
      return false;
    }
    if (context.declarationsOf(type).stream()
        .anyMatch(component -> isCheckedIn(component.type(), type, index, seen))) {
      return true;
    }
    for (TypeMirror permitted : type.getPermittedSubclasses()) {
      TypeElement member = Mirrors.elementOf(permitted);
      TypeMirror passed = passedBy(member, type, index);
      int own = passed == null ? -1 : TypeHierarchy.indexOfVariable(passed, member);
      if (own >= 0 && isLookedInto(member) && isChecked(member, own, seen)) {
        return true;
      }
    }
    return false;
  }

  private boolean isCheckedIn(TypeMirror type, TypeElement holder, int index, Set<String> seen) {
    if (type.getKind() == TypeKind.DECLARED) {
      TypeElement element = Mirrors.elementOf(type);
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      return IntStream.range(0, arguments.size())
          .anyMatch(
              i ->
                  isCheckedIn(arguments.get(i), holder, index, new HashSet<>(seen))
                      && (isLookedInto(element)
                          ? isChecked(element, i, new HashSet<>(seen))
                          : isContent(element, i, new HashSet<>(seen))));
    } else if (type.getKind() == TypeKind.TYPEVAR) {
      int own = TypeHierarchy.indexOfVariable(type, holder);
      return own == index
          || (seen.add(Mirrors.nameOf(holder) + " " + index + " by " + own)
              && isCheckedIn(
                  owner.valueTypes().checkedBound((TypeVariable) type), holder, index, seen));
    }
    return !hasLowerBound(type)
        && Mirrors.partsOf(type).stream().anyMatch(part -> isCheckedIn(part, holder, index, seen));
  }

  /** Returns whether a container's elements, keys or values hold one of its type parameters. */
  private boolean isContent(TypeElement type, int index, Set<String> seen) {
    KnownContainers.Ancestor ancestor = KnownContainers.ancestorOf(type, context.hierarchy);
    return ancestor != null
        && seen.add(Mirrors.nameOf(type) + " " + index)
        && context.hierarchy.argumentsOf((DeclaredType) type.asType(), ancestor.name()).stream()
            .anyMatch(content -> isCheckedIn(content, type, index, seen));
  }

  private void addGaps(TypeElement type, int index, Set<String> seen, List<Gap> gaps) {
    if (!seen.add(Mirrors.nameOf(type) + " " + index)) {
      return;
    }
    context
        .declarationsOf(type)
        .forEach(component -> addGapsIn(component.type(), type, index, seen, gaps));
    for (TypeMirror permitted : type.getPermittedSubclasses()) {
      addGapsOfMember(Mirrors.elementOf(permitted), type, index, seen, gaps);
    }
  }

  private void addGapsOfMember(
      TypeElement member, TypeElement sealed, int index, Set<String> seen, List<Gap> gaps) {
    TypeMirror passed = passedBy(member, sealed, index);
    if (passed == null) {
      return;
    }

    int own = TypeHierarchy.indexOfVariable(passed, member);
    List<Integer> wrapped =
        Mirrors.allOf(passed)
            .map(part -> TypeHierarchy.indexOfVariable(part, member))
            .filter(i -> i >= 0)
            .toList();
    Kind kind = null;
    if (own >= 0 && isLookedInto(member)) {
      addGaps(member, own, seen, gaps);
    } else if (own >= 0 && context.heldTypes.storesParameter(member, own)) {
      kind = Mirrors.isRecord(member) ? Kind.MEMBER_IS_PLAIN_RECORD : Kind.MEMBER_IS_CLASS;
    } else if (wrapped.stream().anyMatch(i -> context.heldTypes.storesParameter(member, i))) {
      kind = Kind.MEMBER_WRAPS;
    } else if (wrapped.isEmpty() && hasComponentOf(member, passed)) {
      kind = Kind.MEMBER_FIXES;
    }
    if (kind != null) {
      gaps.add(
          new Gap(
              new Observation.Gap(
                  kind, member.getSimpleName().toString(), sealed.getSimpleName().toString()),
              own >= 0 ? null : passed));
    }
  }

  private boolean hasComponentOf(TypeElement member, TypeMirror type) {
    return context.declarationsOf(member).stream()
        .flatMap(component -> Mirrors.allOf(component.type()))
        .filter(part -> part.getKind() != TypeKind.WILDCARD)
        .map(
            part ->
                part.getKind().isPrimitive()
                    ? context
                        .types
                        .boxedClass(context.types.getPrimitiveType(part.getKind()))
                        .asType()
                    : part)
        .anyMatch(
            part ->
                context.types.isSameType(context.types.erasure(part), context.types.erasure(type)));
  }

  private void addGapsIn(
      TypeMirror type, TypeElement holder, int index, Set<String> seen, List<Gap> gaps) {
    if (!context.heldTypes.canHoldParameter(type, holder, index)) {
      return;
    }
    if (type.getKind() == TypeKind.DECLARED) {
      addGapsInArguments((DeclaredType) type, holder, index, seen, gaps);
    } else if (hasLowerBound(type)) {
      gaps.add(keptIn(type, holder));
    } else if (type.getKind() != TypeKind.TYPEVAR) {
      Mirrors.partsOf(type).forEach(part -> addGapsIn(part, holder, index, seen, gaps));
    } else if (TypeHierarchy.indexOfVariable(type, holder) != index
        && seen.add(Mirrors.nameOf(holder) + " " + index + " by " + Mirrors.textOf(type))) {
      addGapsIn(owner.valueTypes().checkedBound((TypeVariable) type), holder, index, seen, gaps);
      owner.valueTypes().otherBounds((TypeVariable) type).stream()
          .filter(bound -> context.heldTypes.canHoldParameter(bound, holder, index))
          .forEach(bound -> gaps.add(keptIn(bound, holder)));
    }
  }

  private void addGapsInArguments(
      DeclaredType type, TypeElement holder, int index, Set<String> seen, List<Gap> gaps) {
    TypeElement element = Mirrors.elementOf(type);
    for (int i = 0; i < type.getTypeArguments().size(); i++) {
      TypeMirror argument = type.getTypeArguments().get(i);
      if (!context.heldTypes.storesParameter(element, i)
          || !context.heldTypes.canHoldParameter(argument, holder, index)) {
        continue;
      }
      if (isLookedInto(element)) {
        List<Gap> inner = new ArrayList<>();
        addGaps(element, i, seen, inner);
        // What a member needs its argument to be says nothing of a variable further inside that
        // argument.
        boolean asItIs = TypeHierarchy.indexOfVariable(argument, holder) == index;
        inner.stream()
            .filter(gap -> asItIs || !gap.isFixed())
            .forEach(gap -> gaps.add(asItIs ? gap : new Gap(gap.described(), null)));
      } else if (!isContent(element, i, new HashSet<>())) {
        gaps.add(keptIn(type, holder));
      }
      addGapsIn(argument, holder, index, seen, gaps);
    }
  }

  private static Gap keptIn(TypeMirror place, TypeElement holder) {
    return new Gap(
        new Observation.Gap(
            Kind.KEPT_IN_CLASS, holder.getSimpleName().toString(), Mirrors.textOf(place)),
        null);
  }

  /**
   * Returns what a member gives to its sealed interface for one parameter, or null if it names that
   * raw.
   */
  private @Nullable TypeMirror passedBy(TypeElement member, TypeElement sealed, int index) {
    List<TypeMirror> passed =
        context.hierarchy.argumentsOf((DeclaredType) member.asType(), Mirrors.nameOf(sealed));
    return index < passed.size() ? passed.get(index) : null;
  }

  private static boolean hasLowerBound(TypeMirror type) {
    return type.getKind() == TypeKind.WILDCARD && ((WildcardType) type).getSuperBound() != null;
  }
}
