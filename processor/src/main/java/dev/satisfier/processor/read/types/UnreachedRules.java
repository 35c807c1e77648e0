package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.Unreached.Barrier;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Notes where one property can hold rules that its satisfier does not reach. */
final class UnreachedRules {
  private final RoundContext context;
  private final TypeBeingRead owner;
  private final SourceSite site;
  private final ArgumentReach reach;

  UnreachedRules(RoundContext context, TypeBeingRead owner, SourceSite site, ArgumentReach reach) {
    this.context = context;
    this.owner = owner;
    this.site = site;
    this.reach = reach;
  }

  /**
   * Looks at a type that has no satisfier here and is no container.
   *
   * @param isBound whether it bounds a type variable, whose argument may bring the rules after all
   */
  void inOpaque(DeclaredType type, String where, boolean isBound) {
    TypeElement element = Mirrors.elementOf(type);
    String name = element.getSimpleName().toString();
    boolean isInterface = element.getKind().isInterface();
    if (context.satisfiers.own(element) != null && !owner.names().isVisible(element)) {
      note(Barrier.HIDDEN_TYPE, where, name, name);
    } else if (!Mirrors.isSealedInterface(element)
        && context.satisfiers.own(element) == null
        && context.annotationsOf(element).findAny().isPresent()) {
      // One in this compilation has an error of its own.
      if (!context.satisfiers.isInSource(element)) {
        note(
            isBound ? Barrier.NO_SATISFIER_OF_BOUND : Barrier.NO_SATISFIER_IN_JAR,
            where,
            name,
            Mirrors.nameOf(element));
      }
    } else if (isBound && isInterface) {
      context.heldTypes.namedIn(type).stream()
          .skip(1)
          .forEach(held -> noteIfHeld(held, Barrier.CLASS, where, name));
    } else {
      TypeElement implementor =
          isInterface ? context.heldTypes.implementorWithRules(element) : null;
      if (implementor != null) {
        note(Barrier.OPEN_INTERFACE, where, name, implementor.getSimpleName().toString());
      } else {
        noteIfHeld(
            type, Mirrors.isRecord(element) ? Barrier.PLAIN_RECORD : Barrier.CLASS, where, name);
      }
    }
  }

  /** Looks at the type arguments of a record with a satisfier, or of a sealed interface. */
  void inArguments(DeclaredType type, String where) {
    TypeElement element = Mirrors.elementOf(type);
    for (int i = 0; i < type.getTypeArguments().size(); i++) {
      TypeMirror argument = type.getTypeArguments().get(i);
      TypeElement record = context.heldTypes.withConstraintsIn(argument);
      // A constraint on an argument that is checked nowhere is noted as unplaced.
      String constraint = reach.isChecked(element, i) ? constraintIn(argument) : null;
      String rules =
          constraint != null || record == null ? constraint : record.getSimpleName().toString();
      if (rules == null) {
        continue;
      }
      for (ArgumentReach.Gap gap : reach.gaps(element, i)) {
        if (mayBe(argument, gap.onlyFor()) && (constraint != null || !gap.isFixed())) {
          owner.note(
              new Observation.LostArgument(
                  site, where, owner.valueTypes().of(type).described(), gap.described(), rules));
          return;
        }
      }
    }
  }

  /** Looks at what a user's container holds that is neither its elements nor its keys or values. */
  void besideContent(DeclaredType type, KnownContainers.Ancestor ancestor, String where) {
    TypeElement element = Mirrors.elementOf(type);
    String name = element.getSimpleName().toString();
    List<TypeMirror> declared =
        context.hierarchy.argumentsOf((DeclaredType) element.asType(), ancestor.name());
    if (Stream.concat(
            declared.stream(), context.hierarchy.argumentsOf(type, ancestor.name()).stream())
        .allMatch(content -> context.heldTypes.withConstraintsIn(content) == null)) {
      // With no rules in its content, any that it holds are elsewhere.
      noteIfHeld(context.heldTypes.withConstraintsIn(type), Barrier.BESIDE_CONTENT, where, name);
      return;
    }
    Set<Integer> content =
        declared.stream()
            .flatMap(Mirrors::allOf)
            .map(part -> TypeHierarchy.indexOfVariable(part, element))
            .collect(Collectors.toSet());
    for (int i = 0; i < type.getTypeArguments().size(); i++) {
      if (!content.contains(i) && context.heldTypes.storesParameter(element, i)) {
        noteIfHeld(type.getTypeArguments().get(i), Barrier.BESIDE_CONTENT, where, name);
      }
    }
  }

