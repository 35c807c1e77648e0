package dev.satisfier.processor.read.types;

import dev.satisfier.data.Omittable;
import dev.satisfier.internal.value.OmittableContent;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The types whose content a satisfier checks: the JDK's containers, and those of well-known
 * libraries.
 */
final class KnownContainers {
  /** How a container is opened. */
  enum Form {
    /** It is iterated. */
    ELEMENTS,
    /** It is a {@code Map}, or its method gives one. */
    ENTRIES,
    /** Its method gives a map from each key to a collection of values. */
    MULTIMAP,
    /** Its method gives a map from each row's key to a map of that row. */
    TABLE,
    /** It is an {@code Optional}, or its method gives its value or null. */
    OPTIONAL,
    /** It is an {@code Omittable} or a {@code JsonNullable}. */
    OMISSIBLE
  }

  /**
   * The supertype that makes a type a container.
   *
   * @param method what gives its content, or null if generated code knows the type
   */
  record Ancestor(String name, Form form, @Nullable String method) {}

  private static final Ancestor MAP = new Ancestor("java.util.Map", Form.ENTRIES, null);
  private static final Ancestor ITERABLE = new Ancestor("java.lang.Iterable", Form.ELEMENTS, null);
  private static final Ancestor OPTIONAL = new Ancestor("java.util.Optional", Form.OPTIONAL, null);

  private static final List<Ancestor> WITH_METHOD =
      List.of(
          new Ancestor("com.google.common.collect.Multimap", Form.MULTIMAP, "asMap"),
          new Ancestor("com.google.common.collect.Table", Form.TABLE, "rowMap"),
          new Ancestor("com.google.common.base.Optional", Form.OPTIONAL, "orNull"),
          new Ancestor("io.vavr.collection.Map", Form.ENTRIES, "toJavaMap"),
          new Ancestor("io.vavr.control.Option", Form.OPTIONAL, "getOrNull"),
          new Ancestor("org.apache.commons.collections4.MultiValuedMap", Form.MULTIMAP, "asMap"),
          new Ancestor(
              "org.eclipse.collections.api.map.ImmutableMapIterable", Form.ENTRIES, "castToMap"));

  // Any other Iterable may be endless or usable only once, or be a value such as a Path.
  private static final List<String> FINITE =
      List.of(
          "java.util.Collection",
          "io.vavr.collection.Seq",
          "io.vavr.collection.Set",
          "org.eclipse.collections.api.collection.ImmutableCollection");
  private static final String ENDLESS = "io.vavr.collection.Stream";

  private KnownContainers() {}

  /** Returns what kind of container a type is, or null if it is not looked into. */
  static @Nullable Ancestor ancestorOf(TypeElement type, TypeHierarchy hierarchy) {
    Set<String> ancestors = hierarchy.ancestorsOf(type);
    if (isOmissible(type)) {
      return new Ancestor(Mirrors.nameOf(type), Form.OMISSIBLE, null);
    } else if (ancestors.contains(MAP.name())) {
      return MAP;
    } else if (ancestors.contains(OPTIONAL.name())) {
      return OPTIONAL;
    } else if (Mirrors.nameOf(type).equals(ITERABLE.name())
        || (FINITE.stream().anyMatch(ancestors::contains) && !ancestors.contains(ENDLESS))) {
      return ITERABLE;
    }
    return Mirrors.isJdk(type)
        ? null
        : WITH_METHOD.stream()
            .filter(known -> ancestors.contains(known.name()))
            .findFirst()
            .orElse(null);
  }

  static boolean isOmissible(TypeElement type) {
    String name = Mirrors.nameOf(type);
    return name.equals(Omittable.class.getName()) || name.equals(OmittableContent.JSON_NULLABLE);
  }
}
