package dev.satisfier.internal.check;

import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueKind;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The declared type of a component, in just enough detail to tell whether a given value could equal
 * one of that type.
 *
 * @param parts the types of what a list, a set, a collection, a map or an optional holds
 */
record DeclaredType(Class<?> type, List<DeclaredType> parts) {
  static final DeclaredType ANY = new DeclaredType(Object.class, List.of());

  private static final Set<Class<?>> WITH_ONE_PART =
      Set.of(List.class, Set.class, Collection.class, Optional.class);

  /**
   * Reads classes in the order of the source: {@code Map, String, List, Line} is {@code Map<String,
   * List<Line>>}.
   */
  static DeclaredType of(Iterator<Class<?>> classes) {
    if (!classes.hasNext()) {
      return ANY;
    }
    Class<?> type = classes.next();
    return new DeclaredType(
        type,
        type == Map.class
            ? List.of(of(classes), of(classes))
            : WITH_ONE_PART.contains(type) ? List.of(of(classes)) : List.of());
  }

  DeclaredType elements() {
    return type == List.class || type == Set.class || type == Collection.class ? parts.get(0) : ANY;
  }

  DeclaredType keys() {
    return type == Map.class ? parts.get(0) : ANY;
  }

  DeclaredType values() {
    return type == Map.class ? parts.get(1) : ANY;
  }

  DeclaredType content() {
    return type == Optional.class ? parts.get(0) : ANY;
  }

  /**
   * Returns whether the deep comparison could find some value of this type equal to {@code value}.
   */
  boolean canEqual(@Nullable Object value) {
    if (value == null || type == Object.class) {
      return true;
    }
    ValueKind kind = ValueKind.of(value, TypeCatalog.EMPTY);
    return switch (kind) {
      case TEXT -> isKin(CharSequence.class, String.class) || type.isInstance(value);
      case NUMBER -> isKin(Number.class, Integer.class) || type.isInstance(value);
      case SEQUENCE, SET ->
          (type.isAssignableFrom(kind == ValueKind.SET ? HashSet.class : ArrayList.class)
                  || type.isInstance(value))
              && kind.parts(value, TypeCatalog.EMPTY).stream().allMatch(elements()::canEqual);
      case MAP ->
          (type.isAssignableFrom(HashMap.class) || type.isInstance(value))
              && ((Map<?, ?>) value).keySet().stream().allMatch(keys()::canEqual)
              && ((Map<?, ?>) value).values().stream().allMatch(values()::canEqual);
      case OPTIONAL ->
          type == Optional.class && content().canEqual(((Optional<?>) value).orElse(null));
      default -> type.isInstance(value) || (type == Collection.class && value instanceof Iterable);
    };
  }

  /** Returns whether this type is one of a family, or a supertype of the family's usual member. */
  private boolean isKin(Class<?> family, Class<?> usual) {
    return family.isAssignableFrom(type) || type.isAssignableFrom(usual);
  }

  @Override
  public String toString() {
    return ValueText.nameOf(type) + (parts.isEmpty() ? "" : "<" + ValueText.join(parts) + ">");
  }
}
