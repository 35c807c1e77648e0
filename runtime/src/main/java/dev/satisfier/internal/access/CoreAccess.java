package dev.satisfier.internal.access;

import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.internal.check.SuppliedInstances;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the public types of {@code dev.satisfier} and their internal forms.
 *
 * <p>The constructors of {@link Result} and its kin are package-private, so that they are no API.
 * That package therefore implements the abstract methods here, and {@link SpecOptions} installs the
 * implementation when it is initialised. The JDK shares code between its packages in the same way.
 */
public abstract class CoreAccess {
  // Needs no lock: a thread that still reads null waits for the initialisation of SpecOptions.
  private static @Nullable CoreAccess installed;

  protected CoreAccess() {}

  /** Makes this the implementation that the static methods use. */
  protected final void install() {
    installed = this;
  }

  protected abstract ValueCheck toCheck(Predicate<?> predicate);

  protected abstract <T> Expectation<T> toExpectation(ValueCheck check);

  protected abstract FaultLog toLog(Collector collector);

  protected abstract Fault toFault(Mismatch mismatch);

  protected abstract Result ok();

  protected abstract @Nullable SuppliedInstances toInstances(SpecOptions options);

  protected abstract Result toResult(List<Fault> faults, boolean truncated);

  protected abstract Result explain(ValueCheck failed, @Nullable Object actual);

  /** Returns the check of a built-in expectation, or adapts a user's predicate or expectation. */
  public static ValueCheck checkOf(Predicate<?> predicate) {
    return core().toCheck(predicate);
  }

  /** Returns the public form of a check. */
  public static <T> Expectation<T> expectationOf(ValueCheck check) {
    return core().toExpectation(check);
  }

  /** Returns the result of a value that passed. */
  public static Result success() {
    return core().ok();
  }

  /** Returns the result of a value that has just failed the check's test. */
  public static Result failure(ValueCheck failed, @Nullable Object actual) {
    return core().explain(failed, actual);
  }

  /** Returns the faults in a log as a result, which is ok if there are none. */
  public static Result resultOf(FaultLog found) {
    return resultOf(found.faults(), found.isFull());
  }

  public static Result resultOf(List<Fault> faults, boolean truncated) {
    return faults.isEmpty() ? success() : core().toResult(faults, truncated);
  }

  public static FaultLog logOf(Collector collector) {
    return core().toLog(collector);
  }

  public static @Nullable SuppliedInstances instancesOf(SpecOptions options) {
    return core().toInstances(options);
  }

  public static Fault faultOf(Mismatch mismatch) {
    return core().toFault(mismatch);
  }

  private static CoreAccess core() {
    CoreAccess core = installed;
    if (core != null) {
      return core;
    }
    Objects.requireNonNull(SpecOptions.defaults());
    return Objects.requireNonNull(installed);
  }
}
