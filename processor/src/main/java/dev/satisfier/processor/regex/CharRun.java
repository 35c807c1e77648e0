package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.RegexNode.Chars;
import dev.satisfier.processor.regex.RegexNode.Greed;
import dev.satisfier.processor.regex.RegexNode.Repeat;
import dev.satisfier.processor.regex.RegexNode.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Between {@code min} and {@code max} code points of one set. Simple patterns are lists of runs.
 */
public record CharRun(CharSet set, int min, int max, boolean possessive) {
  /** The {@code max} of a run without one. */
  public static final int UNBOUNDED = RegexNode.UNBOUNDED;

  // A run takes at most about 60 bytes of bytecode and a term 30, so this stays under 8,000.
  private static final int MAX_RUNS = 48;
  private static final int MAX_TERMS = 160;

  /** Beyond this many comparisons a character, a table is faster. */
  private static final int MAX_TERMS_PER_SET = 16;

  /** Returns the runs of a simplified tree, or null when it is not a short list of them. */
  static @Nullable List<CharRun> flatten(RegexNode tree) {
    List<CharRun> runs = new ArrayList<>();
    if (LengthBounds.of(tree).min() == RegexNode.UNBOUNDED || !append(tree, runs)) {
      return null;
    }
    int[] terms = runs.stream().mapToInt(run -> run.set.terms()).toArray();
    return Arrays.stream(terms).allMatch(count -> count <= MAX_TERMS_PER_SET)
            && Arrays.stream(terms).sum() <= MAX_TERMS
        ? runs
        : null;
  }

  private static boolean append(RegexNode node, List<CharRun> runs) {
    if (node instanceof Chars chars) {
      return append(new CharRun(chars.set(), 1, 1, false), runs);
    }
    if (node instanceof Repeat repeat) {
      if (repeat.body() instanceof Chars chars) {
        boolean possessive = repeat.greed() == Greed.POSSESSIVE;
        return append(new CharRun(chars.set(), repeat.min(), repeat.max(), possessive), runs);
      }
      List<CharRun> once = new ArrayList<>();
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

  private static boolean append(CharRun run, List<CharRun> runs) {
    if (run.max == 0) {
      return true;
    }
    CharRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.set.equals(run.set) && !last.possessive && !run.possessive) {
      runs.set(
          runs.size() - 1,
          new CharRun(run.set, sum(last.min, run.min), sum(last.max, run.max), false));
    } else {
      runs.add(run);
    }
    return runs.size() <= MAX_RUNS;
  }

  public static int sum(int a, int b) {
    return (int) Math.min((long) a + b, RegexNode.UNBOUNDED);
  }

  public boolean isFixed() {
    return min == max;
  }

  boolean takesAnyText() {
    return min == 0 && max == RegexNode.UNBOUNDED && set.equals(CharSet.ALL);
  }

  /** Returns whether testing and counting {@code char}s gives the same verdict as code points. */
  public boolean readsChars() {
    return set.isNarrow() || (min <= 1 && max == RegexNode.UNBOUNDED && set.holdsAllWide());
  }
}
