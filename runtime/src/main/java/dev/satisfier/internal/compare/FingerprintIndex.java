package dev.satisfier.internal.compare;

import dev.satisfier.internal.value.TypeCatalog;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Groups values by their {@link Fingerprint}, so that finding an equal one does not mean trying
 * them all.
 */
public final class FingerprintIndex {
  private final List<?> values;
  private final TypeCatalog catalog;
  private final Map<@Nullable Object, Deque<Integer>> buckets = new HashMap<>();

  public FingerprintIndex(List<?> values, TypeCatalog catalog) {
    this.values = values;
    this.catalog = catalog;
    for (int i = 0; i < values.size(); i++) {
      buckets
          .computeIfAbsent(Fingerprint.of(values.get(i), catalog), unused -> new ArrayDeque<>(1))
          .add(i);
    }
  }

  @Nullable Object get(int index) {
    return values.get(index);
  }

  /**
   * Returns the indexes of the values that may equal {@code value}. Removing one through the
   * iterator marks it as taken.
   */
  public Iterator<Integer> candidatesFor(@Nullable Object value) {
    Deque<Integer> bucket = buckets.get(Fingerprint.of(value, catalog));
    return bucket == null ? Collections.emptyIterator() : bucket.iterator();
  }

  /** Returns the indexes that were not taken, in order. */
  int[] left() {
    return buckets.values().stream().flatMap(Deque::stream).mapToInt(i -> i).sorted().toArray();
  }
}
