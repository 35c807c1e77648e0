package dev.satisfier.internal.check;

import dev.satisfier.internal.compare.DeepComparison;
import dev.satisfier.internal.compare.FingerprintIndex;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values given to {@code oneOf}, {@code includes} and the like. A long list is hashed, so that
 * finding an equal value does not mean trying them all.
 */
public final class ExpectedValues {
  private static final int WORTH_HASHING = 8;

  private final List<?> values;
  private final TypeCatalog catalog;
  private final @Nullable FingerprintIndex byHash;

  /** Keeps the list, which the caller must not change afterwards. */
  public ExpectedValues(List<?> values) {
    this(values, TypeCatalog.EMPTY);
  }

  private ExpectedValues(List<?> values, TypeCatalog catalog) {
    this.values = values;
    this.catalog = catalog;
    this.byHash = hashed(values, catalog);
  }

  private static @Nullable FingerprintIndex hashed(List<?> values, TypeCatalog catalog) {
    try {
      return values.size() > WORTH_HASHING ? new FingerprintIndex(values, catalog) : null;
    } catch (StackOverflowError e) {
      // A value's own hashCode recursed too far, so they are tried one by one.
      return null;
    }
  }

  /** Returns these values as a part of a builder. */
  public ExpectedValues within(BuilderSlot slot) {
    values.forEach(slot::admit);
    return new ExpectedValues(values, catalog.with(slot.catalog()));
  }

  public List<?> values() {
    return values;
  }

  public TypeCatalog catalog() {
    return catalog;
  }

  /** Returns a message's argument that lists some of the values. */
  public Object shown(List<?> some) {
    return Reason.lazily(
        () -> ValueText.join(some.stream().map(value -> Reason.shown(value, catalog)).toList()));
  }

  /** Returns the index of the first value that deeply equals {@code value}, or -1. */
  public int indexOf(@Nullable Object value) {
    if (byHash != null) {
      try {
        for (Iterator<Integer> candidates = byHash.candidatesFor(value); candidates.hasNext(); ) {
          int index = candidates.next();
          if (DeepComparison.areEqual(values.get(index), value, catalog)) {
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
      if (DeepComparison.areEqual(values.get(i), value, catalog)) {
        return i;
      }
    }
    return -1;
  }
}
