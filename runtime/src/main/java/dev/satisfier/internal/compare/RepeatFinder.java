package dev.satisfier.internal.compare;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Sequences;
import dev.satisfier.internal.value.TypeCatalog;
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
public final class RepeatFinder {
  private final Collection<?> collection;
  private final TypeCatalog catalog;
  private final TypeCatalog fallback;

  private RepeatFinder(Collection<?> collection, TypeCatalog catalog, TypeCatalog fallback) {
    this.collection = collection;
    this.catalog = catalog;
    this.fallback = fallback;
  }

  /** Compares the records that are known by their components. */
  public static RepeatFinder byComponent(Collection<?> elements, TypeCatalog known) {
    return new RepeatFinder(elements, known, known);
  }

  /** Compares records as their {@code equals} does, and by component only if that never ends. */
  public static RepeatFinder byEquals(Collection<?> elements, TypeCatalog known) {
    return new RepeatFinder(elements, known.byEquals(), known);
  }

  public boolean hasNoRepeats() {
    if (collection.size() < 2) {
      return true;
    }
    Search search = search(1);
    return search.repeats.isEmpty() && search.overflowedAt < 0;
  }

  public void explain(FaultLog log) {
    int mark = log.mark();
    if (collection.size() >= 2) {
      Search search = search(FaultLog.MAX_FAULTS + 1);
      log.open();
      for (Repeat repeat : search.repeats) {
        log.at(repeat.index())
            .fail(Reason.of("unique.repeat", repeat.first()), search.elements.get(repeat.index()));
      }
      if (search.overflowedAt >= 0) {
        log.at(search.overflowedAt).fail(Reason.TOO_DEEP, search.elements.get(search.overflowedAt));
      }
      log.close();
    }
    if (log.isCleanSince(mark)) {
      log.pass(Reason.of("unique"), collection);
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

    private final TypeCatalog catalog;
    private final Map<@Nullable Object, Integer> latest = new HashMap<>();

    // For each first occurrence, the one before it with the same fingerprint, or -1.
    private final int[] previous;

    Search(List<?> elements, TypeCatalog catalog) {
      this.elements = elements;
      this.catalog = catalog;
      this.previous = new int[elements.size()];
    }

    Search run(int limit) {
      BitSet candidates = RepeatCandidates.among(elements, catalog);
      for (int i = candidates.nextSetBit(0);
          i >= 0 && repeats.size() < limit;
          i = candidates.nextSetBit(i + 1)) {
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
        if (DeepComparison.areEqual(elements.get(other), element, catalog)) {
          return other;
        }
      }
      previous[index] = head;
      latest.put(fingerprint, index);
      return -1;
    }
  }
}
