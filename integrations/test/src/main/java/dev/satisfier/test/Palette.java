package dev.satisfier.test;

import java.io.Console;
import java.util.Map;

/** Colours text for a terminal, or leaves it alone. */
enum Palette {
  PLAIN,
  ANSI;

  static Palette ofThisProcess() {
    return of(System.getenv(), isTerminal());
  }

  static Palette of(Map<String, String> environment, boolean terminal) {
    String force = environment.getOrDefault("FORCE_COLOR", "");
    if (!force.isEmpty()) {
      return force.equals("0") || force.equals("false") ? PLAIN : ANSI;
    }
    boolean refused =
        !environment.getOrDefault("NO_COLOR", "").isEmpty()
            || "dumb".equals(environment.get("TERM"));
    return terminal && !refused ? ANSI : PLAIN;
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    if (console == null || Runtime.version().feature() < 22) {
      return console != null;
    }
    // JDK 22 has a console for a pipe too, and a new method to tell them apart.
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  String topic(String text) {
    return paint(1, text);
  }

  String good(String text) {
    return paint(32, text);
  }

  String bad(String text) {
    return paint(31, text);
  }

  String faint(String text) {
    return paint(90, text);
  }

  private String paint(int code, String text) {
    return this == PLAIN || text.isEmpty() ? text : "\u001b[" + code + "m" + text + "\u001b[0m";
  }
}
