package dev.satisfier.processor.emit.source;

import java.util.List;

/** Tidies what JavaPoet has written. */
public final class SourceLayout {
  private static final int MAX_COLUMNS = 100;

  private SourceLayout() {}

  /**
   * Puts short Javadoc and empty bodies on one line, and escapes all but ASCII, so that users'
   * names and texts survive whatever encoding the build uses.
   */
  public static String tidy(String source) {
    List<String> lines = source.lines().toList();
    StringBuilder out = new StringBuilder(source.length());
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      String following = next < lines.size() ? lines.get(next) : "";
      if (line.stripLeading().equals("/**")
          && lines.get(next + 1).endsWith(" */")
          && following.length() + 4 <= MAX_COLUMNS) {
        line += following.stripLeading().substring(1) + " */";
        next += 2;
      } else if (line.endsWith(") {") && following.stripLeading().equals("}")) {
        line += "}";
        next++;
      }
      appendEscaped(line, out);
      out.append('\n');
    }
    return out.toString();
  }

  private static void appendEscaped(String line, StringBuilder out) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c < 0x7f) {
        out.append(c);
      } else {
        out.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
    }
  }
}
