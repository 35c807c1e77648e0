package dev.satisfier.processor.regex;

import java.util.List;
import java.util.function.Predicate;

/** A pattern as a tree, with its flags applied and its plain groups dissolved. */
sealed interface Node {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** Returns the nodes directly below this one. */
  default List<Node> children() {
    return List.of();
  }

  /** Returns whether this node, or any below it, passes {@code test}. */
  default boolean has(Predicate<Node> test) {
    if (test.test(this)) {
      return true;
    }
    for (Node child : children()) {
      if (child.has(test)) {
        return true;
      }
    }
    return false;
  }

  static Node empty() {
    return new Sequence(List.of());
  }

  static Node sequence(List<Node> parts) {
    return parts.size() == 1 ? parts.get(0) : new Sequence(List.copyOf(parts));
  }

  static Node choice(List<Node> options) {
    return options.size() == 1 ? options.get(0) : new Choice(List.copyOf(options));
  }

  /** One code point of a set. */
  record Chars(CharSet set) implements Node {}

  record Sequence(List<Node> children) implements Node {}

  record Choice(List<Node> children) implements Node {}

  record Repeat(Node body, int min, int max, Greed greed) implements Node {
    @Override
    public List<Node> children() {
      return List.of(body);
    }
  }

  enum Greed {
    GREEDY,
    LAZY,
    POSSESSIVE
  }

  /** A test of the position. The UNIX ones know only the line feed as a line terminator. */
  enum Anchor implements Node {
    TEXT_START,
    LINE_START,
    UNIX_LINE_START,
    TEXT_END,
    LINE_END,
    UNIX_LINE_END,
    LAST_LINE_END,
    UNIX_LAST_LINE_END;

    boolean holdsAtTextEnd() {
      return this != TEXT_START && this != LINE_START && this != UNIX_LINE_START;
    }
  }

  /** Holds unless the next code point is in the set. */
  record NotBefore(CharSet set) implements Node {}

  /** {@code \R}. An atomic one never gives back the second half of CR LF. */
  record LineBreak(boolean atomic) implements Node {}

  record Atomic(Node body) implements Node {
    @Override
    public List<Node> children() {
      return List.of(body);
    }
  }

  /** Look-around or a boundary: it takes no text, and is never compiled. */
  record Look(Node body) implements Node {
    @Override
    public List<Node> children() {
      return List.of(body);
    }
  }

  /** Never compiled. The group is no child, as it stands elsewhere in the tree. */
  record BackReference(Node group) implements Node {}
}
