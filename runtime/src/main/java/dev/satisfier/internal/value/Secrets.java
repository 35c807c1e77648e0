package dev.satisfier.internal.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the sensitive components inside a value. */
public final class Secrets {
  private Secrets() {}

  /** Returns whether a value encloses a sensitive component, or a class that may hide one. */
  public static boolean areIn(@Nullable Object value, TypeCatalog catalog) {
    return catalog.hasSensitive()
        && anyPart(
            value,
            catalog,
            part ->
                switch (ValueKind.of(part, catalog)) {
                  case RECORD -> catalog.modelOf(part).hasSensitive();
                  case OPAQUE -> catalog.mayEncloseSecret(part);
                  default -> false;
                });
  }

  /** Returns whether what a user's code took out of {@code whole} is, or quotes, a secret of it. */
  public static boolean isTakenFrom(Object whole, @Nullable Object taken, TypeCatalog catalog) {
    return taken != null
        && catalog.hasSensitive()
        && anyPart(
            whole,
            catalog,
            part -> {
              TypeModel model = catalog.find(part);
              return model != null
                  && model.properties().stream()
                      .filter(Property::isSensitive)
                      .anyMatch(
                          property ->
                              anyPart(
                                  property.read(part),
                                  catalog,
                                  secret -> shows(taken, secret, catalog)));
            });
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean shows(Object taken, Object secret, TypeCatalog catalog) {
    if (taken instanceof CharSequence text && secret instanceof CharSequence hidden) {
      return !text.isEmpty()
          && !hidden.isEmpty()
          && (text.toString().contains(hidden) || hidden.toString().contains(text));
    }
    // The equals of a container or a record may never end.
    return taken == secret
        || (!ValueKind.of(secret, catalog).hasParts()
            && !(secret instanceof Record)
            && secret.equals(taken));
  }

  /**
   * Returns whether the value, or any part that can be seen inside it, is wanted. Cycles are safe.
   */
  private static boolean anyPart(
      @Nullable Object value, TypeCatalog catalog, Predicate<Object> wanted) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> pending = new ArrayList<>();
    pending.add(value);
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      ValueKind kind = ValueKind.of(next, catalog);
      if (next == null || (kind.hasParts() && !seen.add(next))) {
        continue;
      }
      if (wanted.test(next)) {
        return true;
      }
      pending.addAll(kind.parts(next, catalog));
    }
    return false;
  }
}
