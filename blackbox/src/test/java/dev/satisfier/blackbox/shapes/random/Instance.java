package dev.satisfier.blackbox.shapes.random;

import java.util.List;

/**
 * The value of a record or class, before there is a class for it. Sequences are lists here, and
 * maps, optionals and scalars are themselves. A list among the values may hold the instance itself.
 */
final class Instance {
  private final Declaration declaration;
  private final List<Object> values;
  private boolean printing;

  Instance(Declaration declaration, List<Object> values) {
    this.declaration = declaration;
    this.values = values;
  }

  Declaration declaration() {
    return declaration;
  }

  List<Object> values() {
    return values;
  }

  @Override
  public String toString() {
    if (printing) {
      return "itself";
    }
    printing = true;
    String text = values.toString();
    printing = false;
    return declaration + "(" + text.substring(1, text.length() - 1) + ")";
  }
}
