package dev.satisfier.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds when a branch does. The closest branch, if one came close, is reported for them all. */
public final class AnyOf extends Check {
  private final List<Check> branches;

  private AnyOf(List<Check> branches) {
    this.branches = branches;
  }

  public static Check of(List<? extends Check> checks) {
    List<Check> branches = new ArrayList<>();
    for (Check check : checks) {
      branches.addAll(check instanceof AnyOf any ? any.branches : List.of(check));
    }
    return branches.size() == 1 ? branches.get(0) : new AnyOf(List.copyOf(branches));
  }

  @Override
  public boolean test(@Nullable Object actual) {
    for (Check branch : branches) {
      if (branch.test(actual)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    Reason reason = Reason.of("anyOf", Reason.lazily(() -> ValueText.join(branches)));
    if (test(actual)) {
      trail.pass(reason, actual);
      return;
    }
    if (!new Branches(branches, actual, trail).reportClosest()) {
      trail.fail(reason, actual);
    }
  }

  @Override
  public boolean allowsMissing() {
    return branches.stream().anyMatch(Check::allowsMissing);
  }

  @Override
  public Check within(Slot slot) {
    return new AnyOf(slot.bindAll(branches));
  }

  @Override
  public @Nullable Model subject() {
    return subjectOf(branches);
  }

  @Override
  public String describe() {
    return "anyOf(" + ValueText.join(branches) + ")";
  }
}
