package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.Node.BackReference;
import dev.satisfier.processor.regex.Node.Chars;
import dev.satisfier.processor.regex.Node.Choice;
import dev.satisfier.processor.regex.Node.LineBreak;
import dev.satisfier.processor.regex.Node.Look;
import dev.satisfier.processor.regex.Node.Repeat;

/** Bounds, in code points, on the text that a node takes. */
record Lengths(int min, int max) {
  static Lengths of(Node node) {
    if (node instanceof Chars) {
      return new Lengths(1, 1);
    }
    if (node instanceof LineBreak) {
      return new Lengths(1, 2);
    }
    if (node instanceof BackReference) {
      return new Lengths(0, Node.UNBOUNDED);
    }
    if (node instanceof Repeat repeat) {
      Lengths body = of(repeat.body());
      return clamped((long) body.min * repeat.min(), (long) body.max * repeat.max());
    }
    if (node instanceof Choice) {
      return node.children().stream()
          .map(Lengths::of)
          .reduce((a, b) -> new Lengths(Math.min(a.min, b.min), Math.max(a.max, b.max)))
          .orElseThrow();
    }
    Lengths sum = new Lengths(0, 0);
    if (!(node instanceof Look)) {
      for (Node child : node.children()) {
        Lengths part = of(child);
        sum = clamped((long) sum.min + part.min, (long) sum.max + part.max);
      }
    }
    return sum;
  }

  private static Lengths clamped(long min, long max) {
    return new Lengths((int) Math.min(min, Node.UNBOUNDED), (int) Math.min(max, Node.UNBOUNDED));
  }
}
