package dev.satisfier.internal.value;

/** Stands in a report for a property that was not read. */
public enum UnreadPart {
  NOT_LOADED("<not loaded>"),
  THREW("<threw>");

  final String text;

  UnreadPart(String text) {
    this.text = text;
  }
}
