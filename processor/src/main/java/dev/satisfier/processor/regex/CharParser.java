package dev.satisfier.processor.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the parts of a pattern that stand for one code point: literals, escapes and classes. */
final class CharParser {
  private final PatternCursor source;

  CharParser(PatternCursor source) {
    this.source = source;
  }

  /** Returns what a literal range matches under the flags in force. */
  CharSet literal(int first, int last) {
    CharSet set = CharSet.range(first, last);
    if (!source.has(Pattern.CASE_INSENSITIVE)) {
      return set;
    }
    if (source.has(Pattern.UNICODE_CASE)) {
      source.obstruct("it ignores case by the running JDK's version of Unicode");
    }
    return set.withBothAsciiCases();
  }

  /** Reads the rest of the escape that starts with a backslash and {@code letter}. */
  CharSet escape(int letter) {
    CharSet named = namedClass(letter);
    if (named != null) {
      return named;
    }
    int c = escapedCodePoint(letter);
    return literal(c, c);
  }

  /** Reads what follows an opening bracket. */
  CharSet bracketed() {
    boolean negated = source.raw(0) == '^' && source.take('^');
    CharSet set = members();
    source.take();
    return negated ? set.complement() : set;
  }

  /** Reads up to the closing bracket, which is a literal when it comes first. */
  private CharSet members() {
    source.enter();
    List<CharSet> members = new ArrayList<>();
    List<CharSet> excluded = new ArrayList<>();
    while (members.isEmpty() || source.peek() != ']') {
      if (!takeIntersection()) {
        members.add(source.take('[') ? bracketed() : member());
      } else if (members.isEmpty()) {
        throw PatternCursor.unusual();
      } else {
        excluded.add(rightOperand().complement());
      }
    }
    source.leave();
    return CharSet.unionOf(members).intersection(CharSet.unionOf(excluded).complement());
  }

  private boolean takeIntersection() {
    if (source.peek() != '&') {
      return false;
    }
    if (source.isIgnored(source.raw(1))) {
      throw PatternCursor.unusual();
    }
    return source.raw(1) == '&' && source.take('&') && source.take('&');
  }

  private CharSet rightOperand() {
    List<CharSet> members = new ArrayList<>();
    while (source.peek() != ']' && source.peek() != '&') {
      members.add(source.take('[') ? bracketed() : members());
    }
    // What [a&&] and [a&&[b]&c] match is an accident of the JDK's implementation.
    if (members.isEmpty() || (source.peek() == '&' && source.raw(1) != '&')) {
      throw PatternCursor.unusual();
    }
    return CharSet.unionOf(members);
  }

  private CharSet member() {
    int first = source.take();
    if (first == '\\') {
      int letter = source.takeRaw();
      // At either end of a range, \v is the vertical tab and not a class.
      CharSet named = letter == 'v' && source.raw(0) == '-' ? null : namedClass(letter);
      if (named != null) {
        return named;
      }
      first = escapedCodePoint(letter);
    }
    if (source.peek() != '-' || source.raw(1) == '[' || source.raw(1) == ']') {
      return literal(first, first);
    }
    source.take();
    int last = source.take();
    return literal(first, last == '\\' ? escapedCodePoint(source.takeRaw()) : last);
  }

  private @Nullable CharSet namedClass(int letter) {
    return switch (letter) {
      case 'd', 'h', 's', 'v', 'w' -> known("\\" + (char) letter);
      case 'D', 'H', 'S', 'V', 'W' -> known("\\" + (char) (letter ^ ' ')).complement();
      case 'p' -> property();
      case 'P' -> property().complement();
      default -> null;
    };
  }

  private CharSet property() {
    boolean braced = source.take('{');
    source.peek();
    return known(
        "\\p{" + (braced ? source.takeUntil('}') : Character.toString(source.take())) + "}");
  }

  private CharSet known(String escape) {
    CharSet set = NamedClasses.exactly(escape, source.flags());
    if (set != null) {
      return set;
    }
    source.obstruct("it has a class that depends on the running JDK's version of Unicode");
    return NamedClasses.sampled(escape, source.flags());
  }

  private int escapedCodePoint(int letter) {
    return switch (letter) {
      case 'a' -> 0x07;
      case 'e' -> 0x1b;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 0x0b;
      case 'c' -> source.take() ^ 64;
      case '0' -> octal();
      case 'x' -> source.take('{') ? bracedHex() : hex(2);
      case 'u' -> utf16();
      case 'N' -> {
        source.take();
        yield Character.codePointOf(source.takeUntil('}'));
      }
      default -> {
        // A later JDK may give a meaning to any other letter.
        if (letter < CharSet.ASCII_END && Character.isLetterOrDigit(letter)) {
          throw PatternCursor.unusual();
        }
        yield letter;
      }
    };
  }

  private int octal() {
    int value = 0;
    for (int i = 0; i < 3 && value < 32 && source.peek() >= '0' && source.peek() <= '7'; i++) {
      value = value * 8 + source.take() - '0';
    }
    return value;
  }

  private int hex(int digits) {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      value = value * 16 + Character.digit(source.take(), 16);
    }
    return value;
  }

  private int bracedHex() {
    int value = 0;
    while (!source.take('}')) {
      value = value * 16 + hex(1);
    }
    return value;
  }

  /** Two escapes that spell a surrogate pair are one code point. */
  private int utf16() {
    char first = (char) hex(4);
    int afterFirst = source.position();
    if (Character.isHighSurrogate(first) && source.take('\\') && source.take('u')) {
      char second = (char) hex(4);
      if (Character.isLowSurrogate(second)) {
        return Character.toCodePoint(first, second);
      }
    }
    source.rewind(afterFirst);
    return first;
  }
}
