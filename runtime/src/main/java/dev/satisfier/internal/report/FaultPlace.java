package dev.satisfier.internal.report;

import dev.satisfier.internal.value.ValueText;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a fault is: names and indexes from the root. A place is its last step and the place before
 * that step, so the faults in one record share the path to it.
 */
public final class FaultPlace {
  // Each step has a kind: an element's index, or one of these negative numbers.
  static final int UNSET = -1;
  static final int NAME = -2;
  static final int SENSITIVE_NAME = -3;
  static final int ENTRY_VALUE = -4;
  static final int ENTRY_KEY = -5;

  public static final FaultPlace ROOT = new FaultPlace(null, null, UNSET);

  /** Null for the root, which has no step. */
  final @Nullable FaultPlace parent;

  /**
   * The name or the map's key. In a fault it is always text, but {@link CurrentPath} keeps keys as
   * they are.
   */
  final @Nullable Object name;

  final int kind;

  FaultPlace(@Nullable FaultPlace parent, @Nullable Object name, int kind) {
    this.parent = parent;
    this.name = name;
    this.kind = kind;
  }

  /** Returns the place with these {@code String} names and {@code Integer} indexes. */
  public static FaultPlace of(Object[] segments, boolean isKey) {
    FaultPlace place = isKey ? new FaultPlace(null, null, ENTRY_KEY) : ROOT;
    for (Object segment : segments) {
      place =
          segment instanceof Integer index
              ? new FaultPlace(place, null, index)
              : new FaultPlace(place, segment, NAME);
    }
    return place;
  }

  public List<Object> segments() {
    return List.of(toArray());
  }

  /** Takes each segment in turn, from the root on. */
  public <T> T follow(T root, BiFunction<T, Object, T> step) {
    T reached = root;
    for (Object segment : toArray()) {
      reached = step.apply(reached, segment);
    }
    return reached;
  }

  public int depth() {
    int depth = 0;
    for (FaultPlace step = parent; step != null; step = step.parent) {
      depth++;
    }
    return depth;
  }

  /** Returns whether the fault is in a map's key and not in its value. */
  public boolean isKey() {
    for (FaultPlace step = this; step != null; step = step.parent) {
      if (step.kind == ENTRY_KEY) {
        return true;
      }
    }
    return false;
  }

  /** Returns the part of this place below its first {@code depth} segments. */
  public FaultPlace below(int depth) {
    Object[] segments = toArray();
    return of(Arrays.copyOfRange(segments, depth, segments.length), isKey());
  }

  /** Returns whether a walk surely comes here before it comes to the other place. */
  boolean precedes(FaultPlace other) {
    Object[] ours = toArray();
    Object[] theirs = other.toArray();
    int fork = Arrays.mismatch(ours, theirs);
    return fork == ours.length
        || (fork >= 0
            && fork < theirs.length
            && ours[fork] instanceof Integer index
            && theirs[fork] instanceof Integer otherIndex
            && index < otherIndex);
  }

  private Object[] toArray() {
    Object[] segments = new Object[depth()];
    int at = segments.length;
    for (FaultPlace step = this; step.parent != null; step = step.parent) {
      segments[--at] =
          step.kind >= UNSET ? Integer.valueOf(step.kind) : Objects.requireNonNull(step.name);
    }
    return segments;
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
    return isKey() ? text + " (key)" : text;
  }

  @Override
  public String toString() {
    return PathText.of(this);
  }
}
