package dev.satisfier.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a check says of a value, kept aside so that the closest of several can be chosen. */
public final class Attempt {
  private final Trail trail;
  private final int depth;

  private Attempt(Trail trail, int depth) {
    this.trail = trail;
    this.depth = depth;
  }

  /** Explains {@code actual} at the place where {@code outer} stands, leaving that untouched. */
  public static Attempt of(Check check, @Nullable Object actual, Trail outer) {
    Trail trail = outer.fork();
    check.explainOrSkip(actual, trail);
    return new Attempt(trail, outer.depth());
  }

  /** Like {@link #of}, and also keeps the first checks that passed near the top of the value. */
  static Attempt probing(Check check, @Nullable Object actual, Trail outer) {
    Trail trail = outer.probe();
    check.explainOrSkip(actual, trail);
    return new Attempt(trail, outer.depth());
  }

  List<Trail.Step> steps() {
    return trail.steps();
  }

  /** Returns whether the value was null or of the wrong type. */
  boolean refusedValue() {
    return trail.refusedValueSince(0);
  }

  public List<Fault> faults() {
    return trail.faults();
  }

  /** Returns whether the value was of the right kind, and a part of it is what failed. */
  public boolean gotInside() {
    return faults().stream().anyMatch(fault -> fault.depth() > depth);
  }

  public boolean passedAny() {
    return trail.passCount() > 0;
  }

  /**
   * Prefers the attempt that passed more checks beyond those it failed, then the one with fewer
   * faults. Counting only faults would favour whatever asks the least.
   */
  public boolean isCloserThan(Attempt other) {
    if (gotInside() != other.gotInside()) {
      return gotInside();
    }
    int lead = score() - other.score();
    return lead != 0 ? lead > 0 : faults().size() < other.faults().size();
  }

  /** Reports this attempt's faults as the trail's own. */
  public void reportTo(Trail outer) {
    outer.addAll(trail);
  }

  private int score() {
    // A wrong constant is most often a tag, which says that another branch was meant.
    long tags = faults().stream().filter(fault -> fault.reason().code().equals("equalTo")).count();
    return trail.passCount() - faults().size() - (int) tags;
  }
}
