package dev.satisfier.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds out whether a value encloses a sensitive component. */
final class Secrets {
  private Secrets() {}

  static boolean areIn(@Nullable Object value, Catalog catalog) {
    if (value == null || !catalog.hasSensitive()) {
      return false;
    }
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> pending = new ArrayList<>();
    pending.add(value);
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      Kind kind = Kind.of(next, catalog);
      if (next == null || !kind.hasParts() || !seen.add(next)) {
        continue;
      }
      if (kind == Kind.RECORD && catalog.modelOf(next).hasSensitive()) {
        return true;
      }
      pending.addAll(kind.parts(next, catalog));
    }
    return false;
  }
}
