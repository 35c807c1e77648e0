package dev.satisfier.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The records that can be looked into at some point of a check. */
public final class Catalog {
  public static final Catalog EMPTY = new Catalog(null, null);

  private final @Nullable Model root;
  private final @Nullable Catalog outer;

  // Filled on first use, because satisfiers that name each other are still being initialised
  // before.
  private volatile @Nullable IdentityHashMap<Class<?>, Model> models;

  Catalog(@Nullable Model root, @Nullable Catalog outer) {
    this.root = root;
    this.outer = outer;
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

  public @Nullable Model find(Object record) {
    for (Catalog next = this; next != null && next.root != null; next = next.outer) {
      Model model = next.root.catalog().models().get(record.getClass());
      if (model != null) {
        return model;
      }
    }
    return null;
  }

  /** Returns the model of a value whose kind is {@link Kind#RECORD}. */
  public Model modelOf(Object record) {
    return Objects.requireNonNull(find(record));
  }

  public boolean hasSensitive() {
    for (Catalog next = this; next != null && next.root != null; next = next.outer) {
      if (next.root.catalog().models().values().stream().anyMatch(Model::hasSensitive)) {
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
}