  /**
   * Looks at the {@code X} of {@code ? super X}, or at the type arguments of {@code X} if its own
   * rules are checked.
   */
  void behindLowerBound(TypeMirror held, WildcardType wildcard, String where) {
    noteIfHeld(held, Barrier.LOWER_BOUND, where, Mirrors.textOf(wildcard));
  }

  /** Looks at a bound of a type variable other than the one whose rules are checked. */
  void inOtherBound(TypeMirror bound, String where) {
    boolean isOpen =
        Mirrors.elementOf(bound).getKind().isInterface()
            && !reach.isLookedInto(Mirrors.elementOf(bound));
    context.heldTypes.namedIn(bound).stream()
        .skip(isOpen ? 1 : 0)
        .forEach(held -> noteIfHeld(held, Barrier.OTHER_BOUND, where, Mirrors.textOf(bound)));
  }

  void inOwnKind(DeclaredType type, String where) {
    note(Barrier.OWN_KIND, where, owner.valueTypes().of(type).described(), "");
  }

  private @Nullable String constraintIn(TypeMirror argument) {
    return Stream.concat(
            context.annotations.oursWithin(argument).stream()
                .filter(found -> !found.is(Sensitive.class)),
            context.jakarta.within(argument).stream())
        .map(SatisfierAnnotations.Found::title)
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns whether a member that gives its sealed interface {@code needed} can stand where {@code
   * given} is named.
   */
  private boolean mayBe(TypeMirror given, @Nullable TypeMirror needed) {
    if (needed == null) {
      return true;
    }
    Types types = context.types;
    TypeMirror erased = types.erasure(needed);
    if (given.getKind() == TypeKind.WILDCARD) {
      TypeMirror upper = ((WildcardType) given).getExtendsBound();
      return upper == null || types.isSubtype(erased, types.erasure(upper));
    } else if (given.getKind() == TypeKind.TYPEVAR) {
      return types.isSubtype(erased, types.erasure(given));
    }
    return needed.getKind() == TypeKind.ARRAY
        ? given.getKind() == TypeKind.ARRAY
        : types.isSameType(erased, types.erasure(given));
  }

  private void noteIfHeld(TypeMirror type, Barrier barrier, String where, String holder) {
    noteIfHeld(
        looksChecked(type)
            ? context.heldTypes.withRulesIn(type)
            : context.heldTypes.withConstraintsIn(type),
        barrier,
        where,
        holder);
  }

  private void noteIfHeld(
      @Nullable TypeElement record, Barrier barrier, String where, String holder) {
    if (record != null) {
      note(barrier, where, holder, record.getSimpleName().toString());
    }
  }

  /** Users expect nulls to be refused inside a record or a collection, even without constraints. */
  private boolean looksChecked(TypeMirror type) {
    TypeElement element = type.getKind() == TypeKind.DECLARED ? Mirrors.elementOf(type) : null;
    return element != null
        && ((Mirrors.isRecord(element) && !reach.isLookedInto(element))
            || Stream.of("java.lang.Iterable", "java.util.Map.Entry")
                .anyMatch(context.hierarchy.ancestorsOf(element)::contains));
  }

  private void note(Barrier barrier, String where, String holder, String record) {
    owner.note(new Observation.Unreached(site, barrier, where, holder, record));
  }
}
