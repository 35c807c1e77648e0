package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeRef;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.Variant;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import dev.satisfier.processor.read.jackson.JacksonSubtypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Finds the satisfiers that check a value. */
final class NestedSatisfiers {
  private final RoundContext context;
  private final TypeBeingRead owner;
  private final SourceSite site;
  private final ShapeReader shapes;
  private final ArgumentReach reach;
  private final UnreachedRules unreached;

  NestedSatisfiers(
      RoundContext context,
      TypeBeingRead owner,
      SourceSite site,
      ShapeReader shapes,
      ArgumentReach reach,
      UnreachedRules unreached) {
    this.context = context;
    this.owner = owner;
    this.site = site;
    this.shapes = shapes;
    this.reach = reach;
    this.unreached = unreached;
  }

  /**
   * Returns how a value of the type is handed to other satisfiers, or null if it is no such type.
   */
  @Nullable Content of(DeclaredType type, TypePosition position, boolean checkedByUser) {
    TypeElement element = Mirrors.elementOf(type);
    // A class that is a collection or a map is checked by its elements.
    if (Mirrors.isJdk(element)
        || (Mirrors.isClassOrInterface(element)
            && !Mirrors.isSealedInterface(element)
            && KnownContainers.ancestorOf(element, context.hierarchy) != null)) {
      return null;
    }
    // To Jakarta a record is no container, so under its rules nothing may stand on the type
    // arguments.
    TypePosition around = owner.needsValid() ? position.spelt(List.of()) : position;
    Content.Nested nested =
        nested(element, type.getTypeArguments(), around, new IdentityHashMap<>());
    if (nested == null && !Mirrors.isClosed(element)) {
      return null;
    }
    if (!checkedByUser) {
      unreached.inArguments(type, position.where());
    }
    if (nested != null) {
      return isCutOff(position) ? nested.unchecked() : nested;
    }
    return orNothing(variants(type, position, checkedByUser), position);
  }

  /** Returns how the satisfier of a supertype is called, given that type's arguments. */
  Content.Nested ofParent(TypeElement parent, List<TypeMirror> arguments, TypePosition position) {
    return Objects.requireNonNull(nested(parent, arguments, position, new IdentityHashMap<>()));
  }

