package dev.satisfier.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the sensitive components inside a value. */
public final class Secrets {
  private Secrets() {}

  /** Returns whether a value encloses a sensitive component, or a class that may hide one. */
  public static boolean areIn(@Nullable Object value, Catalog catalog) {
    return catalog.hasSensitive()
        && anyPart(
            value,
            catalog,
            part ->
                switch (Kind.of(part, catalog)) {
                  case RECORD -> catalog.modelOf(part).hasSensitive();
                  case OPAQUE -> catalog.mayEncloseSecret(part);
                  default -> false;
                });
  }

  /** Returns whether what a user's code took out of {@code whole} is, or quotes, a secret of it. */
  public static boolean isTakenFrom(Object whole, @Nullable Object taken, Catalog catalog) {
    return taken != null
        && catalog.hasSensitive()
        && anyPart(
            whole,
            catalog,
            part -> {
              Model model = catalog.find(part);
              return model != null
                  && IntStream.range(0, model.size())
                      .filter(model::isSensitive)
                      .anyMatch(
                          i ->
                              anyPart(
                                  model.component(part, i),
                                  catalog,
                                  secret -> shows(taken, secret, catalog)));
            });
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean shows(Object taken, Object secret, Catalog catalog) {
    if (taken instanceof CharSequence text && secret instanceof CharSequence hidden) {
      return !text.isEmpty()
          && !hidden.isEmpty()
          && (text.toString().contains(hidden) || hidden.toString().contains(text));
    }
    // The equals of a container or a record may never end.
    return taken == secret
        || (!Kind.of(secret, catalog).hasParts()
            && !(secret instanceof Record)
            && secret.equals(taken));
  }

  /** Asks of a value and of all that can be seen inside it. Cycles end. */
  private static boolean anyPart(
      @Nullable Object value, Catalog catalog, Predicate<Object> wanted) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<@Nullable Object> pending = new ArrayList<>();
    pending.add(value);
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      Kind kind = Kind.of(next, catalog);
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
