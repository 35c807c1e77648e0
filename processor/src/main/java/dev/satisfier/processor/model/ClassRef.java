package dev.satisfier.processor.model;

import java.util.List;

/**
 * The name of a class.
 *
 * @param simpleNames those of the enclosing classes, outermost first, and then its own
 */
public record ClassRef(String packageName, List<String> simpleNames) implements TypeRef {
  public static final ClassRef OBJECT = of(Object.class);

  public static ClassRef of(String packageName, String simpleName) {
    return new ClassRef(packageName, List.of(simpleName));
  }

  /** Takes a top-level class. */
  public static ClassRef of(Class<?> type) {
    return of(type.getPackageName(), type.getSimpleName());
  }

  /** Takes the qualified name of a top-level class. */
  public static ClassRef parse(String name) {
    int dot = name.lastIndexOf('.');
    return of(name.substring(0, Math.max(dot, 0)), name.substring(dot + 1));
  }

  public String simpleName() {
    return simpleNames.get(simpleNames.size() - 1);
  }

  public String canonicalName() {
    return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", simpleNames);
  }

  /** Returns this class with type arguments, or as it is if there are none. */
  public TypeRef with(List<TypeRef> arguments) {
    return arguments.isEmpty() ? this : new Generic(this, List.copyOf(arguments), null);
  }

  @Override
  public String toString() {
    return canonicalName();
  }
}