  /** Returns the direct members of a sealed type that have satisfiers. */
  Content.Variants directMembers(TypeElement sealed, TypePosition position) {
    List<TypeMirror> given = List.copyOf(((DeclaredType) sealed.asType()).getTypeArguments());
    List<Variant> variants = new ArrayList<>();
    for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
      TypeElement member = Mirrors.elementOf(permitted);
      List<TypeMirror> arguments = argumentsOf(member, sealed, given);
      Content.Nested nested = nested(member, arguments, position, new IdentityHashMap<>());
      if (nested != null) {
        variants.add(variant(member, arguments, sealed, nested));
      } else if (context.hasJakarta(member) && member.getKind() != ElementKind.ENUM) {
        String name = member.getSimpleName().toString();
        owner.note(
            new Observation.Cascade(
                site,
                Observation.Cascade.Destination.VALID_RECORD,
                position.where(),
                name,
                Mirrors.nameOf(member)));
      }
    }
    return new Content.Variants(List.copyOf(variants), true);
  }

  private Content orNothing(Content.Variants variants, TypePosition position) {
    return !variants.hasRules()
        ? new Content.Nothing()
        : isCutOff(position) ? variants.unchecked() : variants;
  }

  private boolean isCutOff(TypePosition position) {
    return owner.needsValid() && !position.isMarkedValid();
  }

  /** Returns how the values of {@code ? super X} that are an {@code X} are checked. */
  Content ofLowerBound(WildcardType wildcard, TypePosition position) {
    String where = position.where();
    TypeMirror lower = Objects.requireNonNull(wildcard.getSuperBound());
    if (lower.getKind() != TypeKind.DECLARED
        || Mirrors.isJdk(Mirrors.elementOf(lower))
        || !reach.isLookedInto(Mirrors.elementOf(lower))) {
      unreached.behindLowerBound(lower, wildcard, where);
      return new Content.Nothing();
    }
    // At run time a Page<Line> cannot be told from the other pages that a List<Object> may hold.
    context.heldTypes.namedIn(lower).stream()
        .skip(1)
        .forEach(held -> unreached.behindLowerBound(held, wildcard, where));
    Content.Variants known = variants((DeclaredType) context.types.erasure(lower), position, false);
    return orNothing(new Content.Variants(known.variants(), true), position);
  }

  /**
   * Returns the types that a sealed interface permits, looking through those that are sealed too.
   */
  Content.Variants variants(DeclaredType sealed, TypePosition position, boolean checkedByUser) {
    TypeElement root = Mirrors.elementOf(sealed);
    List<TypeMirror> given = List.copyOf(sealed.getTypeArguments());
    // The members share each argument, so that what stands on it is read once.
    IdentityHashMap<TypeMirror, TypeShape> shared = new IdentityHashMap<>();
    List<Variant> variants = new ArrayList<>();
    for (TypeElement member : Mirrors.membersOf(root).distinct().toList()) {
      List<TypeMirror> arguments = argumentsOf(member, root, given);
      Content.Nested nested = nested(member, arguments, position.unknownToJakarta(), shared);
      if (nested == null && !checkedByUser) {
        unreached.inOpaque((DeclaredType) member.asType(), position.where(), false);
      }
      if (owner.names().isVisible(member)) {
        variants.add(variant(member, arguments, root, nested));
      }
    }
    return new Content.Variants(List.copyOf(variants), false);
  }

  private Variant variant(
      TypeElement member,
      List<TypeMirror> arguments,
      TypeElement sealed,
      Content.@Nullable Nested nested) {
    ClassRef name = owner.names().classOf(member);
    List<TypeRef> typed = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      // A bound of the member's own may be one that the sealed interface's variable does not meet.
      boolean bounded = !owner.names().boundsOf(member.getTypeParameters().get(i)).isEmpty();
      typed.add(bounded ? TypeRef.Wildcard.ANY : owner.names().of(arguments.get(i)));
    }
    return new Variant(
        name,
        owner.names().withWildcards(member),
        name.with(typed),
        JacksonSubtypes.nameOf(member, sealed),
        JacksonSubtypes.isSelectable(member, sealed),
        narrows(member, sealed),
        nested,
        site);
  }

  private boolean narrows(TypeElement member, TypeElement sealed) {
    List<TypeMirror> passed =
        context.hierarchy.argumentsOf((DeclaredType) member.asType(), Mirrors.nameOf(sealed));
    Set<Integer> used = new HashSet<>();
    for (int i = 0; i < passed.size(); i++) {
      int own = TypeHierarchy.indexOfVariable(passed.get(i), member);
      if (own < 0
          || !used.add(own)
          || !erasedBounds(sealed.getTypeParameters().get(i))
              .containsAll(erasedBounds(member.getTypeParameters().get(own)))) {
        return true;
      }
    }
    return false;
  }

  private List<String> erasedBounds(TypeParameterElement parameter) {
    return parameter.getBounds().stream()
        .map(bound -> Mirrors.nameOf(Mirrors.elementOf(context.types.erasure(bound))))
        .filter(bound -> !bound.equals(Object.class.getName()))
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
      int index = TypeHierarchy.indexOfVariable(passed.get(i), member);
      if (index >= 0) {
        arguments.set(index, given.get(i));
      }
    }
    return arguments;
  }

  private Content.@Nullable Nested nested(
      TypeElement type,
      List<? extends TypeMirror> arguments,
      TypePosition around,
      IdentityHashMap<TypeMirror, TypeShape> shared) {
    SatisfierIndex.Known satisfier = context.satisfiers.of(type, owner.origin());
    if (satisfier == null || !owner.names().isVisible(type)) {
      return null;
    }
    List<TypeShape> shapesOfArguments = new ArrayList<>();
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
      TypePosition inner =
          around.inner(
              "a type argument",
              owner.allowsNulls(),
              around.writtenArguments(context.hierarchy, Mirrors.nameOf(type), i));
      // An argument that says nothing of its values is no place for Jakarta's annotations or its
      // cascade.
      TypePosition position =
          argument == null
                  || (saysNothing(argument)
                      && owner.names().boundsOf(type.getTypeParameters().get(i)).isEmpty())
              ? inner.unknownToJakarta()
              : inner;
      Supplier<TypeShape> shape =
          () -> shapes.readArgument(type, checked, index, PlacedAnnotations.NONE, position);
      // A wildcard takes the bound of the parameter that it stands for, which is each member's own.
      shapesOfArguments.add(
          argument == null || argument.getKind() == TypeKind.WILDCARD
              ? shape.get()
              : shared.computeIfAbsent(argument, unused -> shape.get()));
    }
    return new Content.Nested(
        owner.names().classOf(type),
        satisfier.name(),
        List.copyOf(shapesOfArguments),
        satisfier.parsing());
  }

  private boolean saysNothing(TypeMirror argument) {
    TypeMirror upper =
        argument.getKind() == TypeKind.WILDCARD
            ? ((WildcardType) argument).getExtendsBound()
            : argument;
    return upper == null || owner.names().of(upper).equals(ClassRef.OBJECT);
  }
}
