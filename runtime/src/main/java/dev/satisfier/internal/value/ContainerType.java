package dev.satisfier.internal.value;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one table of the collections and maps that a parser can make. The processor and the runtime
 * both go by it.
 */
public enum ContainerType {
  LIST("java.lang.Iterable", "java.util.Collection", "java.util.List", "java.util.ArrayList"),
  LINKED_LIST("java.util.LinkedList", "java.util.Queue", "java.util.Deque"),
  SET("java.util.Set", "java.util.HashSet", "java.util.LinkedHashSet"),
  SORTED_SET("java.util.SortedSet", "java.util.NavigableSet", "java.util.TreeSet"),
  MAP("java.util.Map", "java.util.HashMap", "java.util.LinkedHashMap"),
  SORTED_MAP("java.util.SortedMap", "java.util.NavigableMap", "java.util.TreeMap"),
  ENUM_SET("java.util.EnumSet"),
  ENUM_MAP("java.util.EnumMap");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> classNames;

  ContainerType(String... classNames) {
    this.classNames = List.of(classNames);
  }

  /** Returns the entry for a class, or null if it has none. */
  public static @Nullable ContainerType named(String className) {
    for (ContainerType type : values()) {
      if (type.classNames.contains(className)) {
        return type;
      }
    }
    return null;
  }

  public boolean isSorted() {
    return this == SORTED_SET || this == SORTED_MAP;
  }

  public boolean isOfEnum() {
    return this == ENUM_SET || this == ENUM_MAP;
  }
}
