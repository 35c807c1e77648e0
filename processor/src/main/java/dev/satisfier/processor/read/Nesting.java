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
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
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
    if (!checkedByUser && !owner.ignoresRules() && !isLookedInto(element)) {
      warnOfOtherContainer(type, where);
    }
    if (Mirrors.isJdk(element)) {
      return new Inside.Nothing();
    }
    if (Mirrors.isSealedInterface(element) && !checkedByUser && !owner.ignoresRules()) {
      membersOf(element).distinct().forEach(member -> warnOfWrapped(member, type, where));
    }
    Inside.Nested nested = nested(element, type.getTypeArguments(), where, new IdentityHashMap<>());
    if (nested != null) {
      return nested;
    }
    if (Mirrors.isSealedInterface(element)) {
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
    TypeElement root = Mirrors.elementOf(sealed);
    List<TypeMirror> given = List.copyOf(sealed.getTypeArguments());
    // The members share each argument, so that what stands on it is read once.
    IdentityHashMap<TypeMirror, Shape> shared = new IdentityHashMap<>();
    List<Variant> variants = new ArrayList<>();
    for (TypeElement member : membersOf(root).distinct().toList()) {
      List<TypeMirror> arguments = argumentsOf(member, root, given);
      Inside.Nested nested = nested(member, arguments, where, shared);
      if (nested == null) {
        warnOfHiddenRules((DeclaredType) member.asType(), where);
      }
      if (owner.names().isVisible(member)) {
        variants.add(variant(member, arguments, root, nested));
      }
    }
    return new Inside.Variants(List.copyOf(variants));
  }

  private static Stream<TypeElement> membersOf(TypeElement type) {
    return Mirrors.isSealedInterface(type)
        ? type.getPermittedSubclasses().stream().map(Mirrors::elementOf).flatMap(Nesting::membersOf)
        : Stream.of(type);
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
        narrows(member, sealed),
        nested,
        site);
  }

  private boolean narrows(TypeElement member, TypeElement sealed) {
    List<TypeMirror> passed =
        context.hierarchy.argumentsOf((DeclaredType) member.asType(), Mirrors.nameOf(sealed));
    Set<Integer> used = new HashSet<>();
    for (int i = 0; i < passed.size(); i++) {
      int own = Hierarchy.indexOfVariable(passed.get(i), member);
      if (own < 0
          || !used.add(own)
          || !erasedBounds(sealed.getTypeParameters().get(i))
              .containsAll(erasedBounds(member.getTypeParameters().get(own)))) {
        return true;
      }
    }
    return false;
  }

  private List<TypeName> erasedBounds(TypeParameterElement parameter) {
    return parameter.getBounds().stream()
        .map(bound -> owner.names().of(context.types.erasure(bound)))
        .filter(bound -> !bound.equals(ClassName.OBJECT))
        .toList();
  }

  /** Returns, for each type parameter of a member, the sealed interface's argument that it gets. */
  private List<TypeMirror> argumentsOf(
      TypeElement member, TypeElement sealed, List<TypeMirror> given) {
    List<TypeMirror> arguments = new ArrayList<>();
    member
        .getTypeParameters()
        .forEach(unused -> arguments.add(context.types.getWildcardType(null, null)));
    List<TypeMirror> passed =
        context.hierarchy.argumentsOf((DeclaredType) member.asType(), Mirrors.nameOf(sealed));
    for (int i = 0; i < Math.min(passed.size(), given.size()); i++) {
      int index = Hierarchy.indexOfVariable(passed.get(i), member);
      if (index >= 0) {
        arguments.set(index, given.get(i));
      }
    }
    return arguments;
  }

  private Inside.@Nullable Nested nested(
      TypeElement type,
      List<? extends TypeMirror> arguments,
      String where,
      IdentityHashMap<TypeMirror, Shape> shared) {
    Satisfiers.Known satisfier = context.satisfiers.of(type, owner.origin());
    if (satisfier == null || !owner.names().isVisible(type)) {
      return null;
    }
    List<Shape> shapesOfArguments = new ArrayList<>();
    for (int i = 0; i < type.getTypeParameters().size(); i++) {
      // An argument that the record never holds is left unread, so that a constraint on it is an
      // error.
      boolean held = i < arguments.size() && holds(type, i, new HashSet<>());
      TypeMirror argument = held ? arguments.get(i) : null;
      TypeParameterElement parameter = type.getTypeParameters().get(i);
      Supplier<Shape> shape =
          () -> shapes.readArgument(argument, parameter, "a type argument of " + where);
      // A wildcard takes the bound of the parameter that it stands for, which is each member's own.
      shapesOfArguments.add(
          argument == null || argument.getKind() == TypeKind.WILDCARD
              ? shape.get()
              : shared.computeIfAbsent(argument, unused -> shape.get()));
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

      return IntStream.range(0, arguments.size())
          .anyMatch(
              i ->
                  holds(arguments.get(i), holder, index, seen)
                      && (contains(element, i, new HashSet<>(seen))
                          || (isLookedInto(element) && holds(element, i, new HashSet<>(seen)))));
    }
    boolean lowerBound =
        type.getKind() == TypeKind.WILDCARD && ((WildcardType) type).getSuperBound() != null;
    return Hierarchy.indexOfVariable(type, holder) == index
        || (!lowerBound
            && Mirrors.partsOf(type).stream().anyMatch(part -> holds(part, holder, index, seen)));
  }

  /** Returns whether a container's elements, keys or values hold one of its type parameters. */
  private boolean contains(TypeElement type, int index, Set<String> seen) {
    if (Set.of("java.lang.Iterable", "java.util.Optional", "java.util.Map")
        .contains(Mirrors.nameOf(type))) {
      return true;
    }
    Class<?> ancestor = context.hierarchy.isA(type, Map.class) ? Map.class : Collection.class;
    return context.hierarchy.isA(type, ancestor)
        && !isLookedInto(type)
        && seen.add(Mirrors.nameOf(type) + index)
        && context.hierarchy.argumentsOf((DeclaredType) type.asType(), ancestor.getName()).stream()
            .anyMatch(content -> holds(content, type, index, seen));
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
              + " can hold the type "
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
                + " has the type "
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
              + " can hold the record "
              + record.getSimpleName()
              + ", whose rules are not checked: "
              + name
              + " is not sealed.",
          "Seal " + name + ", or check the value with @Satisfies.");
    }
  }

  /** An {@code Iterable} that is no collection may be endless, or usable only once. */
  private void warnOfOtherContainer(DeclaredType type, String where) {
    TypeElement element = Mirrors.elementOf(type);
    if (Mirrors.isRecord(element)
        || context.hierarchy.isA(element, Collection.class)
        || context.hierarchy.isA(element, Map.class)
        || Mirrors.nameOf(element).equals(Iterable.class.getName())) {
      return;
    }
    Stream.of(Iterable.class, Map.Entry.class)
        .flatMap(
            container -> context.hierarchy.argumentsOf(type, container.getCanonicalName()).stream())
        .map(this::withRulesIn)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            inner ->
                warn(
                    where
                        + " has the type "
                        + element.getSimpleName()
                        + ", which is no collection or map, so the rules of the "
                        + inner.getSimpleName()
                        + " in it are not checked.",
                    "Declare it as a collection, a map or a record, or check it with @Satisfies."));
  }

  /** {@code Many<T> implements Term<List<T>>} is not told the rules of its {@code T}. */
  private void warnOfWrapped(TypeElement member, DeclaredType sealed, String where) {
    TypeElement root = Mirrors.elementOf(sealed);
    List<? extends TypeMirror> given = sealed.getTypeArguments();
    List<TypeMirror> passed =
        context.hierarchy.argumentsOf((DeclaredType) member.asType(), Mirrors.nameOf(root));
    for (int i = 0; i < Math.min(passed.size(), given.size()); i++) {
      boolean wraps =
          Hierarchy.indexOfVariable(passed.get(i), member) < 0
              && Mirrors.allOf(passed.get(i))
                  .map(part -> Hierarchy.indexOfVariable(part, member))
                  .anyMatch(own -> own >= 0 && holds(member, own, new HashSet<>()));
      TypeElement inner =
          wraps && mayBeSame(passed.get(i), given.get(i)) ? withRulesIn(given.get(i)) : null;
      if (inner != null) {
        warn(
            where
                + " can hold the record "
                + member.getSimpleName()
                + ", which wraps a type argument of "
                + root.getSimpleName()
                + ", so the rules of the "
                + inner.getSimpleName()
                + " in it are not checked.",
            "Let "
                + member.getSimpleName()
                + " pass its type variable on as it is, or check the value with @Satisfies.");
      }
    }
  }

  private boolean mayBeSame(TypeMirror passed, TypeMirror given) {
    TypeMirror erased = context.types.erasure(passed);
    return given.getKind() == TypeKind.WILDCARD
        ? Mirrors.partsOf(given).stream()
            .anyMatch(bound -> context.types.isSubtype(erased, context.types.erasure(bound)))
        : passed.getKind() == TypeKind.ARRAY
            ? given.getKind() == TypeKind.ARRAY
            : context.types.isSameType(erased, context.types.erasure(given));
  }

  /** Returns a type with a satisfier that a value of {@code holder} can hold, if any. */
  private @Nullable TypeElement withRulesIn(TypeMirror holder) {
    List<TypeElement> reached =
        Mirrors.allOf(holder)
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
