package dev.satisfier.internal.report;

import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The path to the part of a value that is being explained. Its last step changes for every rule, so
 * that step is kept in plain fields, and becomes a {@link FaultPlace} only for a fault or on the
 * way down.
 */
final class CurrentPath {
  private FaultPlace before = FaultPlace.ROOT;
  private @Nullable Object name;
  private int kind = FaultPlace.UNSET;
  private int depth;

  // Until a sensitive component or a map's entry is met, a fault need not look at the earlier
  // steps.
  private boolean hasNothingToHide = true;

  void copyFrom(CurrentPath other) {
    before = other.before;
    name = other.name;
    kind = other.kind;
    depth = other.depth;
    hasNothingToHide = other.hasNothingToHide;
  }

  int depth() {
    return depth;
  }

  boolean isAtWhole() {
    return depth > 0 && kind == FaultPlace.UNSET;
  }

  /** Adds a step that leads nowhere yet. */
  void open() {
    if (depth > 0) {
      before = new FaultPlace(before, name, kind);
    }
    kind = FaultPlace.UNSET;
    depth++;
  }

  /** Removes the last step. */
  void close() {
    FaultPlace last = before;
    name = last.name;
    kind = last.kind;
    if (last.parent != null) {
      before = last.parent;
    }
    depth--;
  }

  /** Makes the last step a name. */
  void setName(String name) {
    this.name = name;
    kind = FaultPlace.NAME;
  }

  /** Makes the last step the name of a sensitive component. */
  void setSensitiveName(String name) {
    this.name = name;
    kind = FaultPlace.SENSITIVE_NAME;
    hasNothingToHide = false;
  }

  /** Makes the last step {@link FaultPlace#ENTRY_KEY} or {@link FaultPlace#ENTRY_VALUE}. */
  void setEntry(@Nullable Object key, int kind) {
    name = key;
    this.kind = kind;
    hasNothingToHide = false;
  }

  /** Makes the last step an index, or {@link FaultPlace#UNSET}. */
  void setIndex(int index) {
    kind = index;
  }

  /** Moves the last step to the next index, which after {@link #open} is 0. */
  void nextIndex() {
    kind++;
  }

  /** Returns whether the path leads through a sensitive component. */
  boolean isSensitive() {
    if (hasNothingToHide) {
      return false;
    }
    for (FaultPlace step = before; step != null; step = step.parent) {
      if (step.kind == FaultPlace.SENSITIVE_NAME) {
        return true;
      }
    }
    return kind == FaultPlace.SENSITIVE_NAME;
  }

  /**
   * Returns the path as it is now. A map's key is hidden if it lies below a sensitive component.
   *
   * @param hidesKeys whether to hide the keys elsewhere too
   */
  FaultPlace toPlace(boolean hidesKeys, TypeCatalog catalog) {
    FaultPlace place = kind == FaultPlace.UNSET ? before : new FaultPlace(before, name, kind);
    return hasNothingToHide ? place : withKeysAsText(place, hidesKeys, catalog);
  }

  /** Returns whether this path has never led through a sensitive component or a map's entry. */
  boolean hasNothingToHide() {
    return hasNothingToHide;
  }

  /** Returns the fault of a generated rule at this path, which must have nothing to hide. */
  Fault toFault(
      String key,
      @Nullable String first,
      @Nullable String second,
      @Nullable Object value,
      TypeCatalog catalog) {
    return new CompactFault(before, name, kind, key, first, second, value, catalog);
  }

  private static FaultPlace withKeysAsText(
      FaultPlace place, boolean hidesKeys, TypeCatalog catalog) {
    Deque<FaultPlace> steps = new ArrayDeque<>();
    for (FaultPlace step = place; step.parent != null; step = step.parent) {
      steps.push(step);
    }
    boolean hidden = hidesKeys;
    FaultPlace copy = FaultPlace.ROOT;
    for (FaultPlace step : steps) {
      hidden |= step.kind == FaultPlace.SENSITIVE_NAME;
      Object name = step.kind < FaultPlace.UNSET ? step.name : null;
      if (step.kind == FaultPlace.ENTRY_VALUE || step.kind == FaultPlace.ENTRY_KEY) {
        name = hidden ? ValueText.HIDDEN : ValueText.ofKey(name, catalog);
      }
      copy = new FaultPlace(copy, name, step.kind);
    }
    return copy;
  }
}
