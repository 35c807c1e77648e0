package dev.satisfier.internal.check;

import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The faults that a check finds in a value, kept out of the main log so that the closest of several
 * alternatives can be chosen.
 */
public final class Attempt {
  private final FaultLog log;
  private final int depth;

  private Attempt(FaultLog log, int depth) {
    this.log = log;
    this.depth = depth;
  }

  /** Explains {@code actual} at the current path of {@code outer}, without adding to that log. */
  public static Attempt of(ValueCheck check, @Nullable Object actual, FaultLog outer) {
    FaultLog log = outer.fork();
    check.explainOrSkip(actual, log);
    return new Attempt(log, outer.depth());
  }

  /** Like {@link #of}, and also keeps the first checks that passed near the top of the value. */
  static Attempt probing(ValueCheck check, @Nullable Object actual, FaultLog outer) {
    FaultLog log = outer.probe();
    check.explainOrSkip(actual, log);
    return new Attempt(log, outer.depth());
  }

  List<FaultLog.Step> steps() {
    return log.steps();
  }

  /** Returns whether the value was null or of the wrong type. */
  boolean refusedValue() {
    return log.refusedValueSince(0);
  }

  public List<Fault> faults() {
    return log.faults();
  }

  /** Returns whether the value was of the right kind, and a part of it is what failed. */
  public boolean gotInside() {
    return faults().stream().anyMatch(fault -> fault.depth() > depth);
  }

  public boolean passedAny() {
    return log.passCount() > 0;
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

  /** Reports this attempt's faults as the log's own. */
  public void reportTo(FaultLog outer) {
    outer.addAll(log);
  }

  private int score() {
    // A wrong constant is most often a tag, which says that another branch was meant.
    long tags = faults().stream().filter(fault -> fault.reason().code().equals("equalTo")).count();
    return log.passCount() - faults().size() - (int) tags;
  }
}
