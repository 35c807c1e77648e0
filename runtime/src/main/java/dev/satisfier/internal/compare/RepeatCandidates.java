package dev.satisfier.internal.compare;

import dev.satisfier.internal.value.TypeCatalog;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * Narrows a long list down to the elements that may be repeats, by sorting their hashes. Sorting
 * reads memory in order, whereas a hash table of the whole list would miss the cache for each
 * element.
 */
final class RepeatCandidates {
  private static final int LONG_LIST = 1024;
  private static final int DIGIT_BITS = 8;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private RepeatCandidates() {}

  /** Returns the indexes of the elements that may equal another. */
  static BitSet among(List<?> elements, TypeCatalog catalog) {
    BitSet candidates = new BitSet();
    try {
      if (elements.size() >= LONG_LIST) {
        long[] sorted = sortedByHash(hashesAndIndexes(elements, catalog));
        for (int i = 1; i < sorted.length; i++) {
          if (sorted[i] >> Integer.SIZE == sorted[i - 1] >> Integer.SIZE) {
            candidates.set((int) sorted[i - 1]);
            candidates.set((int) sorted[i]);
          }
        }
        return candidates;
      }
    } catch (StackOverflowError e) {
      // An element's own hashCode recursed too far. The caller will find which.
    }
    candidates.set(0, elements.size());
    return candidates;
  }

  private static long[] hashesAndIndexes(List<?> elements, TypeCatalog catalog) {
    long[] pairs = new long[elements.size()];
    for (int i = 0; i < pairs.length; i++) {
      // Scattering keeps one digit from taking every element, which stalls the counting.
      long hash =
          Objects.hashCode(Fingerprint.inOrder(elements.get(i), catalog)) * 0x9E3779B97F4A7C15L;
      pairs[i] = (hash << Integer.SIZE) | i;
    }
    return pairs;
  }

  /** A radix sort on the upper half, in linear time. */
  private static long[] sortedByHash(long[] pairs) {
    long[] from = pairs;
    long[] to = new long[pairs.length];
    for (int shift = Integer.SIZE; shift < Long.SIZE; shift += DIGIT_BITS) {
      int[] next = new int[DIGITS + 1];
      for (long pair : from) {
        next[digit(pair, shift) + 1]++;
      }
      for (int digit = 1; digit < DIGITS; digit++) {
        next[digit] += next[digit - 1];
      }
      for (long pair : from) {
        to[next[digit(pair, shift)]++] = pair;
      }
      long[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }

  private static int digit(long pair, int shift) {
    return (int) (pair >>> shift) & (DIGITS - 1);
  }
}
