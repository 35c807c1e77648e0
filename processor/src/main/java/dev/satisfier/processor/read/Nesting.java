package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Finds the satisfiers that check a value. */
final class Nesting {
  private final Context context;
  private final Owner owner;
  private final Site site;
  private final ShapeReader shapes;
  private final ArgumentReach reach;
  private final UncheckedRules unchecked;

  Nesting(
      Context context,
      Owner owner,
      Site site,
      ShapeReader shapes,
      ArgumentReach reach,
      UncheckedRules unchecked) {
    this.context = context;
    this.owner = owner;
    this.site = site;
    this.shapes = shapes;
    this.reach = reach;
    this.unchecked = unchecked;
  }

  /**
   * Returns how a value of the type is handed to other satisfiers, or null if it is no such type.
   */
  @Nullable Inside of(DeclaredType type, String where, boolean checkedByUser) {
    TypeElement element = Mirrors.elementOf(type);
    if (Mirrors.isJdk(element)) {
      return null;
    }
    Inside.Nested nested = nested(element, type.getTypeArguments(), where, new IdentityHashMap<>());
    if (nested == null && !Mirrors.isSealedInterface(element)) {
      return null;
    }
    if (!checkedByUser) {
      unchecked.inArguments(type, where);
    }
    if (nested != null) {
      return nested;
    }
    Inside.Variants variants = variants(type, where, checkedByUser);
    return variants.hasRules() ? variants : new Inside.Nothing();
  }

  /** Returns how the values of {@code ? super X} that are an {@code X} are checked. */
  Inside ofLowerBound(WildcardType wildcard, String where) {
    TypeMirror lower = Objects.requireNonNull(wildcard.getSuperBound());
    if (lower.getKind() != TypeKind.DECLARED
        || Mirrors.isJdk(Mirrors.elementOf(lower))
        || !reach.isLookedInto(Mirrors.elementOf(lower))) {
      unchecked.behindLowerBound(lower, wildcard, where);
      return new Inside.Nothing();
    }
    // At run time a Page<Line> cannot be told from the other pages that a List<Object> may hold.
    context.holdings.namedIn(lower).stream()
        .skip(1)
        .forEach(held -> unchecked.behindLowerBound(held, wildcard, where));
    Inside.Variants known = variants((DeclaredType) context.types.erasure(lower), where, false);
    return known.hasRules() ? new Inside.Variants(known.variants(), true) : new Inside.Nothing();
  }

  /**
   * Returns the types that a sealed interface permits, looking through those that are sealed too.
   */
  Inside.Variants variants(DeclaredType sealed, String where, boolean checkedByUser) {
    TypeElement root = Mirrors.elementOf(sealed);
    List<TypeMirror> given = List.copyOf(sealed.getTypeArguments());
    // The members share each argument, so that what stands on it is read once.
    IdentityHashMap<TypeMirror, Shape> shared = new IdentityHashMap<>();
    List<Variant> variants = new ArrayList<>();
    for (TypeElement member : membersOf(root).distinct().toList()) {
      List<TypeMirror> arguments = argumentsOf(member, root, given);
      Inside.Nested nested = nested(member, arguments, where, shared);
      if (nested == null && !checkedByUser) {
        unchecked.inOpaque((DeclaredType) member.asType(), where, false);
      }
      if (owner.names().isVisible(member)) {
        variants.add(variant(member, arguments, root, nested));
      }
    }
    return new Inside.Variants(List.copyOf(variants), false);
  }

  static Stream<TypeElement> membersOf(TypeElement type) {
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
    // An argument that is never checked is left unread, so that a constraint on it is an error.
    List<TypeMirror> checked =
        IntStream.range(0, arguments.size())
            .<TypeMirror>mapToObj(
                i ->
                    reach.isChecked(type, i)
                        ? arguments.get(i)
                        : context.types.getWildcardType(null, null))
            .toList();
    for (int i = 0; i < type.getTypeParameters().size(); i++) {
      TypeMirror argument = i < checked.size() ? checked.get(i) : null;
      int index = i;
      Supplier<Shape> shape =
          () ->
              shapes.readArgument(
                  type, checked, index, "a type argument of " + where, owner.allowsNulls());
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
}
