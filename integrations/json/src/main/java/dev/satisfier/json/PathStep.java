package dev.satisfier.json;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A step that some fault's path takes, with the steps after it and where the text has it. */
final class PathStep {
  private static final int FEW = 8;

  private final Object segment;
  private final @Nullable PathStep before;

  // The steps after this one are chained, and are put in a map too once they are many.
  private @Nullable PathStep firstNext;
  private final @Nullable PathStep sibling;
  private int nextCount;
  private @Nullable Map<Object, PathStep> bySegment;

  @Nullable Position key;
  @Nullable Position value;

  /** Makes the step that stands for the root. */
  PathStep() {
    this("", null, null);
  }

  private PathStep(Object segment, @Nullable PathStep before, @Nullable PathStep sibling) {
    this.segment = segment;
    this.before = before;
    this.sibling = sibling;
  }

  boolean isLast() {
    return firstNext == null;
  }

  /** Takes a {@code String} for a key, or an {@code Integer} for an index. */
  @Nullable PathStep to(Object wanted) {
    if (bySegment != null) {
      return bySegment.get(wanted);
    }
    PathStep step = firstNext;
    while (step != null && !step.segment.equals(wanted)) {
      step = step.sibling;
    }
    return step;
  }

  /** Like {@link #to(Object)}, for a key in ASCII, of which it need not make a string. */
  @Nullable PathStep to(byte[] text, int from, int length) {
    if (bySegment != null) {
      return bySegment.get(new String(text, from, length, StandardCharsets.US_ASCII));
    }
    PathStep step = firstNext;
    while (step != null && !step.isKey(text, from, length)) {
      step = step.sibling;
    }
    return step;
  }

  private boolean isKey(byte[] text, int from, int length) {
    if (!(segment instanceof String name) || name.length() != length) {
      return false;
    }
    int same = 0;
    while (same < length && name.charAt(same) == text[from + same]) {
      same++;
    }
    return same == length;
  }

  /** Returns the step for a segment, which is added if it is new. */
  PathStep add(Object wanted) {
    PathStep known = to(wanted);
    if (known != null) {
      return known;
    }
    PathStep added = new PathStep(wanted, this, firstNext);
    firstNext = added;
    if (bySegment != null) {
      bySegment.put(wanted, added);
    } else if (++nextCount > FEW) {
      bySegment = new HashMap<>();
      for (PathStep step = added; step != null; step = step.sibling) {
        bySegment.put(step.segment, step);
      }
    }
    return added;
  }

  /** Returns where the value is or, if the text lacks it, the nearest one around it. */
  Position nearestValue() {
    PathStep step = this;
    while (step.value == null) {
      step = Objects.requireNonNull(step.before);
    }
    return step.value;
  }
}
