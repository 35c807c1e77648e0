package dev.satisfier.processor.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type as generated code spells it. */
public sealed interface TypeRef
    permits ClassRef,
        TypeRef.Primitive,
        TypeRef.Generic,
        TypeRef.Array,
        TypeRef.Wildcard,
        TypeRef.Variable {
  /** Returns the types directly inside this one. */
  default List<TypeRef> parts() {
    return List.of();
  }

  /** Returns whether code that spells the type needs the type variables of its record. */
  default boolean mentionsVariable() {
    return this instanceof Variable || parts().stream().anyMatch(TypeRef::mentionsVariable);
  }

  /** A primitive type. */
  record Primitive(String keyword) implements TypeRef {
    public ClassRef boxed() {
      return ClassRef.of(
          "java.lang",
          switch (keyword) {
            case "int" -> "Integer";
            case "char" -> "Character";
            default -> Character.toUpperCase(keyword.charAt(0)) + keyword.substring(1);
          });
    }
  }

  /**
   * A class with type arguments.
   *
   * @param outer for an inner class, the generic class around it
   */
  record Generic(ClassRef raw, List<TypeRef> arguments, @Nullable Generic outer)
      implements TypeRef {
    @Override
    public List<TypeRef> parts() {
      return Stream.<TypeRef>concat(arguments.stream(), Stream.ofNullable(outer)).toList();
    }
  }

  /** An array. */
  record Array(TypeRef element) implements TypeRef {
    @Override
    public List<TypeRef> parts() {
      return List.of(element);
    }
  }

  /** {@code ? super bound} or {@code ? extends bound}. */
  record Wildcard(TypeRef bound, boolean isSuper) implements TypeRef {
    public static final Wildcard ANY = new Wildcard(ClassRef.OBJECT, false);

    @Override
    public List<TypeRef> parts() {
      return List.of(bound);
    }
  }

  /** A type variable. */
  record Variable(String name) implements TypeRef {}
}
