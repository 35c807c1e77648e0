package dev.satisfier.blackbox.shapes.random;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An error or a warning of either compiler.
 *
 * @param file a file's name without its folder, or nothing
 */
record Diagnostic(String file, int line, boolean isError, String text) {
  private static final Pattern TAG = Pattern.compile("\\[Satisfier:(\\w+)]");

  // Eclipse's compiler has no line for a record or a component, so the processor names it.
  private static final Pattern NAMED = Pattern.compile("In p\\.(F\\d+)\\.([\\w.]+)");

  /** Returns the processor's tag, or nothing for a diagnostic of the compiler's own. */
  String tag() {
    Matcher tag = TAG.matcher(text);
    return tag.find() ? tag.group(1) : "";
  }

  boolean isInGeneratedCode() {
    return file.endsWith("Satisfier.java");
  }

  boolean isAbout(Family family) {
    Matcher named = NAMED.matcher(text);
    return named.find()
        ? named.group(1).equals(family.name())
        : file.matches(family.name() + "[._].*");
  }

  /** Returns what it points at, as in {@code R0} or {@code R0.name}, or nothing. */
  String siteIn(Family family) {
    Matcher named = NAMED.matcher(text);
    if (named.find()) {
      return named.group(2);
    } else if (isInGeneratedCode()) {
      return file.replaceAll(".*_|Satisfier.java", "");
    }
    List<DeclarationSource.Line> lines = family.lines();
    return line < 1 || line > lines.size() ? "" : lines.get(line - 1).site();
  }

  /** Returns the first words, without the names that differ between like diagnostics. */
  String gist() {
    String words =
        text.lines()
            .findFirst()
            .orElse("")
            .replaceAll("<.*>|\\(.*\\)", "")
            .replaceAll("(?<=clash: |method )\\S+|\\S*[\\d.#]\\S*", "_");
    return words.substring(0, Math.min(words.length(), 60)).strip();
  }

  @Override
  public String toString() {
    return file + ":" + line + (isError ? ": error: " : ": warning: ") + text;
  }
}
