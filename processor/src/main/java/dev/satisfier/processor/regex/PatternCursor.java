package dev.satisfier.processor.regex;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A pattern being read: the position, the flags in force, and the first obstacle met. */
final class PatternCursor {
  static final int END = -1;

  // Keeps every recursion over the tree shallow.
  private static final int MAX_DEPTH = 100;

  private final int[] text;
  private int position;
  private int flags;
  private int depth;
  private @Nullable String obstacle;

  PatternCursor(String regex) {
    text = unquote(regex.codePoints().toArray());
  }

  /**
   * Turns each quotation into escapes. java.util.regex does so before it reads anything else, so a
   * quotation works inside classes, comments and even other escapes.
   */
  private static int[] unquote(int[] regex) {
    IntStream.Builder out = IntStream.builder();
    int quoteStart = -1;
    for (int i = 0; i < regex.length; i++) {
      int c = regex[i];
      int escaped = c == '\\' && i + 1 < regex.length ? regex[i + 1] : END;
      if (quoteStart < 0) {
        if (escaped == 'Q') {
          quoteStart = ++i + 1;
        } else if (escaped != END) {
          out.add(c).add(regex[++i]);
        } else {
          out.add(c);
        }
      } else if (escaped == 'E') {
        quoteStart = -1;
        i++;
      } else if (isDigit(c) && i == quoteStart) {
        out.add('\\').add('x').add('3').add(c);
      } else if (c >= CharSet.ASCII_END || Character.isLetterOrDigit(c)) {
        out.add(c);
      } else {
        out.add('\\').add(c);
      }
    }
    return out.build().toArray();
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns a code point at or after the position, without skipping space or comments. */
  int raw(int offset) {
    return position + offset < text.length ? text[position + offset] : END;
  }

  int takeRaw() {
    int c = raw(0);
    if (c == END) {
      throw unusual();
    }
    position++;
    return c;
  }

  /** Skips what {@code (?x)} ignores, and returns the next code point without taking it. */
  int peek() {
    while (isIgnored(raw(0))) {
      if (takeRaw() == '#') {
        while (!endsComment(raw(0))) {
          position++;
        }
      }
    }
    return raw(0);
  }

  int take() {
    peek();
    return takeRaw();
  }

  boolean take(char expected) {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }

  /** Takes everything up to and with {@code close}, and returns what came before it. */
  String takeUntil(char close) {
    StringBuilder taken = new StringBuilder();
    while (raw(0) != close) {
      taken.appendCodePoint(takeRaw());
    }
    position++;
    return taken.toString();
  }

  boolean isIgnored(int c) {
    return has(Pattern.COMMENTS) && (c == '#' || c == ' ' || (c >= '\t' && c <= '\r'));
  }

  private boolean endsComment(int c) {
    return c == END
        || c == 0
        || c == '\n'
        || (!has(Pattern.UNIX_LINES) && NamedClasses.LINE_TERMINATORS.maskAt(c) != 0);
  }

  int position() {
    return position;
  }

  void rewind(int earlier) {
    position = earlier;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  int flags() {
    return flags;
  }

  void setFlags(int flags) {
    this.flags = flags;
  }

  void enter() {
    if (++depth > MAX_DEPTH) {
      throw new Untranslatable("it is nested too deeply");
    }
  }

  void leave() {
    depth--;
  }

  /** Rules out compiling. Reading goes on, since the tree still shows lengths and backtracking. */
  void obstruct(String reason) {
    if (obstacle == null) {
      obstacle = reason;
    }
  }

  @Nullable String obstacle() {
    return obstacle;
  }

  static Untranslatable unusual() {
    return new Untranslatable("it has syntax whose meaning java.util.regex does not define");
  }
}
