package dev.satisfier.processor.model;

import java.util.SortedMap;

/** A message with keys and parameters in braces, which are filled in when it is asked for. */
public record MessageTemplate(String text, SortedMap<String, String> parameters) {
  /**
   * Returns whether it is the one that a built-in constraint has unless the user writes another.
   */
  public boolean isUsual() {
    return text.matches(
        "\\{(jakarta\\.validation|org\\.hibernate\\.validator)\\.constraints\\.[\\w.]+\\.message}");
  }
}
