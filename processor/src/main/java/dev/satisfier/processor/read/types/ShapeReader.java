package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Presence;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeRef;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.annotations.RedeclaredConstraints;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import dev.satisfier.processor.read.jakarta.JakartaAnnotations;
import dev.satisfier.processor.read.jakarta.JakartaMembers;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Reads one property's type into a tree of shapes, and places every constraint on it, Satisfier's
 * and Jakarta's alike. Under Jakarta's rules it also cuts off the nesting that no {@code @Valid}
 * asks for.
 */
final class ShapeReader {
  private final RoundContext context;
  private final TypeBeingRead owner;
  private final ConstraintPlacer placer;
  private final NestedSatisfiers nesting;
  private final ContainerReader containers;
  private final UnreachedRules unreached;
  private final JakartaCascades cascades;
  private final ParseHintReader hints;
  private final WrapperReader wrappers;

  // The type variables whose bounds are being read, since a bound may name its own variable.
  private final Set<String> bounding = new HashSet<>();

  ShapeReader(RoundContext context, TypeBeingRead owner, Element at) {
    this.context = context;
    this.owner = owner;
    SourceSite site = new ElementSite(at);
    ArgumentReach reach = new ArgumentReach(context, owner);
    this.placer = new ConstraintPlacer(context, owner, at);
    this.hints = new ParseHintReader(context, owner, placer);
    this.unreached = new UnreachedRules(context, owner, site, reach);
    this.nesting = new NestedSatisfiers(context, owner, site, this, reach, unreached);
    this.containers = new ContainerReader(context, owner, unreached, this);
    this.cascades = new JakartaCascades(context, owner, site);
    this.wrappers = new WrapperReader(context, owner, this, placer, hints);
  }

  /** Reads a component. {@code declared} is what stands on its declarations. */
  TypeShape readComponent(ComponentDeclaration declaration, PlacedAnnotations declared) {
    PlacedAnnotations leading = declared;
    for (TypeMirror spelling : declaration.spellings()) {
      // An explicit accessor or constructor may carry a constraint that the component lacks.
      leading =
          leading.plus(placer.marksOn(Mirrors.leafOf(spelling), List.of()).withNullable(false));
    }
    TypeShape shape =
        read(
            declaration.type(),
            leading,
            new TypePosition(
                declaration.name(),
                owner.allowsNulls(),
                false,
                declaration.spellings(),
                !owner.ignoresRules()));
    if (!owner.ignoresRules()) {
      placer.noteUnplaced(
          shape,
          declaration.spellings(),
          new RedeclaredConstraints(context.annotations).in(declaration));
    }
    return shape;
  }

  /** Reads the result of a record's getter, which is looked into only if that is asked for. */
  TypeShape readResult(JakartaMembers.Getter getter) {
    if (getter.hasContent()) {
      TypePosition position =
          new TypePosition(
              getter.method().getSimpleName() + "()", true, false, getter.written(), true);
      TypeShape shape = read(getter.result(), getter.placed(), position);
      placer.noteUnplaced(shape, getter.written(), List.of());
      return shape;
    }
    PlacedAnnotations placed = getter.placed();
    for (TypeMirror spelling : getter.written()) {
      placed = placed.plus(placer.marksOn(object(), List.of(spelling, Mirrors.leafOf(spelling))));
    }
    ValueType type = owner.valueTypes().of(getter.result());
    TypeShape shape =
        new TypeShape(
            type,
            getter.method().getSimpleName() + "()",
            Presence.OPTIONAL,
            placer.constraints(placed, getter.result(), type),
            new Content.Nothing());
    placer.noteUnplaced(shape, getter.written(), List.of());
    return shape;
  }

  /** Reads the members of the sealed interface whose satisfier this is for. */
  Content.Variants readMembers() {
    String where = "a value of " + owner.type().getSimpleName();
    Content.Variants members =
        nesting.variants(
            (DeclaredType) owner.type().asType(),
            new TypePosition(where, false, false, List.of(), false),
            false);
    cascades.leadsTo(owner.type(), where, false);
    return members;
  }

  /** Reads the members of a sealed type that has rules of its own. */
  Content.Variants readSubtypes() {
    String where = "a value of " + owner.type().getSimpleName();
    return nesting.directMembers(
        owner.type(), new TypePosition(where, false, false, List.of(), false));
  }

  /**
   * Reads a supertype that has a satisfier. {@code cascades} says whether it looks into its type
   * arguments.
   */
  TypeShape readParent(TypeElement parent, boolean cascades) {
    List<TypeMirror> arguments =
        context.hierarchy.argumentsOf((DeclaredType) owner.type().asType(), Mirrors.nameOf(parent));
    TypeRef name =
        owner
            .names()
            .classOf(parent)
            .with(arguments.stream().map(owner.names()::argument).toList());
    String where = "what is inherited from " + parent.getSimpleName();
    return new TypeShape(
        new ValueType(
            name,
            parent.getSimpleName().toString(),
            ValueType.Category.OTHER,
            Mirrors.nameOf(parent),
            List.of(),
            false),
        where,
        Presence.REQUIRED,
        List.of(),
        nesting.ofParent(
            parent, arguments, new TypePosition(where, false, cascades, List.of(), cascades)));
  }

