package dev.satisfier.blackbox.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A block of Java sorted into imports, types and statements. No Java grammar allows the three side
 * by side, so the block is cut at its outermost semicolons and closing braces.
 */
record Snippet(List<Fragment> imports, List<Type> types, List<Fragment> statements) {
  record Type(String name, Fragment code) {}

  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "//[^\\n]*|/\\*.*?\\*/|\"\"\"(?:[^\\\\\"]++|\\\\.|\"(?!\"\"))*+\"\"\""
              + "|\"(?:[^\\\\\"\\n]++|\\\\.)*+\"|'(?:[^\\\\'\\n]|\\\\.)++'",
          Pattern.DOTALL);
  private static final Pattern IMPORT = Pattern.compile("\\s*import\\s");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?<![\\w.$])(?:class|interface|enum|record)\\s+(?!instanceof\\b)([\\p{L}_$][\\p{L}\\w$]*)");

  static Snippet of(Fragment block) {
    Snippet snippet = new Snippet(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    String text = block.text();
    String bare = COMMENT_OR_LITERAL.matcher(text).replaceAll(m -> " ".repeat(m.end() - m.start()));
    StringBuilder outermost = new StringBuilder();
    int line = block.line();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < bare.length(); i++) {
      char c = bare.charAt(i);
      if (depth == 0) {
        outermost.append(c);
      }
      depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
      if ((depth == 0 && (c == ';' || c == '}')) || i == bare.length() - 1) {
        String piece = text.substring(start, i + 1);
        snippet.add(new Fragment(line, piece), outermost.toString());
        line += (int) piece.chars().filter(character -> character == '\n').count();
        start = i + 1;
        outermost.setLength(0);
      }
    }
    return snippet;
  }

  private void add(Fragment piece, String outermost) {
    Matcher type = TYPE.matcher(outermost);
    if (IMPORT.matcher(outermost).lookingAt()) {
      imports.add(piece);
    } else if (type.find()) {
      types.add(new Type(type.group(1), piece));
    } else {
      statements.add(piece);
    }
  }
}
