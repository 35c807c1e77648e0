package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.RegexNode.Anchor;
import dev.satisfier.processor.regex.RegexNode.Atomic;
import dev.satisfier.processor.regex.RegexNode.Chars;
import dev.satisfier.processor.regex.RegexNode.Choice;
import dev.satisfier.processor.regex.RegexNode.Greed;
import dev.satisfier.processor.regex.RegexNode.LineBreak;
import dev.satisfier.processor.regex.RegexNode.NotBefore;
import dev.satisfier.processor.regex.RegexNode.Repeat;
import dev.satisfier.processor.regex.RegexNode.Sequence;
import java.util.ArrayList;
import java.util.List;

/**
 * Reduces a tree to sets, anchors, sequences, choices and repeats, of which only a set's may be
 * possessive. What is left means the same to an automaton as to a backtracking matcher.
 */
final class Simplifier {
  private Simplifier() {}

  static RegexNode simplify(RegexNode tree) {
    return trim(trim(reduce(tree), true), false);
  }

  private static RegexNode reduce(RegexNode node) {
    if (node instanceof Sequence) {
      List<RegexNode> parts = new ArrayList<>();
      for (RegexNode child : node.children()) {
        parts.addAll(partsOf(reduce(child)));
      }
      return RegexNode.sequence(parts);
    }
    if (node instanceof Choice) {
      List<RegexNode> options = node.children().stream().map(Simplifier::reduce).toList();
      return options.stream().allMatch(Chars.class::isInstance)
          ? new Chars(CharSet.unionOf(options.stream().map(one -> ((Chars) one).set()).toList()))
          : RegexNode.choice(options);
    }
    if (node instanceof Repeat repeat) {
      return repeat(repeat);
    }
    if (node instanceof Atomic atomic) {
      return atomic(reduce(atomic.body()));
    }
    return node instanceof LineBreak lineBreak ? lineBreak(lineBreak.atomic()) : node;
  }

  private static RegexNode repeat(Repeat repeat) {
    RegexNode body = reduce(repeat.body());
    // java.util.regex leaves a loop after an empty round, even one short of the minimum.
    // That shows only when being empty depends on the position.
    if (repeat.min() > 1
        && LengthBounds.of(body).min() == 0
        && body.has(Simplifier::testsPosition)) {
      throw new Untranslatable("it counts repeats of a group that may match only a position");
    }
    boolean fixed = repeat.min() == repeat.max();
    if (repeat.greed() == Greed.POSSESSIVE
        && !(body instanceof Chars)
        && !(fixed && matchesOneWay(body))) {
      throw new Untranslatable("it has a possessive quantifier on more than one character");
    }
    return new Repeat(body, repeat.min(), repeat.max(), fixed ? Greed.GREEDY : repeat.greed());
  }

  private static boolean testsPosition(RegexNode node) {
    return node instanceof Anchor
        || node instanceof NotBefore
        || (node instanceof Repeat repeat && repeat.greed() == Greed.POSSESSIVE);
  }

  private static RegexNode atomic(RegexNode body) {
    List<RegexNode> parts = new ArrayList<>(partsOf(body));
    int last = parts.size() - 1;
    if (last >= 0
        && parts.get(last) instanceof Repeat repeat
        && repeat.body() instanceof Chars
        && repeat.greed() == Greed.GREEDY
        && repeat.min() < repeat.max()) {
      parts.set(last, new Repeat(repeat.body(), repeat.min(), repeat.max(), Greed.POSSESSIVE));
    }
    RegexNode result = RegexNode.sequence(parts);
    if (!matchesOneWay(result)) {
      throw new Untranslatable("it has an atomic group with choices inside");
    }
    return result;
  }

  private static boolean matchesOneWay(RegexNode tree) {
    return !tree.has(
        node ->
            node instanceof Choice
                || (node instanceof Repeat repeat
                    && repeat.min() < repeat.max()
                    && repeat.greed() != Greed.POSSESSIVE));
  }

  private static RegexNode lineBreak(boolean atomic) {
    CharSet cr = CharSet.of('\r');
    RegexNode lf =
        new Repeat(new Chars(CharSet.of('\n')), 0, 1, atomic ? Greed.POSSESSIVE : Greed.GREEDY);
    return RegexNode.choice(
        List.of(
            RegexNode.sequence(List.of(new Chars(cr), lf)),
            new Chars(NamedClasses.VERTICAL_SPACE.intersection(cr.complement()))));
  }

  /** Drops the anchors at one end that always hold, because the whole text has to match. */
  private static RegexNode trim(RegexNode node, boolean atStart) {
    if (node instanceof Choice) {
      return RegexNode.choice(
          node.children().stream().map(option -> trim(option, atStart)).toList());
    }
    if (node instanceof Sequence && !node.children().isEmpty()) {
      List<RegexNode> parts = new ArrayList<>(node.children());
      int end = atStart ? 0 : parts.size() - 1;
      parts.set(end, trim(parts.get(end), atStart));
      return RegexNode.sequence(parts);
    }
    return node instanceof Anchor anchor
            && (atStart ? anchor == Anchor.TEXT_START : anchor.holdsAtTextEnd())
        ? RegexNode.empty()
        : node;
  }

  private static List<RegexNode> partsOf(RegexNode node) {
    return node instanceof Sequence ? node.children() : List.of(node);
  }
}
