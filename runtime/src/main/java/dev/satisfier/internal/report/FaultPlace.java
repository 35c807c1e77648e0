package dev.satisfier.internal.report;

import dev.satisfier.internal.value.ValueText;
import java.util.Arrays;
import java.util.List;

/** Where a fault is: names and indexes from the root. */
public final class FaultPlace {
  public static final FaultPlace ROOT = new FaultPlace(new Object[0], false);

  private final Object[] segments;
  private final boolean isKey;

  /** Keeps the array, which the caller must not change afterwards. */
  public FaultPlace(Object[] segments, boolean isKey) {
    this.segments = segments;
    this.isKey = isKey;
  }

  public List<Object> segments() {
    return List.of(segments);
  }

  public int depth() {
    return segments.length;
  }

  /** Returns whether the fault is in a map's key and not in its value. */
  public boolean isKey() {
    return isKey;
  }

  /** Returns the part of this place below its first {@code depth} segments. */
  public FaultPlace below(int depth) {
    return new FaultPlace(Arrays.copyOfRange(segments, depth, segments.length), isKey);
  }

  /** Returns whether a walk surely comes here before it comes to the other place. */
  boolean precedes(FaultPlace other) {
    int fork = Arrays.mismatch(segments, other.segments);
    return fork == segments.length
        || (fork >= 0
            && fork < other.segments.length
            && segments[fork] instanceof Integer index
            && other.segments[fork] instanceof Integer otherIndex
            && index < otherIndex);
  }

  /** Returns the text for a line of a report: cut in the middle when long, and a key marked. */
  public String label() {
    String text = toString();
    if (text.length() > ValueText.LIMIT) {
      int half = ValueText.LIMIT / 2;
      text =
          text.substring(0, ValueText.boundary(text, half))
              + "..."
              + text.substring(ValueText.boundary(text, text.length() - half));
    }
    return isKey ? text + " (key)" : text;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Object segment : segments) {
      if (!(segment instanceof String name)) {
        text.append('[').append(segment).append(']');
      } else if (isPlain(name)) {
        text.append(text.isEmpty() ? "" : ".").append(name);
      } else {
        text.append('[').append(ValueText.of(name)).append(']');
      }
    }
    return text.toString();
  }

  /** Returns whether a name can stand in a path or a description without quotes. */
  public static boolean isPlain(String name) {
    if (name.isEmpty() || name.length() > ValueText.LIMIT) {
      return false;
    }
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (!Character.isJavaIdentifierPart(c) || Character.isIdentifierIgnorable(c)) {
        return false;
      }
    }
    return Character.isJavaIdentifierStart(name.codePointAt(0));
  }
}
