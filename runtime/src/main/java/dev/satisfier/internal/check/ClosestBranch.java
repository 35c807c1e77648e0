package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.ActualValue;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * When every branch of an {@code anyOf} fails, reports the faults of the one that was probably
 * meant.
 *
 * <p>Tags decide first. A tag is a place where one branch accepts the value and another wants a
 * different constant: a map with the type "rect" was not meant as a circle, whatever else is wrong
 * with it.
 */
final class ClosestBranch {
  private final List<Branch> branches = new ArrayList<>();
  private final Set<List<Object>> accepted = new HashSet<>();
  private final Set<List<Object>> refused = new HashSet<>();
  private final FaultLog log;

  ClosestBranch(List<ValueCheck> checks, @Nullable Object actual, FaultLog log) {
    this.log = log;
    for (ValueCheck check : checks) {
      Branch branch = new Branch(Attempt.probing(check, actual, log), log.depth());
      branches.add(branch);
      accepted.addAll(branch.accepted);
      refused.addAll(branch.refused.keySet());
    }
  }

  /** Reports the closest branch's faults, or returns false if no branch came close. */
  boolean reportClosest() {
    List<Branch> close = branches.stream().filter(Branch::gotInside).toList();
    if (close.isEmpty()) {
      return reportOnlyOneOfItsType();
    }
    Branch best = close.get(0);
    for (Branch branch : close) {
      int lead = tags(branch) - tags(best);
      if (lead > 0 || (lead == 0 && branch.attempt.isCloserThan(best.attempt))) {
        best = branch;
      }
    }
    // Hidden keys all look alike, so there is no telling whether the branches mean one place.
    if (!log.isHidden() && refused.stream().noneMatch(accepted::contains)) {
      best.attempt.faults().replaceAll(fault -> widened(fault, close));
    }
    best.attempt.reportTo(log);
    return true;
  }

  /**
   * For {@code anyOf(string(notBlank()), number())}, only the first branch can be meant for a text,
   * so its faults are reported.
   */
  private boolean reportOnlyOneOfItsType() {
    List<Attempt> left =
        branches.stream().map(b -> b.attempt).filter(a -> !a.refusedValue()).toList();
    boolean plain = left.size() == 1 && left.get(0).passedAny();
    if (plain) {
      left.get(0).reportTo(log);
    }
    return plain;
  }

  /** Counts the tags that speak for a branch, less those that speak against it. */
  private int tags(Branch branch) {
    long pro = branch.accepted.stream().filter(refused::contains).count();
    long contra = branch.refused.keySet().stream().filter(accepted::contains).count();
    return (int) (pro - contra);
  }

  /**
   * If no branch accepts a tag's value, changes its fault to list the constants of all branches.
   */
  private static Fault widened(Fault fault, List<Branch> close) {
    List<Object> place = fault.place().segments();
    Set<String> constants = new LinkedHashSet<>();
    for (Branch branch : close) {
      Fault other = branch.refused.get(place);
      if (other == null || other.wording() != null) {
        return fault;
      }
      constants.add(other.reason().arguments().get(0));
    }
    return constants.size() > 1 && isWrongConstant(fault)
        ? Fault.of(fault.place(), Reason.of("oneOf", ValueText.join(constants)), fault.actual())
        : fault;
  }

  private static boolean isWrongConstant(Fault fault) {
    String key = fault.reason().key();
    return key.equals("equalTo") || key.equals("oneOf") || key.equals("oneOf.near");
  }

  /** Which places near the top of the value one branch accepted, and which it refused. */
  private static final class Branch {
    final Attempt attempt;
    final Set<List<Object>> accepted = new HashSet<>();
    final Map<List<Object>, Fault> refused = new HashMap<>();

    Branch(Attempt attempt, int depth) {
      this.attempt = attempt;
      for (FaultLog.Step step : attempt.steps()) {
        boolean found = !ActualValue.MISSING.equals(step.fault().actual());
        if (step.passed() && found && step.fault().depth() > depth) {
          accepted.add(step.fault().place().segments());
        }
      }
      for (Fault fault : attempt.faults()) {
        if (fault.depth() > depth && fault.depth() <= depth + FaultLog.PROBED_LEVELS) {
          accepted.remove(fault.place().segments());
          if (isWrongConstant(fault)) {
            refused.putIfAbsent(fault.place().segments(), fault);
          }
        }
      }
    }

    boolean gotInside() {
      return attempt.gotInside() || !accepted.isEmpty();
    }
  }
}
