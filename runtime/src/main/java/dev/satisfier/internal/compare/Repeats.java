package dev.satisfier.internal.compare;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Trail;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements that equal an earlier one: the rule behind {@code @Unique} and {@code
 * unique()}.
 */
public final class Repeats {
  private final Collection<?> collection;
  private final Catalog catalog;
  private final Catalog fallback;

  private Repeats(Collection<?> collection, Catalog catalog, Catalog fallback) {
    this.collection = collection;
    this.catalog = catalog;
    this.fallback = fallback;
  }

  /** Compares the records that are known by their components. */
  public static Repeats byComponent(Collection<?> elements, Catalog known) {
    return new Repeats(elements, known, known);
  }

  /** Compares records as their {@code equals} does, and by component only if that never ends. */
  public static Repeats byEquals(Collection<?> elements, Catalog known) {
    return new Repeats(elements, known.byEquals(), known);
  }

  public boolean areAbsent() {
    if (collection.size() < 2) {
      return true;
    }
    Search search = search(1);
    return search.repeats.isEmpty() && search.overflowedAt < 0;
  }

  public void explain(Trail trail) {
    int mark = trail.mark();
    if (collection.size() >= 2) {
      Search search = search(Trail.MAX_FAULTS + 1);
      trail.open();
      for (Repeat repeat : search.repeats) {
        trail
            .at(repeat.index())
            .fail(Reason.of("unique.repeat", repeat.first()), search.elements.get(repeat.index()));
      }
      if (search.overflowedAt >= 0) {
        trail
            .at(search.overflowedAt)
            .fail(Reason.TOO_DEEP, search.elements.get(search.overflowedAt));
      }
      trail.close();
    }
    if (trail.isCleanSince(mark)) {
      trail.pass(Reason.of("unique"), collection);
    }
  }

  private Search search(int limit) {
    List<?> elements = Sequences.indexed(collection);
    Search search = new Search(elements, catalog).run(limit);
    return search.overflowedAt < 0 || catalog.equals(fallback)
        ? search
        : new Search(elements, fallback).run(limit);
  }

  private record Repeat(int index, int first) {}

  /** One pass over the elements. */
  private static final class Search {
    final List<?> elements;
    final List<Repeat> repeats = new ArrayList<>();

    /** The index of the element whose own {@code hashCode} recursed too far, or -1. */
    int overflowedAt = -1;

    private final Catalog catalog;
    private final Map<@Nullable Object, Integer> latest = new HashMap<>();

    // For each first occurrence, the one before it with the same fingerprint, or -1.
    private final int[] previous;

    Search(List<?> elements, Catalog catalog) {
      this.elements = elements;
      this.catalog = catalog;
      this.previous = new int[elements.size()];
    }

    Search run(int limit) {
      BitSet suspects = Suspects.among(elements, catalog);
      for (int i = suspects.nextSetBit(0);
          i >= 0 && repeats.size() < limit;
          i = suspects.nextSetBit(i + 1)) {
        try {
          int first = earlier(i);
          if (first >= 0) {
            repeats.add(new Repeat(i, first));
          }
        } catch (StackOverflowError e) {
          overflowedAt = i;
          break;
        }
      }
      return this;
    }

    /** Returns the index of the first element that equals the one at {@code index}, or -1. */
    private int earlier(int index) {
      Object element = elements.get(index);
      Object fingerprint = Fingerprint.inOrder(element, catalog);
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
}
