package dev.satisfier.processor.read;

import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Definition;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Presence;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.rule.Definitions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Reads one component's type, with its annotations, into a tree of shapes. */
final class ShapeReader {
  private final Context context;
  private final Owner owner;
  private final Element at;
  private final Nesting nesting;
  private final ContainerReader containers;
  private final UncheckedRules unchecked;

  // The type variables whose bounds are being read, since a bound may name its own variable.
  private final Set<String> bounding = new HashSet<>();

  /** How often each annotation was given a place. */
  private final Map<String, Integer> placed = new HashMap<>();

  ShapeReader(Context context, Owner owner, Element at) {
    this.context = context;
    this.owner = owner;
    this.at = at;
    Site site = new ElementSite(at);
    ArgumentReach reach = new ArgumentReach(context, owner);
    this.unchecked = new UncheckedRules(context, owner, site, reach);
    this.nesting = new Nesting(context, owner, site, this, reach, unchecked);
    this.containers = new ContainerReader(context, owner, unchecked, this);
  }

  /** Reads the members of the sealed interface whose satisfier this is for. */
  Inside.Variants readMembers() {
    return nesting.variants(
        (DeclaredType) owner.type().asType(), "a value of " + owner.type().getSimpleName(), false);
  }

  /** Reads a component. {@code declared} is what stands on its declarations. */
  Shape read(Declaration declaration, Marks declared) {
    Marks leading = declared;
    for (TypeMirror spelling : declaration.spellings()) {
      // An explicit accessor or constructor may carry a constraint that the component lacks.
      leading = leading.plus(marksOf(leafOf(spelling)).withNullable(false));
    }
    Shape shape = read(declaration.type(), leading, declaration.name(), owner.allowsNulls());
    if (!owner.ignoresRules()) {
      reportUnplaced(declaration);
    }
    return shape;
  }

  /** Reads an element, a key or a value. */
  Shape readPart(TypeMirror type, String where, boolean optionalByDefault) {
    return read(type, Marks.NONE, where, optionalByDefault);
  }

  /**
   * Reads what is given for a type parameter. Where that says less, the parameter's bound still
   * holds.
   */
  Shape readArgument(
      TypeElement generic,
      List<? extends TypeMirror> arguments,
      int index,
      String where,
      boolean optionalByDefault) {
    TypeMirror argument = index < arguments.size() ? arguments.get(index) : object();
    TypeMirror bound =
        new ArgumentBounds(context.types, owner.valueTypes(), generic, arguments)
            .tighterThanArgument(index);
    String name = Mirrors.nameOf(generic) + " " + index;
    if (bound == null || !bounding.add(name)) {
      return readPart(argument, where, optionalByDefault);
    }
    Marks marks = marksOf(argument);
    if (argument.getKind() == TypeKind.WILDCARD
        && argument instanceof WildcardType wildcard
        && wildcard.getExtendsBound() != null) {
      marks = marks.plus(marksOf(wildcard.getExtendsBound()));
    }
    Shape shape = withLowerBound(read(bound, marks, where, optionalByDefault), argument, marks);
    bounding.remove(name);
    return shape;
  }

  /**
   * Adds the rules of {@code X} to a place that is declared {@code ? super X}, and has none for its
   * type.
   */
  private Shape withLowerBound(Shape shape, TypeMirror declared, Marks marks) {
    boolean applies =
        declared.getKind() == TypeKind.WILDCARD
            && ((WildcardType) declared).getSuperBound() != null
            && shape.inside() instanceof Inside.Nothing
            && marks.find(Satisfies.class) == null;
    return !applies
        ? shape
        : new Shape(
            shape.type(),
            shape.where(),
            shape.presence(),
            shape.constraints(),
            nesting.ofLowerBound((WildcardType) declared, shape.where()));
  }

  private Shape read(TypeMirror type, Marks outer, String where, boolean optionalByDefault) {
    if (type.getKind() == TypeKind.WILDCARD) {
      TypeMirror bound = ((WildcardType) type).getExtendsBound();
      Marks marks = outer.plus(marksOf(type));
      return withLowerBound(
          readHandedOn(bound != null ? bound : object(), marks, where, optionalByDefault),
          type,
          marks);
    }
    if (type.getKind() == TypeKind.ARRAY) {
      return readArray((ArrayType) type, outer, where, optionalByDefault);
    }
    return readPlain(type, outer.plus(marksOf(type)), where, optionalByDefault);
  }

  /** Reads a wildcard's bound or an Optional's content, with what stands on the type around it. */
  private Shape readHandedOn(
      TypeMirror type, Marks outer, String where, boolean optionalByDefault) {
    placeRepeats(outer, leafOf(type));
    return read(type, outer, where, optionalByDefault);
  }

