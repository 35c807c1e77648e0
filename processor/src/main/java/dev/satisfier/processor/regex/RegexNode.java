package dev.satisfier.processor.regex;

import java.util.List;
import java.util.function.Predicate;

/** A pattern as a tree, with its flags applied and its plain groups dissolved. */
sealed interface RegexNode {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** Returns the nodes directly below this one. */
  default List<RegexNode> children() {
    return List.of();
  }

  /** Returns whether this node, or any below it, passes {@code test}. */
  default boolean has(Predicate<RegexNode> test) {
    if (test.test(this)) {
      return true;
    }
    for (RegexNode child : children()) {
      if (child.has(test)) {
        return true;
      }
    }
    return false;
  }

  static RegexNode empty() {
    return new Sequence(List.of());
  }

  static RegexNode sequence(List<RegexNode> parts) {
    return parts.size() == 1 ? parts.get(0) : new Sequence(List.copyOf(parts));
  }

  static RegexNode choice(List<RegexNode> options) {
    return options.size() == 1 ? options.get(0) : new Choice(List.copyOf(options));
  }

  /** One code point of a set. */
  record Chars(CharSet set) implements RegexNode {}

  record Sequence(List<RegexNode> children) implements RegexNode {}

  record Choice(List<RegexNode> children) implements RegexNode {}

  record Repeat(RegexNode body, int min, int max, Greed greed) implements RegexNode {
    @Override
    public List<RegexNode> children() {
      return List.of(body);
    }
  }

  enum Greed {
    GREEDY,
    LAZY,
    POSSESSIVE
  }

  /** A test of the position. The UNIX ones know only the line feed as a line terminator. */
  enum Anchor implements RegexNode {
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
  record NotBefore(CharSet set) implements RegexNode {}

  /** {@code \R}. An atomic one never gives back the second half of CR LF. */
  record LineBreak(boolean atomic) implements RegexNode {}

  record Atomic(RegexNode body) implements RegexNode {
    @Override
    public List<RegexNode> children() {
      return List.of(body);
    }
  }

  /** Look-around or a boundary: it takes no text, and is never compiled. */
  record Look(RegexNode body) implements RegexNode {
    @Override
    public List<RegexNode> children() {
      return List.of(body);
    }
  }

  /** Never compiled. The group is no child, as it stands elsewhere in the tree. */
  record BackReference(RegexNode group) implements RegexNode {}
}