  /** Reads the constraints on a whole type. */
  TypeShape readWhole(PlacedAnnotations placed) {
    TypeMirror self = context.types.erasure(owner.type().asType());
    ValueType type = owner.valueTypes().of(self);
    return new TypeShape(
        type,
        type.text(),
        Presence.OPTIONAL,
        placer.constraints(placed, self, type),
        new Content.Nothing());
  }

  /** Reads an element, a key or a value. */
  TypeShape readPart(TypeMirror type, PlacedAnnotations outer, TypePosition position) {
    return read(type, outer, position);
  }

  /**
   * Reads what is given for a type parameter. Where that says less, the parameter's bound still
   * holds.
   */
  TypeShape readArgument(
      TypeElement generic,
      List<? extends TypeMirror> arguments,
      int index,
      PlacedAnnotations outer,
      TypePosition position) {
    TypeMirror argument = index < arguments.size() ? arguments.get(index) : object();
    TypeMirror bound =
        new ArgumentBounds(context.types, owner.valueTypes(), generic, arguments)
            .tighterThanArgument(index);
    String name = Mirrors.nameOf(generic) + " " + index;
    if (bound == null || !bounding.add(name)) {
      return read(argument, outer, position);
    }
    PlacedAnnotations placed = outer.plus(placer.marksOn(argument, position.written()));
    if (argument.getKind() == TypeKind.WILDCARD
        && argument instanceof WildcardType wildcard
        && wildcard.getExtendsBound() != null) {
      placed = placed.plus(placer.marksOn(wildcard.getExtendsBound(), position.writtenParts()));
    }
    TypePosition atBound = position.spelt(List.of());
    TypeShape shape = withLowerBound(read(bound, placed, atBound), argument, placed, atBound);
    bounding.remove(name);
    return shape;
  }

  TypeMirror object() {
    return context.object();
  }

  private TypeShape read(TypeMirror type, PlacedAnnotations outer, TypePosition position) {
    if (type.getKind() == TypeKind.ARRAY) {
      return readArray((ArrayType) type, outer, position);
    }
    PlacedAnnotations placed = outer.plus(placer.marksOn(type, position.written()));
    if (type.getKind() != TypeKind.WILDCARD) {
      return readPlain(type, placed, position);
    }
    TypePosition atBound = position.spelt(position.writtenParts());
    return withLowerBound(
        readHandedOn(
            Objects.requireNonNullElse(((WildcardType) type).getExtendsBound(), object()),
            placed,
            atBound),
        type,
        placed,
        atBound);
  }

  /**
   * Adds the rules of {@code X} to a place that is declared {@code ? super X}, and has none for its
   * type.
   */
  private TypeShape withLowerBound(
      TypeShape shape, TypeMirror declared, PlacedAnnotations placed, TypePosition position) {
    boolean applies =
        declared.getKind() == TypeKind.WILDCARD
            && ((WildcardType) declared).getSuperBound() != null
            && shape.content() instanceof Content.Nothing
            && !placed.has(Satisfies.class);
    return applies
        ? shape.with(
            shape.constraints(),
            nesting.ofLowerBound((WildcardType) declared, marked(position, placed)))
        : shape;
  }

  /** Reads a wildcard's bound or an Optional's content, with what stands on the type around it. */
  TypeShape readHandedOn(TypeMirror type, PlacedAnnotations outer, TypePosition position) {
    placer.countRepeats(
        outer,
        placer.marksOn(
            Mirrors.leafOf(type), position.written().stream().map(Mirrors::leafOf).toList()));
    return read(type, outer, position);
  }

  /**
   * What stands before an array is split between the outermost array and the innermost elements.
   */
  private TypeShape readArray(ArrayType type, PlacedAnnotations outer, TypePosition position) {
    TypeMirror leaf = Mirrors.leafOf(type);
    PlacedAnnotations onLeaf =
        placer.marksOn(leaf, position.written().stream().map(Mirrors::leafOf).toList());
    PlacedAnnotations leading = outer.plus(onLeaf);
    // JSpecify reads "@Nullable String[]" as nullable elements, but a primitive cannot be null.
    boolean nullable = outer.nullable() || (onLeaf.nullable() && leaf.getKind().isPrimitive());
    PlacedAnnotations forArray =
        leading
            .only(
                mark ->
                    mark.annotation().is(Required.class)
                        || mark.meansArray()
                        || hints.givesArray(mark))
            .withNullable(nullable);
    PlacedAnnotations forLeaf =
        leading
            .only(
                mark ->
                    mark.annotation().is(Required.class)
                        ? !leaf.getKind().isPrimitive() && !onLeaf.nullable()
                        : !mark.meansArray() && !hints.givesArray(mark))
            .withNullable(onLeaf.nullable());
    placer.countRepeats(forArray, placer.marksOn(type, position.written()));
    return readDimension(type, forArray, forLeaf, position);
  }

