package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.ValueText;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fixed values, among which an equal one is found without trying them all. */
public final class Members {
  private static final int WORTH_HASHING = 8;

  private final List<?> values;
  private final Catalog catalog;
  private final @Nullable Pool pool;

  /** Takes the list over. */
  public Members(List<?> values) {
    this(values, Catalog.EMPTY);
  }

  private Members(List<?> values, Catalog catalog) {
    this.values = values;
    this.catalog = catalog;
    this.pool = poolOf(values, catalog);
  }

  private static @Nullable Pool poolOf(List<?> values, Catalog catalog) {
    try {
      return values.size() > WORTH_HASHING ? new Pool(values, catalog) : null;
    } catch (StackOverflowError e) {
      // A value's own hashCode recursed too far, so they are tried one by one.
      return null;
    }
  }

  /** Returns these values as a part of a builder. */
  public Members within(Slot slot) {
    values.forEach(slot::admit);
    return new Members(values, catalog.with(slot.catalog()));
  }

  public List<?> values() {
    return values;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** Returns a message's argument that lists some of the values. */
  public Object shown(List<?> some) {
    return Reason.lazily(
        () -> ValueText.join(some.stream().map(value -> Reason.shown(value, catalog)).toList()));
  }

  /** Returns the index of the first value that deeply equals {@code value}, or -1. */
  public int indexOf(@Nullable Object value) {
    if (pool != null) {
      try {
        for (Iterator<Integer> candidates = pool.like(value); candidates.hasNext(); ) {
          int index = candidates.next();
          if (Equal.holds(values.get(index), value, catalog)) {
            return index;
          }
        }
        return -1;
      } catch (StackOverflowError e) {
        // The value's own hashCode recursed too far, which its equals need not.
        return scan(value);
      }
    }
    return scan(value);
  }

  private int scan(@Nullable Object value) {
    for (int i = 0; i < values.size(); i++) {
      if (Equal.holds(values.get(i), value, catalog)) {
        return i;
      }
    }
    return -1;
  }
}