  /** In {@code @Email Optional<@Email String>}, one rule stands for both annotations. */
  private void placeRepeats(Marks outer, TypeMirror type) {
    List<String> handedOn = outer.found().stream().map(Annotations::identity).toList();
    marksOf(type).found().stream()
        .map(Annotations::identity)
        .filter(handedOn::contains)
        .forEach(identity -> placed.merge(identity, 1, Integer::sum));
  }

  /**
   * What stands before an array is split between the outermost array and the innermost elements.
   */
  private Shape readArray(ArrayType type, Marks outer, String where, boolean optionalByDefault) {
    TypeMirror leaf = leafOf(type);
    Marks onLeaf = marksOf(leaf);
    Marks leading = outer.plus(onLeaf);
    // JSpecify reads "@Nullable String[]" as nullable elements, but a primitive cannot be null.
    boolean nullable = outer.nullable() || (onLeaf.nullable() && leaf.getKind().isPrimitive());
    Marks forArray =
        leading.only(found -> found.is(Required.class) || meansArray(found)).withNullable(nullable);
    Marks forLeaf =
        leading
            .only(
                found ->
                    found.is(Required.class)
                        ? !leaf.getKind().isPrimitive() && !onLeaf.nullable()
                        : !meansArray(found))
            .withNullable(onLeaf.nullable());
    placeRepeats(forArray, type);
    return readDimension(type, forArray, forLeaf, where, optionalByDefault);
  }

  private Shape readDimension(
      TypeMirror type, Marks own, Marks forLeaf, String where, boolean optionalByDefault) {
    if (type.getKind() != TypeKind.ARRAY) {
      return readPlain(type, forLeaf, where, optionalByDefault);
    }
    Shape element =
        readDimension(
            ((ArrayType) type).getComponentType(),
            Marks.NONE,
            forLeaf,
            "an element of " + where,
            owner.allowsNulls());
    return shape(
        type, own.plus(marksOf(type)), where, optionalByDefault, new Inside.Elements(element));
  }

  private Shape readPlain(TypeMirror type, Marks marks, String where, boolean optionalByDefault) {
    if (type.getKind() == TypeKind.DECLARED
        && owner.valueTypes().of(type).is(ValueType.Category.OPTIONAL)) {
      boolean required = marks.find(Required.class) != null;
      Inside content = optional((DeclaredType) type, marks.withNullable(false), where);
      return shape(
          type, marks.only(found -> false), where, optionalByDefault && !required, content);
    }
    return shape(
        type,
        marks,
        where,
        optionalByDefault,
        inside(type, where, marks.find(Satisfies.class) != null, false));
  }

  private Inside optional(DeclaredType type, Marks marks, String where) {
    String kind = Mirrors.nameOf(Mirrors.elementOf(type)).substring("java.util.Optional".length());
    if (kind.isEmpty()) {
      List<? extends TypeMirror> arguments = type.getTypeArguments();
      return new Inside.Maybe(
          readHandedOn(
              arguments.isEmpty() ? object() : arguments.get(0),
              marks,
              "the content of " + where,
              true),
          "get");
    }
    TypeMirror primitive =
        context.types.getPrimitiveType(TypeKind.valueOf(kind.toUpperCase(Locale.ROOT)));
    ValueType content = owner.valueTypes().of(primitive);
    Annotations.Found required = marks.find(Required.class);
    Presence presence =
        new Presence(required == null, required == null ? null : use(required, primitive));
    return new Inside.Maybe(
        new Shape(
            content,
            "the content of " + where,
            presence,
            constraints(marks, primitive, content),
            new Inside.Nothing()),
        "getAs" + kind);
  }

  /** {@code isBound} says that the type is what a type variable extends. */
  private Inside inside(TypeMirror type, String where, boolean checkedByUser, boolean isBound) {
    if (type.getKind() == TypeKind.TYPEVAR) {
      return variable((TypeVariable) type, where, checkedByUser);
    } else if (type.getKind() != TypeKind.DECLARED) {
      return new Inside.Nothing();
    }
    DeclaredType declared = (DeclaredType) type;
    if (owner.valueTypes().of(type).is(ValueType.Category.OPTIONAL)) {
      return optional(declared, Marks.NONE, where);
    }
    Inside nested = nesting.of(declared, where, checkedByUser);
    Containers.Ancestor container =
        Containers.ancestorOf(Mirrors.elementOf(type), context.hierarchy);
    if (nested != null && (container == null || !(nested instanceof Inside.Nothing))) {
      return nested;
    }
    if (!checkedByUser
        && nested == null
        && (container == null || Mirrors.isRecord(declared.asElement()))) {
      unchecked.inOpaque(declared, where, isBound);
    }
    return container == null
        ? new Inside.Nothing()
        : containers.read(declared, container, where, checkedByUser);
  }

