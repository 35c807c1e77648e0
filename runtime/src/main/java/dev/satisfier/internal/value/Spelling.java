package dev.satisfier.internal.value;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Suggests the name that was probably meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns the nearest of {@code names}, or null if none is near enough to be a slip. */
  public static @Nullable String suggest(String given, Collection<String> names) {
    return nearest(given, names, Math.max(1, Math.min(3, (given.length() + 1) / 3)));
  }

  /** Returns the nearest of {@code names} within {@code limit} edits, ignoring case. */
  public static @Nullable String nearest(String given, Collection<String> names, int limit) {
    String best = null;
    int bestDistance = limit + 1;
    for (String name : names) {
      // The lengths alone rule most names out, and any name for a huge input.
      if (Math.abs(name.length() - given.length()) < bestDistance) {
        int distance = distance(given.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          best = name;
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /** Counts insertions, deletions, changes and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
