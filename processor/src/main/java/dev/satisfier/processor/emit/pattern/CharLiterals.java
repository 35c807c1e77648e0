package dev.satisfier.processor.emit.pattern;

import com.palantir.javapoet.CodeBlock;
import java.util.Locale;

/** Writes literals in pure ASCII, which JavaPoet's own do not keep to. */
final class CharLiterals {
  private static final int EXCERPT_LENGTH = 200;
  private static final int ENTRIES_PER_LINE = 24;

  private CharLiterals() {}

  static String of(int codePoint) {
    return switch (codePoint) {
      case '\t' -> "'\\t'";
      case '\n' -> "'\\n'";
      case '\r' -> "'\\r'";
      case '\'', '\\' -> "'\\" + (char) codePoint + "'";
      default ->
          isPrintable(codePoint)
              ? "'" + (char) codePoint + "'"
              : "0x" + Integer.toHexString(codePoint);
    };
  }

  /** Returns the start of {@code text} as a string literal, which cannot end a line comment. */
  static String excerpt(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), EXCERPT_LENGTH); i++) {
      char c = text.charAt(i);
      if (isPrintable(c)) {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      } else {
        out.append(c < 256 ? String.format(Locale.ROOT, "\\%03o", (int) c) : escape(c));
      }
    }
    return out.append(text.length() > EXCERPT_LENGTH ? "\"..." : "\"").toString();
  }

  /** Returns a string constant with a {@code char} for each entry; each row starts a line. */
  static CodeBlock table(int[] entries, int rowLength) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < entries.length; i++) {
      if (i > 0 && i % rowLength % ENTRIES_PER_LINE == 0) {
        out.append("\"\n+ \"");
      }
      out.append(escape(entries[i]));
    }
    return CodeBlock.of("$>$>$L$<$<", out.append('"'));
  }

  // Octal for the low ones: javac would turn a Unicode escape into a real quote or line break.
  private static String escape(int c) {
    return c < 256 ? "\\" + Integer.toOctalString(c) : String.format(Locale.ROOT, "\\u%04x", c);
  }

  private static boolean isPrintable(int c) {
    return c >= ' ' && c <= '~';
  }
}
