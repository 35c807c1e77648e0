package dev.satisfier.processor.regex;

import dev.satisfier.processor.regex.RegexNode.Anchor;
import dev.satisfier.processor.regex.RegexNode.Atomic;
import dev.satisfier.processor.regex.RegexNode.BackReference;
import dev.satisfier.processor.regex.RegexNode.Chars;
import dev.satisfier.processor.regex.RegexNode.Choice;
import dev.satisfier.processor.regex.RegexNode.Greed;
import dev.satisfier.processor.regex.RegexNode.LineBreak;
import dev.satisfier.processor.regex.RegexNode.Look;
import dev.satisfier.processor.regex.RegexNode.Repeat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the structure of a pattern that java.util.regex has accepted, as it reads it. */
final class RegexParser {
  private final PatternCursor source;
  private final CharParser chars;
  private final List<RegexNode> groups = new ArrayList<>();
  private final Map<String, RegexNode> namedGroups = new HashMap<>();

  RegexParser(PatternCursor source) {
    this.source = source;
    this.chars = new CharParser(source);
  }

  RegexNode parse() {
    RegexNode tree = choice();
    if (source.peek() != PatternCursor.END) {
      throw PatternCursor.unusual();
    }
    return tree;
  }

  private RegexNode choice() {
    List<RegexNode> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (source.take('|'));
    return RegexNode.choice(options);
  }

  private RegexNode sequence() {
    List<RegexNode> parts = new ArrayList<>();
    for (int c = source.peek(); c != PatternCursor.END && c != '|' && c != ')'; c = source.peek()) {
      if (source.take('(')) {
        RegexNode group = group();
        if (group != null) {
          parts.add(quantifiedGroup(group));
        }
      } else {
        // A count with nothing before it, as the second in a{2}{3}, repeats the empty text.
        RegexNode atom = c == '{' ? RegexNode.empty() : atom();
        parts.add(
            quantified(atom instanceof LineBreak && atQuantifier() ? new LineBreak(true) : atom));
      }
    }
    return RegexNode.sequence(parts);
  }

  private RegexNode quantifiedGroup(RegexNode group) {
    // java.util.regex repeats a group that has no choices without backtracking into it,
    // and does not count the choice within \R.
    if (atQuantifier()
        && source.peek() != '?'
        && group.has(node -> node instanceof LineBreak lineBreak && !lineBreak.atomic())
        && !group.has(
            node ->
                node instanceof Choice
                    || (node instanceof Repeat repeat && repeat.min() != repeat.max()))) {
      source.obstruct("it has \\R in a repeated group");
    }
    return quantified(group);
  }

  private boolean atQuantifier() {
    int c = source.peek();
    return c == '?' || c == '*' || c == '+' || c == '{';
  }

  private RegexNode quantified(RegexNode body) {
    if (!atQuantifier()) {
      return body;
    }
    int c = source.take();
    int min = c == '+' ? 1 : 0;
    int max = c == '?' ? 1 : RegexNode.UNBOUNDED;
    if (c == '{') {
      min = number();
      if (!source.take(',')) {
        max = min;
      } else if (source.peek() != '}') {
        max = number();
      }
      source.take();
    }
    if (source.take('?')) {
      return new Repeat(body, min, max, Greed.LAZY);
    }
    return new Repeat(body, min, max, source.take('+') ? Greed.POSSESSIVE : Greed.GREEDY);
  }

  private int number() {
    int value = 0;
    while (PatternCursor.isDigit(source.peek())) {
      value = value * 10 + (source.take() - '0');
    }
    return value;
  }

  /** Reads what follows an opening parenthesis; null when that only sets flags. */
  private @Nullable RegexNode group() {
    int outerFlags = source.flags();
    if (!source.take('?')) {
      return capture(outerFlags);
    }
    if (source.take('>')) {
      return new Atomic(groupBody(outerFlags));
    }
    boolean angled = source.take('<');
    if (source.take('=') || source.take('!')) {
      source.obstruct("it has look-around");
      return new Look(groupBody(outerFlags));
    }
    if (angled) {
      String name = groupName();
      RegexNode group = capture(outerFlags);
      namedGroups.put(name, group);
      return group;
    }
    flags();
    return source.take() == ')' ? null : groupBody(outerFlags);
  }

