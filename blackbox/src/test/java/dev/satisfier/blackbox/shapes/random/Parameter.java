package dev.satisfier.blackbox.shapes.random;

import java.util.ArrayList;
import java.util.List;

/**
 * A type parameter.
 *
 * @param jdkBounds bounds that have no rules, as source in which {@code #} is the variable itself
 * @param scalars the types that meet those, if the parameter has no other bound
 * @param bound a container, a record or an earlier variable, or null
 */
record Parameter(List<String> jdkBounds, List<Type.Scalar> scalars, Place bound) {
  static final Parameter FREE = new Parameter(List.of(), List.of(), null);

  boolean isFree() {
    return jdkBounds.isEmpty() && bound == null;
  }

  /** Returns whether the bound names the variable with this index. */
  boolean dependsOn(int index) {
    return bound != null
        && bound.all().anyMatch(part -> part.type().equals(new Type.Variable(index)));
  }

  String source(int index) {
    List<String> bounds = new ArrayList<>();
    jdkBounds.forEach(each -> bounds.add(each.replace("#", "T" + index)));
    if (bound != null) {
      bounds.add(bound.source());
    }
    return "T" + index + (bounds.isEmpty() ? "" : " extends " + String.join(" & ", bounds));
  }
}
