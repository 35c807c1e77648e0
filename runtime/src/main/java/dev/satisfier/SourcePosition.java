package dev.satisfier;

/**
 * A place in a text, as an editor shows it.
 *
 * @param line the line, counted from 1
 * @param column the column in code points, counted from 1
 */
public record SourcePosition(long line, long column) {
  /** Returns the line and the column, such as {@code 4:15}. */
  @Override
  public String toString() {
    return line + ":" + column;
  }
}
