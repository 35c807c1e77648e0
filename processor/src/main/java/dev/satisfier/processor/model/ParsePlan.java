package dev.satisfier.processor.model;

import dev.satisfier.internal.value.ContainerType;
import dev.satisfier.internal.value.ScalarType;
import java.util.List;

/** How {@code parse} reads one place, or why it cannot. */
public sealed interface ParsePlan {
  /** A value without parts. */
  record Scalar(ScalarType type) implements ParsePlan {}

  /** An enum, by the names of its constants. */
  record Constant() implements ParsePlan {}

  /** A collection, from a list. */
  record Collection(TypeShape element) implements ParsePlan {}

  /** An array, from a list. */
  record Array(TypeShape element) implements ParsePlan {}

  /** A map, from an object. */
  record Entries(TypeShape key, TypeShape value) implements ParsePlan {}

  /** An {@code Optional} or one of its kin, from its content. */
  record Wrapped(TypeShape content) implements ParsePlan {}

  /** An {@code Omittable} or a {@code JsonNullable}, from its value. */
  record Omissible(Content.Omissible omissible) implements ParsePlan {}

  /** Any type, by a function of what the input is read as. */
  record Converted(UserFunction function) implements ParsePlan {}

  /** A type that its own satisfier reads, if that can parse. */
  record Delegated(Content.Nested nested) implements ParsePlan {}

  /** A type variable, which is read as its argument is. */
  record Argument(Content.Parameter parameter) implements ParsePlan {}

  /** A place that cannot be read. */
  record Impossible(Obstacle obstacle) implements ParsePlan {}

  /** What keeps a place from being read. */
  enum Obstacle {
    NOT_CASCADED,
    BOUNDED_VARIABLE,
    SEALED_WITHOUT_SPEC,
    ARRAY_OF_VARIABLE,
    KEY_WITH_PARTS,
    UNSORTABLE,
    HASHED_URL,
    UNKNOWN_CONTAINER,
    UNKNOWN_TYPE
  }

  /** Returns the places inside this one that are read too. */
  default List<TypeShape> parts() {
    if (this instanceof Collection collection) {
      return List.of(collection.element());
    } else if (this instanceof Array array) {
      return List.of(array.element());
    } else if (this instanceof Entries entries) {
      return List.of(entries.key(), entries.value());
    } else if (this instanceof Wrapped wrapped) {
      return List.of(wrapped.content());
    } else if (this instanceof Omissible plan) {
      return List.of(plan.omissible().content());
    } else if (this instanceof Converted converted) {
      return List.of(converted.function().source());
    }
    return this instanceof Delegated delegated ? delegated.nested().arguments() : List.of();
  }

  /** Returns the plan of a place, with or without the converter that Jackson's annotations name. */
  static ParsePlan of(TypeShape shape, boolean callsJacksonCode) {
    UserFunction converter = shape.converter();
    return converter != null && (callsJacksonCode || converter.jacksonAnnotation() == null)
        ? new Converted(converter)
        : ofType(shape);
  }

  /** Returns the plan of a place as if it had no converter. */
  static ParsePlan ofType(TypeShape shape) {
    ValueType type = shape.type();
    Content content = shape.content();
    if (shape.has(ParseHint.Flag.HASHES_URL)) {
      return new Impossible(Obstacle.HASHED_URL);
    } else if (content instanceof Content.Omissible omissible) {
      return new Omissible(omissible);
    } else if (content instanceof Content.Nested nested) {
      return nested.hasRules() ? new Delegated(nested) : new Impossible(Obstacle.NOT_CASCADED);
    } else if (content instanceof Content.Parameter parameter) {
      return isBoundedByStructure(parameter)
          ? new Impossible(Obstacle.BOUNDED_VARIABLE)
          : new Argument(parameter);
    } else if (content instanceof Content.Variants variants && !variants.isOpen()) {
      return new Impossible(Obstacle.SEALED_WITHOUT_SPEC);
    } else if (content instanceof Content.Maybe maybe) {
      return new Wrapped(maybe.content());
    } else if (type.is(ValueType.Category.ARRAY)) {
      return innermost(shape).content() instanceof Content.Parameter
          ? new Impossible(Obstacle.ARRAY_OF_VARIABLE)
          : new Array(shape.children().get(0));
    } else if (content instanceof Content.Elements || content instanceof Content.Entries) {
      return ofContainer(shape);
    } else if (content instanceof Content.View) {
      return new Impossible(Obstacle.UNKNOWN_CONTAINER);
    } else if (type.is(ValueType.Category.ENUM)) {
      return new Constant();
    }
    // A type that generated code cannot see keeps its own class name, and so is not found here.
    ScalarType scalar = ScalarType.named(type.className());
    return scalar != null ? new Scalar(scalar) : new Impossible(Obstacle.UNKNOWN_TYPE);
  }

  private static ParsePlan ofContainer(TypeShape shape) {
    TypeShape first = shape.children().get(0);
    boolean isMap = shape.content() instanceof Content.Entries;
    ContainerType container = ContainerType.named(shape.type().className());
    if (isMap
        && !isPlain(first.content())
        && !first.has(ParseHint.Flag.BARE)
        && first.converter() == null) {
      return new Impossible(Obstacle.KEY_WITH_PARTS);
    } else if (container == null
        || (container.isOfEnum()
            && !(first.type().is(ValueType.Category.ENUM)
                && first.type().name() instanceof ClassRef))) {
      return new Impossible(Obstacle.UNKNOWN_CONTAINER);
    } else if (container.isSorted() && !isSortable(first)) {
      return new Impossible(Obstacle.UNSORTABLE);
    }
    return isMap ? new Entries(first, shape.children().get(1)) : new Collection(first);
  }

  private static boolean isPlain(Content key) {
    return key instanceof Content.Nothing
        || key instanceof Content.Parameter
        || (key instanceof Content.Variants variants && variants.isOpen());
  }

  private static boolean isSortable(TypeShape shape) {
    ValueType type = shape.type();
    return !shape.presence().optional()
        && (type.isString()
            || type.is(ValueType.Category.ENUM)
            || (type.is(ValueType.Category.NUMBER) && type.number() != NumberType.OTHER)
            || (type.is(ValueType.Category.TIME) && type.time().isOrdered()));
  }

  /**
   * Returns whether a type variable is bounded by a record, a sealed interface, a collection or a
   * map.
   */
  private static boolean isBoundedByStructure(Content.Parameter parameter) {
    Content bound = parameter.bound();
    return bound instanceof Content.Parameter other
        ? isBoundedByStructure(other)
        : bound instanceof Content.Nested
            || bound instanceof Content.Variants
            || bound instanceof Content.Elements
            || bound instanceof Content.Entries;
  }

  private static TypeShape innermost(TypeShape shape) {
    return shape.type().is(ValueType.Category.ARRAY) ? innermost(shape.children().get(0)) : shape;
  }
}
