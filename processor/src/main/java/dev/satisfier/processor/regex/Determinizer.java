package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.RegexNode.Anchor;
import dev.satisfier.processor.regex.RegexNode.Chars;
import dev.satisfier.processor.regex.RegexNode.NotBefore;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The subset construction, with java.util.regex's anchors.
 *
 * <p>An anchor looks at the code points on both sides. So a state remembers what kind came last,
 * and its free steps are followed only once the next one is known. {@code $} looks further, to the
 * end of the text, so each thread also carries how much text may still come.
 */
final class Determinizer {
  private static final int MAX_STATES = 10_000;

  /** Stands for a column where the text ends. */
  private static final int NO_COLUMN = -1;

  // How much may still come, from loosest to tightest. A thread is step * LIMITS + limit.
  private static final int ANY_TEXT = 0;
  private static final int AT_MOST_LF = 1;
  private static final int NO_TEXT = 2;
  private static final int LIMITS = 3;

  /** What lies on one side of a position. */
  private enum Side {
    EDGE,
    CR,
    LF,
    OTHER_TERMINATOR,
    OTHER
  }

  private record State(List<Integer> threads, Side before) {}

  private final List<Nfa.Step> steps;
  private final WorkBudget budget;
  private final Alphabet alphabet;
  private final boolean anchored;
  private final boolean looksAhead;
  private final BitSet[] columnsByStep;
  private final List<Side> sides;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();
  private final int[] lastVisit;
  private int visit;

  private Determinizer(Nfa nfa, WorkBudget budget) {
    this.steps = nfa.steps();
    this.budget = budget;
    anchored = steps.stream().anyMatch(step -> step.test() instanceof Anchor);
    looksAhead = anchored || steps.stream().anyMatch(step -> step.test() instanceof NotBefore);
    Set<CharSet> sets = new LinkedHashSet<>();
    for (Nfa.Step step : steps) {
      budget.spend(setOf(step).pieces());
      sets.add(setOf(step));
    }
    if (anchored) {
      sets.addAll(List.of(CharSet.of('\r'), CharSet.of('\n'), NamedClasses.LINE_TERMINATORS));
    }
    Alphabet sorted = new Alphabet(sets, budget);
    alphabet = sorted;
    columnsByStep =
        steps.stream().map(step -> sorted.columnsOf(setOf(step))).toArray(BitSet[]::new);
    sides = sorted.columns().stream().map(Determinizer::sideOf).toList();
    lastVisit = new int[steps.size() * LIMITS];
  }

  static Dfa determinize(Nfa nfa, WorkBudget budget) {
    return new Determinizer(nfa, budget).explore(nfa.start());
  }

  private static CharSet setOf(Nfa.Step step) {
    if (step.test() instanceof Chars chars) {
      return chars.set();
    }
    return step.test() instanceof NotBefore notBefore ? notBefore.set() : CharSet.NONE;
  }

  private static Side sideOf(CharSet column) {
    if (!column.overlaps(NamedClasses.LINE_TERMINATORS)) {
      return Side.OTHER;
    }
    return column.maskAt('\r') != 0
        ? Side.CR
        : column.maskAt('\n') != 0 ? Side.LF : Side.OTHER_TERMINATOR;
  }

  private Dfa explore(int start) {
    number(List.of(start * LIMITS), Side.EDGE);
    List<int[]> rows = new ArrayList<>();
    BitSet accepting = new BitSet();
    while (rows.size() < states.size()) {
      State state = states.get(rows.size());
      List<Integer> atEnd = follow(state, NO_COLUMN);
      accepting.set(rows.size(), atEnd.stream().anyMatch(thread -> thread / LIMITS == Nfa.ACCEPT));
      int[] row = new int[sides.size()];
      for (int column = 0; column < row.length; column++) {
        row[column] = take(looksAhead ? follow(state, column) : atEnd, column);
      }
      rows.add(row);
    }
    return Minimizer.minimize(new Dfa(alphabet.columns(), rows, accepting));
  }

  /** Returns the state that the threads reach by taking a code point of the column. */
  private int take(List<Integer> threads, int column) {
    budget.spend(threads.size() + 1L);
    Set<Integer> moved = new TreeSet<>();
    for (int thread : threads) {
      if (columnsByStep[thread / LIMITS].get(column)) {
        budget.spend(4);
        moved.add(steps.get(thread / LIMITS).next().get(0) * LIMITS + thread % LIMITS);
      }
    }
    return moved.isEmpty() ? Dfa.REJECT : number(List.copyOf(moved), sides.get(column));
  }

  private int number(List<Integer> threads, Side before) {
    State state = new State(threads, anchored ? before : Side.OTHER);
    Integer known = numbers.putIfAbsent(state, states.size());
    if (known != null) {
      return known;
    }
    if (states.size() == MAX_STATES) {
      throw Untranslatable.tooLarge();
    }
    states.add(state);
    return states.size() - 1;
  }

  /**
   * Follows the steps that take no text, given the column that comes next. Returns the threads that
   * wait for a code point or accept, each limited in what may come after that column.
   */
  private List<Integer> follow(State state, int column) {
    Side after = column == NO_COLUMN ? Side.EDGE : sides.get(column);
    Deque<Integer> pending = new ArrayDeque<>();
    for (int thread : state.threads()) {
      int limit = thread % LIMITS;
      if (limit == ANY_TEXT) {
        pending.push(thread);
      } else if (after == Side.EDGE || (limit == AT_MOST_LF && after == Side.LF)) {
        pending.push(thread - limit + NO_TEXT);
      }
    }
    visit++;
    List<Integer> waiting = new ArrayList<>();
    while (!pending.isEmpty()) {
      budget.spend(1);
      int thread = pending.pop();
      if (lastVisit[thread] == visit) {
        continue;
      }
      lastVisit[thread] = visit;
      int index = thread / LIMITS;
      RegexNode test = steps.get(index).test();
      int limit = thread % LIMITS;
      boolean passes = true;
      if (index == Nfa.ACCEPT || test instanceof Chars) {
        waiting.add(thread);
        passes = false;
      } else if (test instanceof NotBefore) {
        passes = column == NO_COLUMN || !columnsByStep[index].get(column);
      } else if (test instanceof Anchor anchor) {
        passes = holds(anchor, state.before(), after);
        if (anchor == Anchor.LAST_LINE_END || anchor == Anchor.UNIX_LAST_LINE_END) {
          limit = Math.max(limit, after == Side.CR ? AT_MOST_LF : NO_TEXT);
        }
      }
      if (passes) {
        for (int next : steps.get(index).next()) {
          pending.push(next * LIMITS + limit);
        }
      }
    }
    return waiting;
  }

  private static boolean holds(Anchor anchor, Side before, Side after) {
    boolean withinCrLf = before == Side.CR && after == Side.LF;
    return switch (anchor) {
      case TEXT_START -> before == Side.EDGE;
      case TEXT_END -> after == Side.EDGE;
      // No line starts at the end of the text, even of an empty one.
      case LINE_START -> after != Side.EDGE && before != Side.OTHER && !withinCrLf;
      case UNIX_LINE_START -> after != Side.EDGE && (before == Side.EDGE || before == Side.LF);
      case LINE_END, LAST_LINE_END -> after != Side.OTHER && !withinCrLf;
      case UNIX_LINE_END, UNIX_LAST_LINE_END -> after == Side.EDGE || after == Side.LF;
    };
  }
}
