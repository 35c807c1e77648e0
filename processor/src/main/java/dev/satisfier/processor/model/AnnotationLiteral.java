package dev.satisfier.processor.model;

import java.util.List;

/** An annotation with all its attributes, for generated code to implement. */
public record AnnotationLiteral(ClassRef type, List<Attribute> attributes) {
  /**
   * One attribute.
   *
   * @param value a box, a text, a {@link Constant}, a {@link TypeRef} for a class, or a list of
   *     these
   */
  public record Attribute(String name, TypeRef type, Object value) {}

  /** A constant of an enum. */
  public record Constant(ClassRef type, String name) {}
}
