package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.RegexNode.Atomic;
import dev.satisfier.processor.regex.RegexNode.Greed;
import dev.satisfier.processor.regex.RegexNode.Look;
import dev.satisfier.processor.regex.RegexNode.Repeat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Guesses whether java.util.regex can take far more than linear time, by looking for loops that can
 * read the same text in more than one way.
 */
final class Backtracking {
  private static final CharSet DOT = NamedClasses.dot(false, false);

  private final BacktrackingGraph positions;
  private final WorkBudget budget;

  /** For each position, those that can be reached from it in one step or more. */
  private final List<BitSet> reach = new ArrayList<>();

  private Backtracking(RegexNode tree, WorkBudget budget) {
    this.budget = budget;
    positions = new BacktrackingGraph(tree, budget);
  }

  static boolean isBad(RegexNode tree) {
    if (!tree.has(node -> node instanceof Repeat repeat && repeat.max() > 1)) {
      return false;
    }
    WorkBudget budget = new WorkBudget();
    try {
      // Look-around stops at its first match, so loops in a row, as in (?=.*a.*a), do little harm.
      return new Backtracking(tree, budget).hasAmbiguity(true)
          || tree.has(
              node ->
                  (node instanceof Look || node instanceof Atomic)
                      && new Backtracking(node.children().get(0), budget).hasAmbiguity(false));
    } catch (Untranslatable tooLarge) {
      return tree.has(outer -> isLoop(outer) && outer.children().get(0).has(Backtracking::isLoop));
    }
  }

  private static boolean isLoop(RegexNode node) {
    return node instanceof Repeat repeat
        && repeat.max() == RegexNode.UNBOUNDED
        && repeat.greed() != Greed.POSSESSIVE;
  }

  private boolean hasAmbiguity(boolean inRows) {
    for (int position = 0; position < positions.size(); position++) {
      reach.add(reachFrom(position));
    }
    int[] looped = IntStream.range(0, reach.size()).filter(p -> reach.get(p).get(p)).toArray();
    if (Arrays.stream(looped).anyMatch(this::returnsInTwoWays)) {
      return true;
    }
    return inRows
        && Arrays.stream(looped)
            .anyMatch(p -> Arrays.stream(looped).anyMatch(q -> shareText(p, q)));
  }

  private BitSet reachFrom(int start) {
    BitSet seen = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(positions.next(start));
    while (!pending.isEmpty()) {
      budget.spend(1);
      int position = pending.pop();
      if (!seen.get(position)) {
        seen.set(position);
        pending.addAll(positions.next(position));
      }
    }
    return seen;
  }

  /** Exponential: two paths part at {@code p} and, on the same text, meet again within its loop. */
  private boolean returnsInTwoWays(int p) {
    List<Integer> ways = toward(p, p);
    List<List<Integer>> starts = new ArrayList<>();
    for (int i = 0; i < ways.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (overlap(ways.get(i), ways.get(j))) {
          starts.add(List.of(ways.get(i), ways.get(j)));
        }
      }
    }
    return walk(starts, List.of(p, p), at -> at.get(0).equals(at.get(1)));
  }

  /** Polynomial: one text leads around {@code p}, from there to {@code q}, and around {@code q}. */
  private boolean shareText(int p, int q) {
    budget.spend(1);
    // A closing .* takes whatever is left, so the matcher seldom comes back from it.
    boolean takesTheRest =
        positions.isLast(q) && positions.set(q).union(DOT).equals(positions.set(q));
    if (takesTheRest || !reach.get(p).get(q) || reach.get(q).get(p) || !overlap(p, q)) {
      return false;
    }
    List<Integer> goal = List.of(p, q, q);
    return walk(List.of(List.of(p, p, q)), goal, goal::equals);
  }

  /** Moves several paths over the same text, each toward its goal, until they have arrived. */
  private boolean walk(
      List<List<Integer>> starts, List<Integer> goals, Predicate<List<Integer>> arrived) {
    Set<List<Integer>> seen = new HashSet<>(starts);
    Deque<List<Integer>> pending = new ArrayDeque<>(starts);
    while (!pending.isEmpty()) {
      List<Integer> at = pending.pop();
      if (arrived.test(at)) {
        return true;
      }
      List<List<Integer>> moves = List.of(List.of());
      for (int path = 0; path < at.size(); path++) {
        moves = extend(moves, toward(at.get(path), goals.get(path)));
      }
      moves.stream().filter(seen::add).forEach(pending::add);
    }
    return false;
  }

  private List<List<Integer>> extend(List<List<Integer>> moves, List<Integer> options) {
    List<List<Integer>> longer = new ArrayList<>();
    for (List<Integer> move : moves) {
      for (int option : options) {
        if (move.stream().allMatch(other -> overlap(other, option))) {
          longer.add(Stream.concat(move.stream(), Stream.of(option)).toList());
        }
      }
    }
    return longer;
  }

  private List<Integer> toward(int from, int goal) {
    budget.spend(positions.next(from).size());
    return positions.next(from).stream().filter(next -> reach.get(next).get(goal)).toList();
  }

  private boolean overlap(int a, int b) {
    budget.spend(10L + positions.set(a).pieces() + positions.set(b).pieces());
    return positions.set(a).overlaps(positions.set(b));
  }
}
