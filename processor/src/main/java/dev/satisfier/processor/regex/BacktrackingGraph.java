package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.RegexNode.Atomic;
import dev.satisfier.processor.regex.RegexNode.BackReference;
import dev.satisfier.processor.regex.RegexNode.Chars;
import dev.satisfier.processor.regex.RegexNode.Choice;
import dev.satisfier.processor.regex.RegexNode.Greed;
import dev.satisfier.processor.regex.RegexNode.LineBreak;
import dev.satisfier.processor.regex.RegexNode.Repeat;
import dev.satisfier.processor.regex.RegexNode.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The paths that a backtracking matcher can take, as a graph with a position for each set in the
 * pattern. It is a sketch: long counts are cut short, and anchors always hold.
 */
final class BacktrackingGraph {
  private static final int MAX_POSITIONS = 4_000;
  private static final int MAX_DEPTH = 400;
  private static final int MAX_COPIES = 4;

  /** A group with more optional rounds than this is as costly as a loop. */
  private static final int MANY_ROUNDS = 16;

  /** Where a part of the pattern can begin and end. */
  private record Part(List<Integer> first, List<Integer> last, boolean optional) {
    static final Part EMPTY = new Part(List.of(), List.of(), true);

    Part orEmpty() {
      return new Part(first, last, true);
    }
  }

  private final List<CharSet> sets = new ArrayList<>();
  private final List<List<Integer>> next = new ArrayList<>();
  private final Set<Integer> last;
  private final WorkBudget budget;
  private int depth;

  BacktrackingGraph(RegexNode tree, WorkBudget budget) {
    this.budget = budget;
    last = Set.copyOf(build(tree, false).last());
  }

  int size() {
    return sets.size();
  }

  CharSet set(int position) {
    return sets.get(position);
  }

  /** Returns the positions that may follow, each once for every way to get there. */
  List<Integer> next(int position) {
    return next.get(position);
  }

  boolean isLast(int position) {
    return last.contains(position);
  }

  /** Where the matcher is {@code committed}, it never tries a repeat at another length. */
  private Part build(RegexNode node, boolean committed) {
    budget.spend(1);
    // Back-references can chain deeper than the pattern nests.
    if (++depth > MAX_DEPTH || sets.size() > MAX_POSITIONS) {
      throw Untranslatable.tooLarge();
    }
    Part part = Part.EMPTY;
    if (node instanceof Chars chars) {
      part = position(chars.set());
    } else if (node instanceof LineBreak) {
      part = position(NamedClasses.VERTICAL_SPACE);
    } else if (node instanceof Repeat repeat) {
      part = repeat(repeat, committed || repeat.greed() == Greed.POSSESSIVE);
    } else if (node instanceof Atomic atomic) {
      part = build(atomic.body(), true);
    } else if (node instanceof BackReference reference) {
      part = build(reference.group(), true);
    } else if (node instanceof Choice) {
      part = new Part(List.of(), List.of(), false);
      for (RegexNode option : node.children()) {
        Part one = build(option, committed);
        part =
            new Part(
                join(part.first, one.first),
                join(part.last, one.last),
                part.optional || one.optional);
      }
    } else if (node instanceof Sequence) {
      for (RegexNode child : node.children()) {
        part = then(part, build(child, committed));
      }
    }
    depth--;
    return part;
  }

  private Part position(CharSet set) {
    sets.add(set);
    next.add(new ArrayList<>());
    List<Integer> only = List.of(sets.size() - 1);
    return new Part(only, only, false);
  }

  private Part repeat(Repeat repeat, boolean committed) {
    int spare = repeat.max() - repeat.min();
    boolean loops =
        repeat.max() == RegexNode.UNBOUNDED
            || (spare > MANY_ROUNDS && !(repeat.body() instanceof Chars));
    if (committed || loops) {
      Part body = build(repeat.body(), committed);
      if (!committed) {
        link(body, body);
      }
      return repeat.min() == 0 ? body.orEmpty() : body;
    }
    Part part = Part.EMPTY;
    for (int i = 0; i < Math.min(spare, MAX_COPIES); i++) {
      part = then(build(repeat.body(), false), part).orEmpty();
    }
    for (int i = 0; i < Math.min(repeat.min(), MAX_COPIES); i++) {
      part = then(build(repeat.body(), false), part);
    }
    return part;
  }

  private Part then(Part a, Part b) {
    link(a, b);
    return new Part(
        a.optional ? join(a.first, b.first) : a.first,
        b.optional ? join(a.last, b.last) : b.last,
        a.optional && b.optional);
  }

  private void link(Part from, Part to) {
    budget.spend(4L * from.last.size() * to.first.size());
    from.last.forEach(position -> next.get(position).addAll(to.first));
  }

  private List<Integer> join(List<Integer> a, List<Integer> b) {
    budget.spend(a.size() / 4 + b.size() / 4);
    List<Integer> both = new ArrayList<>(a);
    both.addAll(b);
    return both;
  }
}
