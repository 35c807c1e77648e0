package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fixed values, among which an equal one is found without trying them all. */
public final class Members {
  private static final int WORTH_HASHING = 8;

  private final List<?> values;
  private final @Nullable Pool pool;

  /** Takes the list over. */
  public Members(List<?> values) {
    this.values = values;
    this.pool = values.size() > WORTH_HASHING ? new Pool(values, Catalog.EMPTY) : null;
  }

  /** Returns the index of the first value that deeply equals {@code value}, or -1. */
  public int indexOf(@Nullable Object value) {
    if (pool != null) {
      try {
        for (Iterator<Integer> candidates = pool.like(value); candidates.hasNext(); ) {
          int index = candidates.next();
          if (Equal.holds(values.get(index), value, Catalog.EMPTY)) {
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
      if (Equal.holds(values.get(i), value, Catalog.EMPTY)) {
        return i;
      }
    }
    return -1;
  }
}
