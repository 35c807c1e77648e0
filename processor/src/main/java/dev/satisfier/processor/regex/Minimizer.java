package dev.satisfier.processor.regex;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Shrinks an automaton: drops the states that cannot accept, and merges equal states and columns.
 */
final class Minimizer {
  private Minimizer() {}

  static Dfa minimize(Dfa dfa) {
    BitSet live = live(dfa);
    if (!live.get(0)) {
      return new Dfa(List.of(CharSet.ALL), List.of(new int[] {Dfa.REJECT}), new BitSet());
    }
    int[] groups = groups(dfa, live);
    List<int[]> rows = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int state = 0; state < groups.length; state++) {
      if (groups[state] == rows.size()) {
        accepting.set(rows.size(), dfa.accepting().get(state));
        rows.add(regroup(dfa.rows().get(state), groups, 0));
      }
    }
    return mergeColumns(new Dfa(dfa.columns(), rows, accepting));
  }

  private static BitSet live(Dfa dfa) {
    List<List<Integer>> sources = new ArrayList<>();
    dfa.rows().forEach(row -> sources.add(new ArrayList<>()));
    for (int state = 0; state < dfa.rows().size(); state++) {
      for (int next : dfa.rows().get(state)) {
        if (next != Dfa.REJECT) {
          sources.get(next).add(state);
        }
      }
    }
    BitSet live = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(dfa.accepting().stream().boxed().toList());
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (!live.get(state)) {
        live.set(state);
        pending.addAll(sources.get(state));
      }
    }
    return live;
  }

  /**
   * Numbers the groups of equivalent states in order of appearance, by Moore's refinement. When
   * that takes too long each state is its own group, which is larger but as correct.
   */
  private static int[] groups(Dfa dfa, BitSet live) {
    WorkBudget budget = new WorkBudget();
    int[] groups = new int[dfa.rows().size()];
    Arrays.setAll(groups, state -> live.get(state) ? 0 : Dfa.REJECT);
    while (true) {
      boolean exhausted = !budget.trySpend((long) groups.length * (dfa.columns().size() + 8));
      Map<IntBuffer, Integer> numbers = new HashMap<>();
      int[] finer = groups.clone();
      for (int state = live.nextSetBit(0); state >= 0; state = live.nextSetBit(state + 1)) {
        int[] key = regroup(dfa.rows().get(state), groups, 1);
        key[key.length - 1] =
            2 * (exhausted ? state : groups[state]) + (dfa.accepting().get(state) ? 1 : 0);
        numbers.putIfAbsent(IntBuffer.wrap(key), numbers.size());
        finer[state] = Objects.requireNonNull(numbers.get(IntBuffer.wrap(key)));
      }
      if (exhausted || Arrays.equals(finer, groups)) {
        return finer;
      }
      groups = finer;
    }
  }

  private static int[] regroup(int[] row, int[] groups, int spare) {
    int[] result = new int[row.length + spare];
    for (int column = 0; column < row.length; column++) {
      result[column] = row[column] == Dfa.REJECT ? Dfa.REJECT : groups[row[column]];
    }
    return result;
  }

  private static Dfa mergeColumns(Dfa dfa) {
    Map<IntBuffer, CharSet> merged = new LinkedHashMap<>();
    for (int i = 0; i < dfa.columns().size(); i++) {
      int column = i;
      int[] models = dfa.rows().stream().mapToInt(row -> row[column]).toArray();
      merged.merge(IntBuffer.wrap(models), dfa.columns().get(column), CharSet::union);
    }
    List<int[]> rows =
        IntStream.range(0, dfa.rows().size())
            .mapToObj(state -> merged.keySet().stream().mapToInt(to -> to.get(state)).toArray())
            .toList();
    return new Dfa(List.copyOf(merged.values()), rows, dfa.accepting());
  }
}
