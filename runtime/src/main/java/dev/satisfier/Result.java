package dev.satisfier;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Fault;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Reports;
import dev.satisfier.internal.Trail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What checking a value found. Immutable. */
public final class Result {
  static final Result OK = new Result();

  private final List<Mismatch> mismatches;
  private final boolean truncated;

  private Result() {
    this.mismatches = List.of();
    this.truncated = false;
  }

  Result(List<Fault> faults, boolean truncated) {
    Mismatch[] found = new Mismatch[faults.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = new Mismatch(faults.get(i));
    }
    this.mismatches = List.of(found);
    this.truncated = truncated;
  }

  /** Explains a value whose test has failed. */
  static Result ofFailure(Check check, @Nullable Object actual) {
    Trail trail = new Trail();
    trail.learn(check.subject());
    trail.expectFaults(true);
    try {
      check.explainOrSkip(actual, trail);
    } catch (StackOverflowError e) {
      // A user's own explain recursed, and the stack ended before the limit on depth did.
      trail.closeTo(0);
      trail.fail(Reason.TOO_DEEP, actual);
    }
    if (trail.faults().isEmpty()) {
      // The clock, the value or a user's predicate changed in between. The first verdict stands.
      trail.fail(Reason.of("satisfies", check), actual);
    }
    return new Result(trail.faults(), trail.isFull());
  }

  /** Returns whether the value satisfied the expectation. */
  public boolean ok() {
    return mismatches.isEmpty();
  }

  /** Returns the mismatches in declaration order, depth first, as an immutable list. */
  public List<Mismatch> mismatches() {
    return mismatches;
  }

  /** Returns whether checking stopped at 1,000 mismatches, and there were more. */
  public boolean truncated() {
    return truncated;
  }

  /** Returns the report for people: one line a mismatch, with the actual value, or "ok". */
  @Override
  public String toString() {
    List<Fault> faults = mismatches.stream().map(Mismatch::fault).toList();
    return ok() ? "ok" : String.join("\n", Reports.lines(faults, truncated));
  }
}
