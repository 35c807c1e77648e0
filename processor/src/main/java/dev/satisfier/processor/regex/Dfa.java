package dev.satisfier.processor.regex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A deterministic automaton over code points, which starts in state 0.
 *
 * @param columns disjoint sets that together hold every code point
 * @param rows for each state, the next state or {@link #REJECT} by column
 */
public record Dfa(List<CharSet> columns, List<int[]> rows, BitSet accepting) {
  static final int REJECT = -1;

  boolean acceptsNothing() {
    return accepting.isEmpty();
  }

  boolean acceptsEverything() {
    return accepting.cardinality() == rows.size()
        && rows.stream().flatMapToInt(Arrays::stream).noneMatch(next -> next == REJECT);
  }

  /** Returns whether it can read {@code char}s, as it rejects all that involves a surrogate. */
  public boolean readsChars() {
    return IntStream.range(0, columns.size())
        .filter(column -> !columns.get(column).isNarrow())
        .allMatch(column -> rows.stream().allMatch(row -> row[column] == REJECT));
  }

  /** Returns the code points that lead from {@code state} to each of the next states. */
  public Map<Integer, CharSet> edges(int state) {
    Map<Integer, CharSet> edges = new LinkedHashMap<>();
    int[] row = rows.get(state);
    for (int column = 0; column < row.length; column++) {
      if (row[column] != REJECT) {
        edges.merge(row[column], columns.get(column), CharSet::union);
      }
    }
    return edges;
  }
}