  private RegexNode capture(int outerFlags) {
    int index = groups.size();
    groups.add(RegexNode.empty());
    groups.set(index, groupBody(outerFlags));
    return groups.get(index);
  }

  private RegexNode groupBody(int outerFlags) {
    source.enter();
    RegexNode body = choice();
    source.take();
    source.leave();
    source.setFlags(outerFlags);
    return body;
  }

  private String groupName() {
    StringBuilder name = new StringBuilder();
    while (!source.take('>')) {
      name.appendCodePoint(source.take());
    }
    return name.toString();
  }

  private void flags() {
    boolean on = true;
    while (source.peek() != ')' && source.peek() != ':') {
      if (source.take('-')) {
        on = false;
      } else {
        int flag = flag(source.take());
        source.setFlags(on ? source.flags() | flag : source.flags() & ~flag);
      }
    }
  }

  private static int flag(int letter) {
    return switch (letter) {
      case 'i' -> Pattern.CASE_INSENSITIVE;
      case 'm' -> Pattern.MULTILINE;
      case 's' -> Pattern.DOTALL;
      case 'd' -> Pattern.UNIX_LINES;
      case 'u' -> Pattern.UNICODE_CASE;
      case 'x' -> Pattern.COMMENTS;
      case 'U' -> Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE;
      case 'c' -> throw new Untranslatable("it uses canonical equivalence");
      default -> throw PatternCursor.unusual();
    };
  }

  private RegexNode atom() {
    int c = source.take();
    boolean unix = source.has(Pattern.UNIX_LINES);
    boolean multiline = source.has(Pattern.MULTILINE);
    return switch (c) {
      case '[' -> new Chars(chars.bracketed());
      case '.' -> new Chars(NamedClasses.dot(source.has(Pattern.DOTALL), unix));
      case '^' ->
          !multiline ? Anchor.TEXT_START : unix ? Anchor.UNIX_LINE_START : Anchor.LINE_START;
      case '$' -> !multiline ? lastLineEnd() : unix ? Anchor.UNIX_LINE_END : Anchor.LINE_END;
      case '\\' -> escape(source.takeRaw());
      default -> new Chars(chars.literal(c, c));
    };
  }

  private Anchor lastLineEnd() {
    return source.has(Pattern.UNIX_LINES) ? Anchor.UNIX_LAST_LINE_END : Anchor.LAST_LINE_END;
  }

  private RegexNode escape(int letter) {
    return switch (letter) {
      case 'A', 'G' -> Anchor.TEXT_START;
      case 'z' -> Anchor.TEXT_END;
      case 'Z' -> lastLineEnd();
      case 'R' -> new LineBreak(false);
      case 'b', 'B' -> boundary();
      case 'X' -> {
        source.obstruct("it has \\X");
        yield new Repeat(new Chars(CharSet.ALL), 1, RegexNode.UNBOUNDED, Greed.POSSESSIVE);
      }
      case 'k' -> {
        source.take();
        yield backReference(namedGroups.getOrDefault(groupName(), RegexNode.empty()));
      }
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> numberedReference(letter - '0');
      default -> new Chars(chars.escape(letter));
    };
  }

  private RegexNode boundary() {
    source.obstruct("it has a boundary, \\b or \\B");
    if (source.peek() == '{' && source.raw(1) == 'g') {
      source.takeUntil('}');
    }
    return new Look(RegexNode.empty());
  }

  private RegexNode numberedReference(int firstDigit) {
    int number = firstDigit;
    while (PatternCursor.isDigit(source.peek())
        && number * 10 + source.peek() - '0' <= groups.size()) {
      number = number * 10 + source.take() - '0';
    }
    return backReference(number <= groups.size() ? groups.get(number - 1) : RegexNode.empty());
  }

  private RegexNode backReference(RegexNode group) {
    source.obstruct("it has a back-reference");
    return new BackReference(group);
  }
}
