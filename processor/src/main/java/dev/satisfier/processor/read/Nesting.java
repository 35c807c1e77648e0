package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Variant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Finds the satisfiers that check a value, and says so when rules are out of their reach. */
final class Nesting {
  private final Context context;
  private final Owner owner;
  private final Site site;
  private final ShapeReader shapes;

  Nesting(Context context, Owner owner, Element at, ShapeReader shapes) {
    this.context = context;
    this.owner = owner;
    this.site = new ElementSite(at);
    this.shapes = shapes;
  }

  /** Returns how a value of the type is handed to other satisfiers, if it is. */
  Inside of(DeclaredType type, String where, boolean checkedByUser) {
    TypeElement element = Mirrors.elementOf(type);
    if (Mirrors.isJdk(element)) {
      return new Inside.Nothing();
    }
    Inside.Nested nested = nested(element, type.getTypeArguments(), where);
    if (nested != null) {
      return nested;
    }
    if (Mirrors.isSealedInterface(element) && owner.names().isVisible(element)) {
      Inside.Variants variants = variants(type, where);
      return variants.hasRules() ? variants : new Inside.Nothing();
    }
    if (!checkedByUser) {
      warnOfHiddenRules(type, where);
    }
    return new Inside.Nothing();
  }

  /**
   * Returns the types that a sealed interface permits, looking through those that are sealed too.
   */
  Inside.Variants variants(DeclaredType sealed, String where) {
    Map<String, Variant> variants = new LinkedHashMap<>();
    collect(sealed, Mirrors.elementOf(sealed), where, variants);
    return new Inside.Variants(List.copyOf(variants.values()));
  }

  private void collect(
      DeclaredType sealed, TypeElement parent, String where, Map<String, Variant> variants) {
    for (TypeMirror permitted : parent.getPermittedSubclasses()) {
      TypeElement member = Mirrors.elementOf(permitted);
      if (Mirrors.isSealedInterface(member)) {
        collect(sealed, member, where, variants);
      } else if (!variants.containsKey(Mirrors.nameOf(member))) {
        List<TypeMirror> arguments = argumentsOf(member, sealed);
        Inside.Nested nested = nested(member, arguments, where);
        if (nested == null) {
          warnOfHiddenRules((DeclaredType) member.asType(), where);
        }
        if (owner.names().isVisible(member)) {
          variants.put(
              Mirrors.nameOf(member),
              variant(member, arguments, Mirrors.elementOf(sealed), nested));
        }
      }
    }
  }

