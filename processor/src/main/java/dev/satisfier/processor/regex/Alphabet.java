package dev.satisfier.processor.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Sorts all code points into columns, such that none of some sets tells a column's members apart.
 */
final class Alphabet {
  private final List<CharSet> columns = new ArrayList<>(List.of(CharSet.ALL));
  private final Map<CharSet, BitSet> columnsBySet = new HashMap<>();

  Alphabet(Set<CharSet> sets, WorkBudget budget) {
    for (CharSet set : sets) {
      CharSet others = set.complement();
      for (int i = columns.size() - 1; i >= 0; i--) {
        CharSet column = columns.get(i);
        budget.spend(2L * (column.pieces() + set.pieces()));
        CharSet shared = column.intersection(set);
        if (!shared.isEmpty() && !shared.equals(column)) {
          columns.set(i, column.intersection(others));
          columns.add(shared);
        }
      }
    }
    for (CharSet set : sets) {
      BitSet held = new BitSet();
      for (int i = 0; i < columns.size(); i++) {
        budget.spend(columns.get(i).pieces() + set.pieces());
        held.set(i, columns.get(i).overlaps(set));
      }
      columnsBySet.put(set, held);
    }
  }

  List<CharSet> columns() {
    return columns;
  }

  /** Returns the columns that make up one of the sets. */
  BitSet columnsOf(CharSet set) {
    return Objects.requireNonNull(columnsBySet.get(set));
  }
}
