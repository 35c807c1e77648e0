package dev.satisfier;

import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.report.ReportFormatter;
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
    this.mismatches = mismatchesOf(faults);
    this.truncated = truncated;
  }

  private static List<Mismatch> mismatchesOf(List<Fault> faults) {
    // List.of copies an array that it is given, so the usual sizes pass their elements one by one.
    return switch (faults.size()) {
      case 1 -> List.of(new Mismatch(faults.get(0)));
      case 2 -> List.of(new Mismatch(faults.get(0)), new Mismatch(faults.get(1)));
      case 3 ->
          List.of(
              new Mismatch(faults.get(0)),
              new Mismatch(faults.get(1)),
              new Mismatch(faults.get(2)));
      default -> {
        Mismatch[] found = new Mismatch[faults.size()];
        for (int i = 0; i < found.length; i++) {
          found[i] = new Mismatch(faults.get(i));
        }
        yield List.of(found);
      }
    };
  }

  /** Explains a value whose test has failed. */
  static Result ofFailure(ValueCheck check, @Nullable Object actual) {
    FaultLog log = new FaultLog();
    log.learn(check.subject());
    log.expectFaults(true);
    try {
      check.explainOrSkip(actual, log);
    } catch (StackOverflowError e) {
      // A user's own explain recursed, and the stack ended before the limit on depth did.
      log.closeTo(0);
      log.fail(Reason.TOO_DEEP, actual);
    }
    if (log.faults().isEmpty()) {
      // The clock, the value or a user's predicate changed in between. The first verdict stands.
      log.fail(Reason.of("satisfies", check), actual);
    }
    return new Result(log.faults(), log.isFull());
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
    return ok() ? "ok" : String.join("\n", ReportFormatter.lines(faults, truncated));
  }
}
