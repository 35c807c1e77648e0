package dev.satisfier.processor.read;

import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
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

/** Says so where one component can hold rules that its satisfier does not reach. */
final class UncheckedRules {
  private static final String OR_BY_HAND = ", or check the value with @Satisfies.";

  private final Context context;
  private final Owner owner;
  private final Site site;
  private final ArgumentReach reach;

  UncheckedRules(Context context, Owner owner, Site site, ArgumentReach reach) {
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
    TypeElement implementor =
        Mirrors.isJdk(element) || Mirrors.isRecord(element) || isBound
            ? null
            : context.implementors.get(Mirrors.nameOf(element));
    if (owner.ignoresRules()) {
      return;
    }
    if ((Mirrors.isRecord(element) || Mirrors.isSealedInterface(element))
        && context.satisfiers.own(element) != null) {
      warn(
          where
              + " can hold the type "
              + name
              + ", whose rules are not checked: this package cannot see it.",
          "Make " + name + " visible here.");
    } else if (Mirrors.isRecord(element) && context.annotationsOf(element).findAny().isPresent()) {
      // One in this compilation has an error of its own.
      if (!context.satisfiers.isInSource(element)) {
        owner.report(
            (isBound ? Tag.UNCHECKED_RULES : Tag.MISSING_SATISFIER)
                .at(
                    site,
                    name + " has rules but no satisfier, so " + where + " cannot be checked.",
                    "Compile " + Mirrors.nameOf(element) + " with the Satisfier processor."));
      }
    } else if (implementor != null) {
      warn(
          where
              + " can hold the record "
              + implementor.getSimpleName()
              + ", whose rules are not checked: "
              + name
              + " is not sealed.",
          "Seal " + name + OR_BY_HAND);
    } else if (Mirrors.isRecord(element)) {
      warnIfHeld(
          type,
          where + " has the type " + name + ", which has no satisfier",
          "Write @Spec on " + name + ", or name it in a @SpecFor in this package.");
    } else {
      warnIfHeld(
          type,
          where + " has the type " + name + ", which is no record, collection or map",
          "Declare it as a collection, a map or a record" + OR_BY_HAND);
    }
  }

  /** Looks at the type arguments of a record with a satisfier, or of a sealed interface. */
  void inArguments(DeclaredType type, String where) {
    TypeElement element = Mirrors.elementOf(type);
    for (int i = 0; i < type.getTypeArguments().size() && !owner.ignoresRules(); i++) {
      TypeMirror argument = type.getTypeArguments().get(i);
      TypeElement record = context.holdings.withConstraintsIn(argument);
      // A constraint on an argument that is checked nowhere is an error already.
      String constraint = reach.isChecked(element, i) ? constraintIn(argument) : null;
      if (record == null && constraint == null) {
        continue;
      }
      for (ArgumentReach.Gap gap : reach.gaps(element, i)) {
        if (mayBe(argument, gap.onlyFor()) && (constraint != null || !gap.isFixed())) {
          String missed =
              constraint != null || record == null ? constraint + " is" : rulesOf(record) + " are";
          warn(
              where
                  + " is "
                  + owner.valueTypes().of(type).described()
                  + ", but "
                  + gap.how()
                  + ", so "
                  + missed
                  + " not checked there.",
              gap.remedy() + OR_BY_HAND);
          return;
        }
      }
    }
  }

  /**
   * Looks at the type arguments of a user's container that are neither its elements nor its keys or
   * values.
   */
  void besideContent(DeclaredType type, Containers.Ancestor ancestor, String where) {
    TypeElement element = Mirrors.elementOf(type);
    Set<Integer> content =
        context.hierarchy.argumentsOf((DeclaredType) element.asType(), ancestor.name()).stream()
            .flatMap(Mirrors::allOf)
            .map(part -> Hierarchy.indexOfVariable(part, element))
            .collect(Collectors.toSet());
    for (int i = 0; i < type.getTypeArguments().size(); i++) {
      if (!content.contains(i) && context.holdings.keeps(element, i)) {
        warnIfHeld(
            type.getTypeArguments().get(i),
            where
                + " has the type "
                + element.getSimpleName()
                + ", of which only the content is looked into",
            "Make it a record with @Spec" + OR_BY_HAND);
      }
    }
  }

  /**
   * Looks at the {@code X} of {@code ? super X}, or at the type arguments of {@code X} if its own
   * rules are checked.
   */
  void behindLowerBound(TypeMirror held, WildcardType wildcard, String where) {
    warnIfHeld(
        held,
        where + " is declared as " + Mirrors.textOf(wildcard) + ", which may be any supertype",
        "Declare it with extends in place of super" + OR_BY_HAND);
  }

  /** Looks at a bound of a type variable other than the one whose rules are checked. */
  void inOtherBound(TypeMirror bound, String where) {
    warnIfHeld(
        bound,
        where
            + " has several bounds, and "
            + Mirrors.textOf(bound)
            + " is not the one that is looked into",
        "Declare it by that bound" + OR_BY_HAND);
  }

  void inOwnKind(DeclaredType type, String where) {
    warn(
        where
            + " is "
            + owner.valueTypes().of(type).described()
            + ", a container that holds its own kind, and the inner ones are not looked into.",
        "Let a record carry the recursion, as in record Node(List<Node> children)" + OR_BY_HAND);
  }

  private @Nullable String constraintIn(TypeMirror argument) {
    return Stream.concat(
            context.annotations.oursWithin(argument).stream()
                .filter(found -> !found.is(Sensitive.class)),
            context.jakarta.within(argument).stream())
        .map(found -> Annotations.title(found.via() != null ? found.via() : found.mirror()))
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

  private void warnIfHeld(TypeMirror type, String why, String instead) {
    TypeElement inner =
        owner.ignoresRules()
            ? null
            : looksChecked(type)
                ? context.holdings.withRulesIn(type)
                : context.holdings.withConstraintsIn(type);
    if (inner != null) {
      warn(why + ", so " + rulesOf(inner) + " are not checked.", instead);
    }
  }

  /** Inside what looks like a record or a collection, a reader counts on the rule on null too. */
  private boolean looksChecked(TypeMirror type) {
    TypeElement element = type.getKind() == TypeKind.DECLARED ? Mirrors.elementOf(type) : null;
    return element != null
        && ((Mirrors.isRecord(element) && !reach.isLookedInto(element))
            || Stream.of("java.lang.Iterable", "java.util.Map.Entry")
                .anyMatch(context.hierarchy.ancestorsOf(element)::contains));
  }

  private static String rulesOf(TypeElement record) {
    return "the rules of the " + record.getSimpleName() + " in it";
  }

  private void warn(String wrong, String instead) {
    owner.report(Tag.UNCHECKED_RULES.at(site, wrong, instead));
  }
}
