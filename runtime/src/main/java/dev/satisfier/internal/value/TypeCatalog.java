package dev.satisfier.internal.value;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The types whose properties are known at some point of a check. Their values are compared and
 * shown by property; any other value is opaque.
 */
public final class TypeCatalog {
  public static final TypeCatalog EMPTY = new TypeCatalog(null, null);

  private final @Nullable TypeModel root;
  private final @Nullable TypeCatalog outer;
  private final boolean byEquals;

  // Filled on first use. When the catalog is made, satisfiers that name each other may not all be
  // initialised yet.
  private volatile @Nullable IdentityHashMap<Class<?>, TypeModel> models;

  private volatile @Nullable List<TypeModel> classModels;

  TypeCatalog(@Nullable TypeModel root, @Nullable TypeCatalog outer) {
    this(root, outer, false);
  }

  private TypeCatalog(@Nullable TypeModel root, @Nullable TypeCatalog outer, boolean byEquals) {
    this.root = root;
    this.outer = outer;
    this.byEquals = byEquals;
  }

  /** Returns this catalog with {@code model} and all that it leads to. */
  public TypeCatalog with(TypeModel model) {
    if (root == null) {
      return model.catalog();
    }
    for (TypeCatalog next = this; next != null; next = next.outer) {
      if (model.equals(next.root)) {
        return this;
      }
    }
    return new TypeCatalog(model, this);
  }

  /** Returns this catalog with all the records of another. */
  public TypeCatalog with(TypeCatalog other) {
    if (root == null) {
      return other;
    }
    TypeCatalog both = this;
    for (TypeCatalog next = other; next != null && next.root != null; next = next.outer) {
      both = both.with(next.root);
    }
    return both;
  }

  /**
   * Returns a catalog that makes records compare as their {@code equals} would. A record without an
   * {@code equals} of its own is still compared by component, which gives the same verdict and
   * survives cycles.
   */
  public TypeCatalog byEquals() {
    return root == null ? this : new TypeCatalog(root, outer, true);
  }

  public boolean isByEquals() {
    return byEquals;
  }

  /**
   * Returns the model of a value's class or, for a subclass or a proxy, of the nearest type that
   * has one.
   */
  public @Nullable TypeModel find(Object value) {
    TypeModel model = modelOfClass(value.getClass());
    if (model == null && !(value instanceof Record)) {
      model = nearest(value);
    }
    return model != null && byEquals && model.hasOwnEquals() ? null : model;
  }

  private @Nullable TypeModel modelOfClass(Class<?> type) {
    for (TypeCatalog next = this; next != null && next.root != null; next = next.outer) {
      TypeModel model = next.root.catalog().models().get(type);
      if (model != null) {
        return model;
      }
    }
    return null;
  }

  private @Nullable TypeModel nearest(Object value) {
    TypeModel best = null;
    for (TypeCatalog next = this; next != null && next.root != null; next = next.outer) {
      for (TypeModel model : next.root.catalog().classModels()) {
        if (model.type().isInstance(value)
            && (best == null || isNearer(model.type(), best.type()))) {
          best = model;
        }
      }
    }
    return best;
  }

  /** Of two unrelated types, a class is nearer than an interface, which has no superclass. */
  private static boolean isNearer(Class<?> one, Class<?> other) {
    return other.isAssignableFrom(one)
        || (one.getSuperclass() != null && other.getSuperclass() == null);
  }

  private List<TypeModel> classModels() {
    List<TypeModel> found = classModels;
    if (found == null) {
      // The order is fixed, so that a value with two unrelated interfaces is always seen as the
      // same.
      found =
          models().values().stream()
              .filter(TypeModel::isClass)
              .sorted(Comparator.comparing(model -> model.type().getName()))
              .toList();
      classModels = found;
    }
    return found;
  }

  /** Returns the model of a value whose kind is {@link ValueKind#RECORD}. */
  public TypeModel modelOf(Object record) {
    return Objects.requireNonNull(find(record));
  }

  /** Returns whether one of these records can hold a secret. */
  public boolean hasSensitive() {
    return hasModel(model -> model.hasSensitive() || model.hasEnclosedSecret());
  }

  /** Returns whether a value that cannot be looked into is of a class that can hold a secret. */
  boolean mayEncloseSecret(Object value) {
    return hasModel(
            model -> model.enclosingClasses().stream().anyMatch(type -> type.isInstance(value)))
        && hasSensitive();
  }

  boolean hasRecordNamed(String simpleName) {
    return hasModel(model -> ValueText.nameOf(model.type()).equals(simpleName));
  }

  /**
   * Only generated code can open a {@code JsonNullable}, so this takes a type that names the class.
   */
  @Nullable OmittableContent openJsonNullable(Object value) {
    for (TypeCatalog next = this; next != null && next.root != null; next = next.outer) {
      for (TypeModel model : next.root.catalog().models().values()) {
        OmittableContent content = model.openJsonNullable(value);
        if (content != null) {
          return content;
        }
      }
    }
    return null;
  }

  private boolean hasModel(Predicate<TypeModel> wanted) {
    for (TypeCatalog next = this; next != null && next.root != null; next = next.outer) {
      if (next.root.catalog().models().values().stream().anyMatch(wanted)) {
        return true;
      }
    }
    return false;
  }

  private IdentityHashMap<Class<?>, TypeModel> models() {
    IdentityHashMap<Class<?>, TypeModel> found = models;
    if (found == null) {
      found = new IdentityHashMap<>(8);
      Deque<TypeModel> pending = new ArrayDeque<>();
      pending.add(Objects.requireNonNull(root));
      while (!pending.isEmpty()) {
        TypeModel model = pending.remove();
        if (found.putIfAbsent(model.type(), model) == null) {
          pending.addAll(model.related());
        }
      }
      models = found;
    }
    return found;
  }

  /** Two catalogs are equal if they were made from the same records in the same way. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeCatalog catalog
        && byEquals == catalog.byEquals
        && Objects.equals(root, catalog.root)
        && Objects.equals(outer, catalog.outer);
  }

  @Override
  public int hashCode() {
    return Objects.hash(root, outer, byEquals);
  }
}