  private Inside variable(TypeVariable variable, String where, boolean checkedByUser) {
    Inside bound = new Inside.Nothing();
    if (bounding.add(Mirrors.textOf(variable))) {
      bound = inside(owner.valueTypes().checkedBound(variable), where, checkedByUser, true);
      bounding.remove(Mirrors.textOf(variable));
      if (!checkedByUser
          && !Mirrors.isRecord(context.types.asElement(owner.valueTypes().effective(variable)))) {
        owner
            .valueTypes()
            .otherBounds(variable)
            .forEach(other -> unchecked.inOtherBound(other, where));
      }
    }
    int index = Hierarchy.indexOfVariable(variable, owner.type());
    return index < 0 ? bound : new Inside.Parameter(index, bound);
  }

  private Shape shape(
      TypeMirror type, Marks marks, String where, boolean optionalByDefault, Inside inside) {
    ValueType valueType = owner.valueTypes().of(type);
    Annotations.Found required = marks.find(Required.class);
    Use insisted = required == null ? null : use(required, type);
    if (insisted != null && marks.nullable()) {
      owner.report(
          Tag.CONTRADICTION.at(
              insisted.site(), where + " is both @Nullable and @Required.", "Remove one of them."));
    } else if (insisted != null && valueType.isPrimitive()) {
      owner.report(
          Tag.NEVER_FAILS.at(
              insisted.site(),
              "@Required holds for every " + valueType.text() + ", which cannot be null.",
              "Remove it."));
    }
    boolean optional = insisted == null && (marks.nullable() || optionalByDefault);
    return new Shape(
        valueType,
        where,
        new Presence(optional, insisted),
        constraints(marks, type, valueType),
        inside);
  }

  private List<Constraint> constraints(Marks marks, TypeMirror type, ValueType valueType) {
    List<Constraint> constraints = new ArrayList<>();
    for (Annotations.Found found : marks.found()) {
      Definition definition = Definitions.of(found.name());
      if (definition != null) {
        constraints.add(definition.apply(use(found, type), valueType));
      }
    }
    return List.copyOf(constraints);
  }

  private Use use(Annotations.Found found, TypeMirror subject) {
    placed.merge(Annotations.identity(found), 1, Integer::sum);
    return context.annotations.use(
        found, at, named -> owner.valueTypes().namedClass(named, subject));
  }

  /** Whatever was written inside the type and got no place would be silently ignored. */
  private void reportUnplaced(Declaration declaration) {
    Set<String> reported = new HashSet<>();
    for (Annotations.Found found : new Respellings(context.annotations).in(declaration)) {
      if (reported.add(Annotations.identity(found))) {
        owner.report(Respellings.problem(found, declaration));
      }
    }
    for (TypeMirror spelling : declaration.spellings()) {
      Map<String, Integer> left = new HashMap<>(placed);
      for (Annotations.Found found : context.annotations.oursWithin(spelling)) {
        String identity = Annotations.identity(found);
        // A sensitive annotation hides the whole component, wherever in its type it stands.
        if (!found.is(Sensitive.class)
            && left.merge(identity, -1, Integer::sum) < 0
            && reported.add(identity)) {
          owner.report(unplaced(found, declaration));
        }
      }
    }
  }

  private Problem unplaced(Annotations.Found found, Declaration declaration) {
    String title = Annotations.title(found.via() != null ? found.via() : found.mirror());
    return Tag.UNREACHABLE_CONSTRAINT.at(
        Annotations.site(found, at),
        title
            + " stands where the satisfier cannot reach a value of "
            + declaration.name()
            + ", which is "
            + owner.valueTypes().of(declaration.type()).described()
            + ".",
        "Put it on the component, or on a type argument of a collection, a map, an Optional or a record with a satisfier that holds such values.");
  }

  private Marks marksOf(TypeMirror type) {
    Marks marks = Marks.of(type.getAnnotationMirrors(), context.annotations);
    return owner.ignoresRules() ? Marks.NONE : marks;
  }

  private static boolean meansArray(Annotations.Found found) {
    Definition definition = Definitions.of(found.name());
    return definition != null && definition.meansArray();
  }

  private static TypeMirror leafOf(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY ? leafOf(((ArrayType) type).getComponentType()) : type;
  }

  TypeMirror object() {
    return context.elements.getTypeElement(Object.class.getName()).asType();
  }
}
