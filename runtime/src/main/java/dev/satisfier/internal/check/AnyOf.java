package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds when a branch does. The closest branch, if one came close, is reported for them all. */
public final class AnyOf extends ValueCheck {
  private final List<ValueCheck> branches;

  private AnyOf(List<ValueCheck> branches) {
    this.branches = branches;
  }

  public static ValueCheck of(List<? extends ValueCheck> checks) {
    List<ValueCheck> branches = new ArrayList<>();
    for (ValueCheck check : checks) {
      branches.addAll(check instanceof AnyOf any ? any.branches : List.of(check));
    }
    return branches.size() == 1 ? branches.get(0) : new AnyOf(List.copyOf(branches));
  }

  @Override
  public boolean test(@Nullable Object actual) {
    for (ValueCheck branch : branches) {
      if (branch.test(actual)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    Reason reason = Reason.of("anyOf", Reason.lazily(() -> ValueText.join(branches)));
    if (test(actual)) {
      log.pass(reason, actual);
      return;
    }
    if (!new ClosestBranch(branches, actual, log).reportClosest()) {
      log.fail(reason, actual);
    }
  }

  @Override
  public boolean allowsMissing() {
    return branches.stream().anyMatch(ValueCheck::allowsMissing);
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return new AnyOf(slot.bindAll(branches));
  }

  @Override
  public @Nullable TypeModel subject() {
    return subjectOf(branches);
  }

  @Override
  public String describe() {
    return "anyOf(" + ValueText.join(branches) + ")";
  }
}
