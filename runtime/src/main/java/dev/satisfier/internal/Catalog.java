package dev.satisfier.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The records that can be looked into at some point of a check. */
public final class Catalog {
  public static final Catalog EMPTY = new Catalog(null, null);

  private final @Nullable Model root;
  private final @Nullable Catalog outer;
  private final boolean byEquals;

  // Filled on first use, because satisfiers that name each other are still being initialised
  // before.
  private volatile @Nullable IdentityHashMap<Class<?>, Model> models;

  Catalog(@Nullable Model root, @Nullable Catalog outer) {
    this(root, outer, false);
  }

  private Catalog(@Nullable Model root, @Nullable Catalog outer, boolean byEquals) {
    this.root = root;
    this.outer = outer;
    this.byEquals = byEquals;
  }

  /** Returns this catalog with {@code model} and all that it leads to. */
  public Catalog with(Model model) {
    if (root == null) {
      return model.catalog();
    }
    for (Catalog next = this; next != null; next = next.outer) {
      if (model.equals(next.root)) {
        return this;
      }
    }
    return new Catalog(model, this);
  }

  /** Returns this catalog with all the records of another. */
  public Catalog with(Catalog other) {
    if (root == null) {
      return other;
    }
    Catalog both = this;
    for (Catalog next = other; next != null && next.root != null; next = next.outer) {
      both = both.with(next.root);
    }
    return both;
  }

  /**
   * Returns the catalog under which records compare as their {@code equals} does. One with the
   * implicit {@code equals} is still looked into, so that a cycle ends.
   */
  public Catalog byEquals() {
    return root == null ? this : new Catalog(root, outer, true);
  }

  public boolean isByEquals() {
    return byEquals;
  }

  public @Nullable Model find(Object record) {
    for (Catalog next = this; next != null && next.root != null; next = next.outer) {
      Model model = next.root.catalog().models().get(record.getClass());
      if (model != null) {
        return byEquals && model.hasOwnEquals() ? null : model;
      }
    }
    return null;
  }

  /** Returns the model of a value whose kind is {@link Kind#RECORD}. */
  public Model modelOf(Object record) {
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

  private boolean hasModel(Predicate<Model> wanted) {
    for (Catalog next = this; next != null && next.root != null; next = next.outer) {
      if (next.root.catalog().models().values().stream().anyMatch(wanted)) {
        return true;
      }
    }
    return false;
  }

  private IdentityHashMap<Class<?>, Model> models() {
    IdentityHashMap<Class<?>, Model> found = models;
    if (found == null) {
      found = new IdentityHashMap<>(8);
      Deque<Model> pending = new ArrayDeque<>();
      pending.add(Objects.requireNonNull(root));
      while (!pending.isEmpty()) {
        Model model = pending.remove();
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
    return other instanceof Catalog catalog
        && byEquals == catalog.byEquals
        && Objects.equals(root, catalog.root)
        && Objects.equals(outer, catalog.outer);
  }

  @Override
  public int hashCode() {
    return Objects.hash(root, outer, byEquals);
  }
}
