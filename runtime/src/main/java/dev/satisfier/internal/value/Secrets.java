package dev.satisfier.internal.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the sensitive components inside a value. */
public final class Secrets {
  private Secrets() {}

  /** Returns whether a value encloses a sensitive component, or a class that may hide one. */
  public static boolean areIn(@Nullable Object value, TypeCatalog catalog) {
    return catalog.hasSensitive()
        && Contents.of(value, catalog).shown.stream()
            .anyMatch(
                part ->
                    switch (ValueKind.of(part, catalog)) {
                      case RECORD -> catalog.modelOf(part).hasSensitive();
                      case OPAQUE, TEXT ->
                          !(part instanceof String) && catalog.mayEncloseSecret(part);
                      default -> false;
                    });
  }

  /**
   * Returns whether what a user's code took out of {@code whole} is, holds or quotes a secret of
   * it.
   */
  public static boolean isTakenFrom(Object whole, @Nullable Object taken, TypeCatalog catalog) {
    if (taken == null || !catalog.hasSensitive()) {
      return false;
    }
    Contents source = Contents.of(whole, catalog);
    if (source.hidden.isEmpty()) {
      return false;
    }
    // A public part stays shown even if it resembles a secret: hiding it would reveal the
    // resemblance.
    return Contents.of(taken, catalog).shown.stream()
        .anyMatch(
            part ->
                source.hidden.contains(part)
                    || (!source.shown.contains(part)
                        && source.hidden.stream()
                            .anyMatch(secret -> quotes(part, secret, catalog))));
  }

  private static boolean quotes(Object part, Object secret, TypeCatalog catalog) {
    String text = textOf(part);
    String hidden = textOf(secret);
    if (text != null && hidden != null) {
      // A small number, such as a length, is a piece of many secrets by chance.
      return !text.isEmpty()
          && !hidden.isEmpty()
          && (text.contains(hidden) || (!(part instanceof Number) && hidden.contains(text)));
    }
    // The equals of a container or a record may never end.
    return !ValueKind.of(secret, catalog).hasParts()
        && !(secret instanceof Record)
        && secret.equals(part);
  }

  private static @Nullable String textOf(Object value) {
    if (value instanceof char[] chars) {
      return new String(chars);
    }
    return value instanceof CharSequence || value instanceof Number || value instanceof UUID
        ? value.toString()
        : null;
  }

  /**
   * A value and everything inside it, each by identity, sorted by whether a report would show it.
   */
  private static final class Contents {
    final Set<Object> shown = Collections.newSetFromMap(new IdentityHashMap<>());
    final Set<Object> hidden = Collections.newSetFromMap(new IdentityHashMap<>());

    static Contents of(@Nullable Object value, TypeCatalog catalog) {
      Contents parts = new Contents();
      List<@Nullable Object> sensitive = new ArrayList<>();
      collect(new ArrayList<>(Collections.singleton(value)), parts.shown, sensitive, catalog);
      collect(sensitive, parts.hidden, sensitive, catalog);
      return parts;
    }

    /**
     * Moves all that is pending, with its parts, into {@code found}. Sensitive components go to
     * their own list.
     */
    private static void collect(
        List<@Nullable Object> pending,
        Set<Object> found,
        List<@Nullable Object> sensitive,
        TypeCatalog catalog) {
      while (!pending.isEmpty()) {
        Object next = pending.remove(pending.size() - 1);
        if (next == null || !found.add(next)) {
          continue;
        }
        ValueKind kind = ValueKind.of(next, catalog);
        if (kind == ValueKind.RECORD) {
          for (Property property : catalog.modelOf(next).properties()) {
            (property.isSensitive() ? sensitive : pending).add(property.peek(next));
          }
        } else {
          pending.addAll(kind.parts(next, catalog));
        }
      }
    }
  }
}
