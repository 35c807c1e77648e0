package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.Node.Chars;
import dev.satisfier.processor.regex.Node.Greed;
import dev.satisfier.processor.regex.Node.Repeat;
import dev.satisfier.processor.regex.Node.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Between {@code min} and {@code max} code points of one set. Simple patterns are lists of runs.
 */
record Run(CharSet set, int min, int max, boolean possessive) {
  // A run takes at most about 60 bytes of bytecode and a term 30, so this stays under 8,000.
  private static final int MAX_RUNS = 48;
  private static final int MAX_TERMS = 160;

  /** Beyond this many comparisons a character, a table is faster. */
  private static final int MAX_TERMS_PER_SET = 16;

  /** Returns the runs of a simplified tree, or null when it is not a short list of them. */
  static @Nullable List<Run> flatten(Node tree) {
    List<Run> runs = new ArrayList<>();
    if (Lengths.of(tree).min() == Node.UNBOUNDED || !append(tree, runs)) {
      return null;
    }
    int[] terms = runs.stream().mapToInt(run -> Conditions.terms(run.set)).toArray();
    return Arrays.stream(terms).allMatch(count -> count <= MAX_TERMS_PER_SET)
            && Arrays.stream(terms).sum() <= MAX_TERMS
        ? runs
        : null;
  }

  private static boolean append(Node node, List<Run> runs) {
    if (node instanceof Chars chars) {
      return append(new Run(chars.set(), 1, 1, false), runs);
    }
    if (node instanceof Repeat repeat) {
      if (repeat.body() instanceof Chars chars) {
        boolean possessive = repeat.greed() == Greed.POSSESSIVE;
        return append(new Run(chars.set(), repeat.min(), repeat.max(), possessive), runs);
      }
      List<Run> once = new ArrayList<>();
      if (repeat.min() != repeat.max() || repeat.min() > MAX_RUNS || !append(repeat.body(), once)) {
        return false;
      }
      return Collections.nCopies(repeat.min(), once).stream()
          .flatMap(List::stream)
          .allMatch(run -> append(run, runs));
    }
    return node instanceof Sequence
        && node.children().stream().allMatch(part -> append(part, runs));
  }

  private static boolean append(Run run, List<Run> runs) {
    if (run.max == 0) {
      return true;
    }
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.set.equals(run.set) && !last.possessive && !run.possessive) {
      runs.set(
          runs.size() - 1, new Run(run.set, sum(last.min, run.min), sum(last.max, run.max), false));
    } else {
      runs.add(run);
    }
    return runs.size() <= MAX_RUNS;
  }

  static int sum(int a, int b) {
    return (int) Math.min((long) a + b, Node.UNBOUNDED);
  }

  boolean isFixed() {
    return min == max;
  }

  boolean takesAnyText() {
    return min == 0 && max == Node.UNBOUNDED && set.equals(CharSet.ALL);
  }

  /** Returns whether testing and counting {@code char}s gives the same verdict as code points. */
  boolean readsChars() {
    return set.isNarrow() || (min <= 1 && max == Node.UNBOUNDED && set.holdsAllWide());
  }
}