  private Variant variant(
      TypeElement member,
      List<TypeMirror> arguments,
      TypeElement sealed,
      Inside.@Nullable Nested nested) {
    ClassName name = ClassName.get(member);
    List<TypeName> typed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      // A bound of the member's own may be one that the sealed interface's variable does not meet.
      boolean bounded =
          !owner.names().declare(member.getTypeParameters().get(i)).bounds().isEmpty();
      typed.add(bounded ? TypeNames.ANY : owner.names().of(arguments.get(i)));
    }
    return new Variant(
        name,
        TypeNames.wild(member),
        TypeNames.parameterized(name, typed),
        InputNames.variantKey(member, sealed),
        nested,
        site);
  }

  /** Returns, for each type parameter of a member, the sealed interface's argument that it gets. */
  private List<TypeMirror> argumentsOf(TypeElement member, DeclaredType sealed) {
    TypeMirror unknown = context.types.getWildcardType(null, null);
    List<TypeMirror> arguments =
        new ArrayList<>(Collections.nCopies(member.getTypeParameters().size(), unknown));
    List<TypeMirror> passed =
        context.hierarchy.argumentsOf(
            (DeclaredType) member.asType(), Mirrors.nameOf(Mirrors.elementOf(sealed)));
    for (int i = 0; i < Math.min(passed.size(), sealed.getTypeArguments().size()); i++) {
      int index = Hierarchy.indexOfVariable(passed.get(i), member);
      if (index >= 0) {
        arguments.set(index, sealed.getTypeArguments().get(i));
      }
    }
    return arguments;
  }

  private Inside.@Nullable Nested nested(
      TypeElement type, List<? extends TypeMirror> arguments, String where) {
    Satisfiers.Known satisfier = context.satisfiers.of(type, owner.origin());
    if (satisfier == null || !owner.names().isVisible(type)) {
      return null;
    }
    List<Shape> shapesOfArguments = new ArrayList<>();
    for (int i = 0; i < type.getTypeParameters().size(); i++) {
      // An argument that the record never holds is left unread, so that a constraint on it is an
      // error.
      boolean held = i < arguments.size() && holds(type, i, new HashSet<>());
      shapesOfArguments.add(
          shapes.readArgument(held ? arguments : List.of(), i, "a type argument of " + where));
    }
    return new Inside.Nested(
        ClassName.get(type),
        satisfier.name(),
        List.copyOf(shapesOfArguments),
        satisfier.parseable());
  }

  /** Returns whether a type's satisfier comes across values of one of its type parameters. */
  private boolean holds(TypeElement type, int index, Set<String> seen) {
    if (!seen.add(Mirrors.nameOf(type) + index)) {
      return false;
    }
    if (Mirrors.isRecord(type)) {
      return context.declarationsOf(type).stream()
          .anyMatch(component -> holds(component.type(), type, index, seen));
    }
    for (TypeMirror permitted : type.getPermittedSubclasses()) {
      TypeElement member = Mirrors.elementOf(permitted);
      List<TypeMirror> passed =
          context.hierarchy.argumentsOf((DeclaredType) member.asType(), Mirrors.nameOf(type));
      int own = index < passed.size() ? Hierarchy.indexOfVariable(passed.get(index), member) : -1;
      if (own >= 0 && isLookedInto(member) && holds(member, own, seen)) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(TypeMirror type, TypeElement holder, int index, Set<String> seen) {
    if (type.getKind() == TypeKind.DECLARED) {
      TypeElement element = Mirrors.elementOf(type);
      List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
      boolean container =
          context.hierarchy.isA(element, Collection.class)
              || context.hierarchy.isA(element, Map.class)
              || Set.of("java.lang.Iterable", "java.util.Optional")
                  .contains(Mirrors.nameOf(element));
      return IntStream.range(0, arguments.size())
          .anyMatch(
              i ->
                  holds(arguments.get(i), holder, index, seen)
                      && (container
                          || (isLookedInto(element) && holds(element, i, new HashSet<>(seen)))));
    }
    boolean lowerBound =
        type.getKind() == TypeKind.WILDCARD && ((WildcardType) type).getSuperBound() != null;
    return Hierarchy.indexOfVariable(type, holder) == index
        || (!lowerBound
            && Mirrors.partsOf(type).stream().anyMatch(part -> holds(part, holder, index, seen)));
  }

  private boolean isLookedInto(TypeElement type) {
    return Mirrors.isSealedInterface(type) || context.satisfiers.of(type, owner.origin()) != null;
  }

  private void warnOfHiddenRules(DeclaredType type, String where) {
    TypeElement element = Mirrors.elementOf(type);
    String name = element.getSimpleName().toString();
    if (owner.ignoresRules()) {
      return;
    }
    if (context.satisfiers.own(element) != null) {
      warn(
          where
              + " can be a "
              + name
              + ", whose rules are not checked: this package cannot see it.",
          "Make " + name + " visible here.");
    } else if (Mirrors.isRecord(element)
        && !context.satisfiers.isInSource(element)
        && context.annotationsOf(element).findAny().isPresent()) {
      owner.report(
          Tag.MISSING_SATISFIER.at(
              site,
              name + " has rules but no satisfier, so " + where + " cannot be checked.",
              "Compile " + Mirrors.nameOf(element) + " with the Satisfier processor."));
    } else if (Mirrors.isRecord(element) && context.annotationsOf(element).findAny().isEmpty()) {
      TypeElement inner = withRulesIn(type);
      if (inner != null) {
        warn(
            where
                + " is a "
                + name
                + ", which has no satisfier, so the rules of the "
                + inner.getSimpleName()
                + " in it are not checked.",
            "Write @Spec on " + name + ", or name it in a @SpecFor in this package.");
      }
    } else if (!Mirrors.isRecord(element)
        && context.implementors.containsKey(Mirrors.nameOf(element))) {
      TypeElement record =
          Objects.requireNonNull(context.implementors.get(Mirrors.nameOf(element)));
      warn(
          where
              + " can be a "
              + record.getSimpleName()
              + ", whose rules are not checked: "
              + name
              + " is not sealed.",
          "Seal " + name + ", or check the value with @Satisfies.");
    }
  }

  /** Returns a type with a satisfier that a record without one can hold, if any. */
  private @Nullable TypeElement withRulesIn(DeclaredType record) {
    List<TypeElement> reached =
        Mirrors.allOf(record)
            .filter(part -> part.getKind() == TypeKind.DECLARED)
            .map(Mirrors::elementOf)
            .filter(type -> !Mirrors.isJdk(type))
            .collect(Collectors.toCollection(ArrayList::new));
    Set<TypeElement> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      if (context.satisfiers.own(reached.get(i)) != null) {
        return reached.get(i);
      }
      context.graph.of(reached.get(i)).held().stream().filter(seen::add).forEach(reached::add);
    }
    return null;
  }

  private void warn(String wrong, String instead) {
    owner.report(Tag.UNCHECKED_RULES.at(site, wrong, instead));
  }
}
