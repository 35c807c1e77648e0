package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.RegexNode.BackReference;
import dev.satisfier.processor.regex.RegexNode.Chars;
import dev.satisfier.processor.regex.RegexNode.Choice;
import dev.satisfier.processor.regex.RegexNode.LineBreak;
import dev.satisfier.processor.regex.RegexNode.Look;
import dev.satisfier.processor.regex.RegexNode.Repeat;

/** Bounds, in code points, on the text that a node takes. */
record LengthBounds(int min, int max) {
  static LengthBounds of(RegexNode node) {
    if (node instanceof Chars) {
      return new LengthBounds(1, 1);
    }
    if (node instanceof LineBreak) {
      return new LengthBounds(1, 2);
    }
    if (node instanceof BackReference) {
      return new LengthBounds(0, RegexNode.UNBOUNDED);
    }
    if (node instanceof Repeat repeat) {
      LengthBounds body = of(repeat.body());
      return clamped((long) body.min * repeat.min(), (long) body.max * repeat.max());
    }
    if (node instanceof Choice) {
      return node.children().stream()
          .map(LengthBounds::of)
          .reduce((a, b) -> new LengthBounds(Math.min(a.min, b.min), Math.max(a.max, b.max)))
          .orElseThrow();
    }
    LengthBounds sum = new LengthBounds(0, 0);
    if (!(node instanceof Look)) {
      for (RegexNode child : node.children()) {
        LengthBounds part = of(child);
        sum = clamped((long) sum.min + part.min, (long) sum.max + part.max);
      }
    }
    return sum;
  }

  private static LengthBounds clamped(long min, long max) {
    return new LengthBounds(
        (int) Math.min(min, RegexNode.UNBOUNDED), (int) Math.min(max, RegexNode.UNBOUNDED));
  }
}
