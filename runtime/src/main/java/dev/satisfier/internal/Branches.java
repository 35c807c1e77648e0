package dev.satisfier.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports the one that was probably meant, among alternatives that all failed.
 *
 * <p>A tag decides first: a place where one branch accepts what another refuses as the wrong
 * constant. However much else is wrong with a value tagged "rect", it was not meant as a circle.
 */
final class Branches {
  private final List<Branch> branches = new ArrayList<>();
  private final Set<List<Object>> accepted = new HashSet<>();
  private final Set<List<Object>> refused = new HashSet<>();
  private final Trail trail;

  Branches(List<Check> checks, @Nullable Object actual, Trail trail) {
    this.trail = trail;
    for (Check check : checks) {
      Branch branch = new Branch(Attempt.probing(check, actual, trail), trail.depth());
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
    if (!trail.isHidden() && refused.stream().noneMatch(accepted::contains)) {
      best.attempt.faults().replaceAll(fault -> widened(fault, close));
    }
    best.attempt.reportTo(trail);
    return true;
  }

  /** For {@code anyOf(string(notBlank()), number())}, what is wrong with a text is plain. */
  private boolean reportOnlyOneOfItsType() {
    List<Attempt> left =
        branches.stream().map(b -> b.attempt).filter(a -> !a.refusedValue()).toList();
    boolean plain = left.size() == 1 && left.get(0).passedAny();
    if (plain) {
      left.get(0).reportTo(trail);
    }
    return plain;
  }

  /** Counts the tags that speak for a branch, less those that speak against it. */
  private int tags(Branch branch) {
    long pro = branch.accepted.stream().filter(refused::contains).count();
    long contra = branch.refused.keySet().stream().filter(accepted::contains).count();
    return (int) (pro - contra);
  }

  /** Makes the fault of a tag that no branch knows name every branch's constant. */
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
        ? new Fault(fault.place(), Reason.of("oneOf", ValueText.join(constants)), fault.actual())
        : fault;
  }

  private static boolean isWrongConstant(Fault fault) {
    String key = fault.reason().key();
    return key.equals("equalTo") || key.equals("oneOf") || key.equals("oneOf.near");
  }

  /** What one branch made of the parts near the top of the value. */
  private static final class Branch {
    final Attempt attempt;
    final Set<List<Object>> accepted = new HashSet<>();
    final Map<List<Object>, Fault> refused = new HashMap<>();

    Branch(Attempt attempt, int depth) {
      this.attempt = attempt;
      for (Trail.Step step : attempt.steps()) {
        boolean found = !Actual.MISSING.equals(step.fault().actual());
        if (step.passed() && found && step.fault().depth() > depth) {
          accepted.add(step.fault().place().segments());
        }
      }
      for (Fault fault : attempt.faults()) {
        if (fault.depth() > depth && fault.depth() <= depth + Trail.PROBED_LEVELS) {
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