  private TypeShape readDimension(
      TypeMirror type, PlacedAnnotations outer, PlacedAnnotations forLeaf, TypePosition around) {
    if (type.getKind() != TypeKind.ARRAY) {
      return readPlain(type, forLeaf, around);
    }
    PlacedAnnotations placed = outer.plus(placer.marksOn(type, around.written()));
    TypePosition position = marked(around, placed);
    TypeShape element =
        readDimension(
            ((ArrayType) type).getComponentType(),
            PlacedAnnotations.NONE,
            forLeaf,
            position.inner("an element", owner.allowsNulls(), position.writtenParts()));
    return shape(type, placed, position, new Content.Elements(element));
  }

  private TypeShape readPlain(TypeMirror type, PlacedAnnotations placed, TypePosition around) {
    TypePosition position = marked(around, placed);
    if (type.getKind() == TypeKind.DECLARED
        && KnownContainers.isOmissible(Mirrors.elementOf(type))) {
      return wrappers.readOmissible((DeclaredType) type, placed, position);
    } else if (type.getKind() != TypeKind.DECLARED
        || !owner.valueTypes().of(type).is(ValueType.Category.OPTIONAL)) {
      return shape(type, placed, position, content(type, placed, position, false));
    }
    return wrappers.readOptional((DeclaredType) type, placed, position);
  }

  /**
   * Reads what a value holds. {@code isBound} says that the type is what a type variable extends.
   */
  private Content content(
      TypeMirror type, PlacedAnnotations placed, TypePosition position, boolean isBound) {
    boolean checkedByUser = placed.has(Satisfies.class);
    if (type.getKind() == TypeKind.TYPEVAR) {
      return variable((TypeVariable) type, placed, position);
    } else if (type.getKind() != TypeKind.DECLARED) {
      return new Content.Nothing();
    }
    DeclaredType declared = (DeclaredType) type;
    if (isBound && owner.valueTypes().of(type).is(ValueType.Category.OPTIONAL)) {
      return wrappers.optional(declared, PlacedAnnotations.NONE, position);
    } else if (KnownContainers.isOmissible(Mirrors.elementOf(type))) {
      return wrappers.omissible(declared, PlacedAnnotations.NONE, position);
    }
    Content content = nesting.of(declared, position, checkedByUser);
    KnownContainers.Ancestor container =
        KnownContainers.ancestorOf(Mirrors.elementOf(type), context.hierarchy);
    if (!checkedByUser
        && content == null
        && (container == null || Mirrors.isRecord(declared.asElement()))) {
      unreached.inOpaque(declared, position.where(), isBound);
    }
    if (content == null || content instanceof Content.Nothing) {
      content =
          container == null
              ? new Content.Nothing()
              : containers.read(declared, container, placed, position);
    }
    // A bound that is not looked into says nothing of the value, which is of the variable's
    // argument.
    if (!isBound || !(content instanceof Content.Nothing)) {
      cascades.atPlace(Mirrors.elementOf(type), content, position);
    }
    return content;
  }

  private Content variable(TypeVariable variable, PlacedAnnotations placed, TypePosition position) {
    Content bound = new Content.Nothing();
    if (bounding.add(Mirrors.textOf(variable))) {
      bound =
          content(
              owner.valueTypes().checkedBound(variable),
              placed.only(mark -> mark.annotation().is(Satisfies.class)),
              position.spelt(List.of()),
              true);
      bounding.remove(Mirrors.textOf(variable));
      if (!placed.has(Satisfies.class)
          && !Mirrors.isRecord(context.types.asElement(owner.valueTypes().effective(variable)))) {
        owner
            .valueTypes()
            .otherBounds(variable)
            .forEach(other -> unreached.inOtherBound(other, position.where()));
      }
    }
    int index = TypeHierarchy.indexOfVariable(variable, owner.type());
    if (index >= 0 && bound instanceof Content.Nothing) {
      cascades.atVariable(Mirrors.textOf(variable), position);
    }
    return index < 0
        ? bound
        : new Content.Parameter(index, bound, position.isMarkedValid() || !owner.needsValid());
  }

  TypeShape shape(
      TypeMirror type, PlacedAnnotations placed, TypePosition position, Content content) {
    ValueType valueType = owner.valueTypes().of(type);
    AnnotationUse required = placer.required(placed, type);
    Presence presence =
        new Presence(
            required == null && (placed.nullable() || position.isOptional()),
            required,
            placed.nullable(),
            false);
    return hints.addedTo(
        new TypeShape(
            valueType,
            position.where(),
            presence,
            placer.constraints(placed, type, valueType),
            content),
        type,
        placed);
  }

  private static TypePosition marked(TypePosition position, PlacedAnnotations placed) {
    return placed.find(JakartaAnnotations.VALID) == null ? position : position.valid(true);
  }
}
