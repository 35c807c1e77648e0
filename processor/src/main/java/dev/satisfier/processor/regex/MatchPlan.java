package dev.satisfier.processor.regex;

import java.util.List;
import java.util.stream.IntStream;

/** How a pattern is matched, from the cheapest way to the most general. */
public sealed interface MatchPlan
    permits MatchPlan.Constant,
        MatchPlan.Offsets,
        MatchPlan.Scan,
        MatchPlan.Switch,
        TransitionTable {
  /** For a pattern that matches every text, or none. */
  record Constant(boolean verdict) implements MatchPlan {}

  /** Runs whose places follow from the length of the text, because at most one of them varies. */
  record Offsets(List<CharRun> runs) implements MatchPlan {
    static boolean fits(List<CharRun> runs) {
      return runs.stream().filter(run -> !run.isFixed()).count() <= 1
          && runs.stream().allMatch(run -> run.readsChars() && !run.possessive());
    }
  }

  /** Runs that are taken from left to right, because none has to give a character back. */
  record Scan(List<CharRun> runs) implements MatchPlan {
    static boolean fits(List<CharRun> runs) {
      CharSet following = CharSet.NONE;
      for (int i = runs.size() - 1; i >= 0; i--) {
        CharRun run = runs.get(i);
        if (!run.isFixed() && !run.possessive() && run.set().overlaps(following)) {
          return false;
        }
        following = run.min() == 0 ? following.union(run.set()) : run.set();
      }
      return true;
    }
  }

  /** An automaton that is small enough for a {@code switch}. */
  record Switch(Dfa dfa) implements MatchPlan {
    private static final int MAX_STATES = 12;
    private static final int MAX_TERMS = 40;

    static boolean fits(Dfa dfa) {
      return dfa.rows().size() <= MAX_STATES
          && IntStream.range(0, dfa.rows().size())
                  .flatMap(state -> dfa.edges(state).values().stream().mapToInt(CharSet::terms))
                  .sum()
              <= MAX_TERMS;
    }
  }
}
