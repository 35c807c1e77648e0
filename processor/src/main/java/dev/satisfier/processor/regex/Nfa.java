package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.RegexNode.Chars;
import dev.satisfier.processor.regex.RegexNode.Choice;
import dev.satisfier.processor.regex.RegexNode.Greed;
import dev.satisfier.processor.regex.RegexNode.NotBefore;
import dev.satisfier.processor.regex.RegexNode.Repeat;
import dev.satisfier.processor.regex.RegexNode.Sequence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A simplified tree as a graph of steps, with each count written out. */
final class Nfa {
  static final int ACCEPT = 0;
  private static final int MAX_STEPS = 50_000;

  /**
   * Goes on to each of {@code next}: after taking a code point if the test is {@link Chars}, if the
   * position suits any other test, and freely if there is none.
   */
  record Step(@Nullable RegexNode test, List<Integer> next) {}

  private final List<Step> steps = new ArrayList<>();
  private final WorkBudget budget;
  private final int start;

  Nfa(RegexNode tree, WorkBudget budget) {
    this.budget = budget;
    steps.add(new Step(null, List.of()));
    start = build(tree, ACCEPT);
  }

  int start() {
    return start;
  }

  List<Step> steps() {
    return steps;
  }

  /** Returns the step from which {@code node} leads to {@code next}. */
  private int build(RegexNode node, int next) {
    budget.spend(1);
    if (node instanceof Sequence) {
      int first = next;
      for (int i = node.children().size() - 1; i >= 0; i--) {
        first = build(node.children().get(i), first);
      }
      return first;
    }
    if (node instanceof Choice) {
      return add(null, node.children().stream().map(option -> build(option, next)).toList());
    }
    return node instanceof Repeat repeat ? repeat(repeat, next) : add(node, List.of(next));
  }

  private int repeat(Repeat repeat, int next) {
    // A possessive run stops short of its maximum only where it cannot go on.
    int early =
        repeat.greed() == Greed.POSSESSIVE && repeat.body() instanceof Chars chars
            ? add(new NotBefore(chars.set()), List.of(next))
            : next;
    int first = next;
    int required = repeat.min();
    if (repeat.max() == RegexNode.UNBOUNDED) {
      int fork = add(null, List.of());
      int round = build(repeat.body(), fork);
      steps.set(fork, new Step(null, List.of(round, early)));
      first = required == 0 ? fork : round;
      required--;
    } else {
      for (int i = repeat.min(); i < repeat.max(); i++) {
        first = add(null, List.of(build(repeat.body(), first), early));
      }
    }
    for (int i = 0; i < required; i++) {
      first = build(repeat.body(), first);
    }
    return first;
  }

  private int add(@Nullable RegexNode test, List<Integer> next) {
    if (steps.size() == MAX_STEPS) {
      throw Untranslatable.tooLarge();
    }
    steps.add(new Step(test, next));
    return steps.size() - 1;
  }
}
