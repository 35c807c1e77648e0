package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Trail;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the elements that equal an earlier one: the rule behind {@code @Unique}. */
public final class Repeats {
  private final Catalog catalog;
  private final List<?> elements;
  private final Map<@Nullable Object, Integer> latest = new HashMap<>();

  // For each first occurrence, the one before it with the same fingerprint, or -1.
  private final int[] previous;
  private final BitSet suspects;

  private Repeats(Collection<?> elements, Catalog catalog) {
    this.catalog = catalog;
    this.elements = Sequences.indexed(elements);
    this.previous = new int[this.elements.size()];
    this.suspects = Suspects.among(this.elements, catalog);
  }

  public static boolean none(Collection<?> elements, Catalog catalog) {
    if (elements.size() < 2) {
      return true;
    }
    Repeats repeats = new Repeats(elements, catalog);
    try {
      for (int i = 0; i < repeats.previous.length; i++) {
        if (repeats.earlier(i) >= 0) {
          return false;
        }
      }
      return true;
    } catch (StackOverflowError e) {
      return false;
    }
  }

  public static void explain(Collection<?> elements, Catalog catalog, Trail trail) {
    Repeats repeats = new Repeats(elements, catalog);
    int mark = trail.mark();
    trail.open();
    for (int i = 0; i < repeats.previous.length && !trail.isFull(); i++) {
      int first;
      try {
        first = elements.size() < 2 ? -1 : repeats.earlier(i);
      } catch (StackOverflowError e) {
        // The element's own hashCode or equals recursed too far.
        trail.at(i).fail(Reason.TOO_DEEP, repeats.elements.get(i));
        break;
      }
      if (first >= 0) {
        trail.at(i).fail(Reason.of("unique.repeat", first), repeats.elements.get(i));
      }
    }
    trail.close();
    if (trail.isCleanSince(mark)) {
      trail.pass(Reason.of("unique"), elements);
    }
  }

  /** Returns the index of the first element that equals the one at {@code index}, or -1. */
  private int earlier(int index) {
    if (!suspects.get(index)) {
      return -1;
    }
    Object element = elements.get(index);
    Object fingerprint = Fingerprint.of(element, catalog);
    int head = latest.getOrDefault(fingerprint, -1);
    for (int other = head; other >= 0; other = previous[other]) {
      if (Equal.holds(elements.get(other), element, catalog)) {
        return other;
      }
    }
    previous[index] = head;
    latest.put(fingerprint, index);
    return -1;
  }
}
