package dev.satisfier.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds when every part does, and reports the faults of all. */
public final class AllOf extends Check {
  /** Holds for any value, and for a missing key. */
  public static final Check ANYTHING = new AllOf(List.of());

  private final List<Check> parts;

  private AllOf(List<Check> parts) {
    this.parts = parts;
  }

  /** Joins checks into one flat list, so that a long chain of {@code and} needs no deep stack. */
  public static Check of(List<? extends Check> checks) {
    List<Check> parts = new ArrayList<>();
    for (Check check : checks) {
      parts.addAll(check instanceof AllOf all ? all.parts : List.of(check));
    }
    return parts.size() == 1 ? parts.get(0) : new AllOf(List.copyOf(parts));
  }

  /** Returns the parts of a check that is made of several, or else null. */
  public static @Nullable List<Check> partsOf(Check check) {
    return check instanceof AllOf all && !all.parts.isEmpty() ? all.parts : null;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    for (Check part : parts) {
      if (!part.test(actual)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    if (parts.isEmpty()) {
      trail.pass(Reason.of("anything"), actual);
    }
    for (Check part : parts) {
      int mark = trail.mark();
      part.explainOrSkip(actual, trail);
      // A value that is null or of the wrong type would fail the remaining parts for that reason.
      if (trail.isFull() || trail.refusedValueSince(mark)) {
        return;
      }
    }
  }

  @Override
  public boolean allowsMissing() {
    return parts.stream().allMatch(Check::allowsMissing);
  }

  @Override
  public void explainMissing(Trail trail) {
    for (Check part : parts) {
      if (!part.allowsMissing()) {
        part.explainMissing(trail);
        return;
      }
    }
    super.explainMissing(trail);
  }

  @Override
  public Check within(Slot slot) {
    return parts.isEmpty() ? this : new AllOf(slot.bindAll(parts));
  }

  @Override
  public @Nullable Model subject() {
    return subjectOf(parts);
  }

  @Override
  public String describe() {
    return parts.isEmpty() ? "anything()" : "allOf(" + ValueText.join(parts) + ")";
  }
}
