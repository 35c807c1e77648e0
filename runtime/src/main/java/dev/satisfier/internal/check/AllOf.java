package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds when every part does, and reports the faults of all. */
public final class AllOf extends ValueCheck {
  /** Holds for any value, and for a missing key. */
  public static final ValueCheck ANYTHING = new AllOf(List.of());

  private final List<ValueCheck> parts;

  private AllOf(List<ValueCheck> parts) {
    this.parts = parts;
  }

  /** Joins checks into one flat list, so that a long chain of {@code and} needs no deep stack. */
  public static ValueCheck of(List<? extends ValueCheck> checks) {
    List<ValueCheck> parts = new ArrayList<>();
    for (ValueCheck check : checks) {
      parts.addAll(check instanceof AllOf all ? all.parts : List.of(check));
    }
    return parts.size() == 1 ? parts.get(0) : new AllOf(List.copyOf(parts));
  }

  /** Returns the parts of a check that is made of several, or else null. */
  public static @Nullable List<ValueCheck> partsOf(ValueCheck check) {
    return check instanceof AllOf all && !all.parts.isEmpty() ? all.parts : null;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    for (ValueCheck part : parts) {
      if (!part.test(actual)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    if (parts.isEmpty()) {
      log.pass(Reason.of("anything"), actual);
    }
    for (ValueCheck part : parts) {
      int mark = log.mark();
      part.explainOrSkip(actual, log);
      // A value that is null or of the wrong type would fail the remaining parts for that reason.
      if (log.isFull() || log.refusedValueSince(mark)) {
        return;
      }
    }
  }

  @Override
  public boolean allowsMissing() {
    return parts.stream().allMatch(ValueCheck::allowsMissing);
  }

  @Override
  public void explainMissing(FaultLog log) {
    for (ValueCheck part : parts) {
      if (!part.allowsMissing()) {
        part.explainMissing(log);
        return;
      }
    }
    super.explainMissing(log);
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return parts.isEmpty() ? this : new AllOf(slot.bindAll(parts));
  }

  @Override
  public @Nullable TypeModel subject() {
    return subjectOf(parts);
  }

  @Override
  public String describe() {
    return parts.isEmpty() ? "anything()" : "allOf(" + ValueText.join(parts) + ")";
  }
}
