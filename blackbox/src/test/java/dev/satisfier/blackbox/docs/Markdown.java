package dev.satisfier.blackbox.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;

/** Finds the examples of a page. */
final class Markdown {
  private static final Pattern FENCE = Pattern.compile("( *)(`{3,}|~{3,}) *([^\\s`]*)[^`]*");
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\s*<!--\\s*(?:run|(error|warning|from):\\s*(\\S+))\\s*-->\\s*");
  private static final Pattern TABLE_RULE = Pattern.compile("[\\s|:-]+");
  private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern CODE_SPAN = Pattern.compile("(`+)([^`].*)\\1");

  private record Block(String language, Fragment code) {}

  private final String page;
  private final List<String> lines;
  private final List<Example> examples = new ArrayList<>();
  private int next;

  private Markdown(String page, String text) {
    this.page = page;
    this.lines = text.lines().toList();
  }

  static List<Example> examples(String page, String text) {
    Markdown markdown = new Markdown(page, text);
    while (markdown.next < markdown.lines.size()) {
      markdown.readNext();
    }
    return markdown.examples;
  }

  private void readNext() {
    Matcher directive = DIRECTIVE.matcher(peek());
    if (directive.matches()) {
      int line = ++next;
      skipBlankLines();
      if (directive.group(1) == null) {
        readTable(line);
      } else {
        readDirected(line, directive.group(1), directive.group(2));
      }
    } else if (FENCE.matcher(peek()).matches()) {
      Block block = readBlock();
      if (block.language().equals("java")) {
        examples.add(new Example.Program(block.code(), readOutput()));
      }
    } else {
      next++;
    }
  }

  private void readDirected(int line, String directive, String argument) {
    if (!FENCE.matcher(peek()).matches()) {
      throw fault(line, "no code block follows this comment");
    }
    Fragment code = readBlock().code();
    if (directive.equals("from")) {
      examples.add(new Example.Excerpt(code, argument));
    } else {
      Diagnostic.Kind kind = Diagnostic.Kind.valueOf(directive.toUpperCase(Locale.ROOT));
      examples.add(new Example.Diagnosed(code, kind, argument, readOutput()));
    }
  }

  private Optional<String> readOutput() {
    skipBlankLines();
    Matcher fence = FENCE.matcher(peek());
    return fence.matches() && fence.group(3).equals("text")
        ? Optional.of(readBlock().code().text())
        : Optional.empty();
  }

  private Block readBlock() {
    MatchResult fence = FENCE.matcher(peek()).results().findFirst().orElseThrow();
    int opening = ++next;
    Pattern closing = Pattern.compile(" *" + fence.group(2) + "+\\s*");
    Pattern indent = Pattern.compile("^ {0," + fence.group(1).length() + "}");
    StringBuilder code = new StringBuilder();
    while (next < lines.size()) {
      String line = lines.get(next++);
      if (closing.matcher(line).matches()) {
        return new Block(fence.group(3), new Fragment(opening + 1, code.toString()));
      }
      code.append(indent.matcher(line).replaceFirst("")).append('\n');
    }
    throw fault(opening, "this code block is never closed");
  }

  private void readTable(int line) {
    next++;
    if (!TABLE_RULE.matcher(peek()).matches() || !peek().contains("|")) {
      throw fault(line, "no table follows this comment");
    }
    for (next++; peek().contains("|"); next++) {
      List<String> cells = CELL_BORDER.splitAsStream(peek().strip()).toList();
      Matcher span = CODE_SPAN.matcher(cells.isEmpty() ? "" : cells.get(cells.size() - 1).strip());
      if (!span.matches()) {
        throw fault(next + 1, "the last cell is not an expression in backticks");
      }
      examples.add(new Example.Row(new Fragment(next + 1, span.group(2).replace("\\|", "|"))));
    }
  }

  private void skipBlankLines() {
    while (next < lines.size() && peek().isBlank()) {
      next++;
    }
  }

  private String peek() {
    return next < lines.size() ? lines.get(next) : "";
  }

  private AssertionError fault(int line, String problem) {
    return new AssertionError(page + ":" + line + ": " + problem);
  }
}
