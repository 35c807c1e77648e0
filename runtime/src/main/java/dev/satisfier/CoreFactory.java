package dev.satisfier;

import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.SuppliedInstances;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes this package's types for the rest of the runtime, which calls it through {@link
 * CoreAccess}.
 */
final class CoreFactory extends CoreAccess {
  private CoreFactory() {}

  static void register() {
    new CoreFactory().install();
  }

  @Override
  protected ValueCheck toCheck(Predicate<?> predicate) {
    return CheckExpectation.checkOf(predicate);
  }

  @Override
  protected <T> Expectation<T> toExpectation(ValueCheck check) {
    return CheckExpectation.of(check);
  }

  @Override
  protected FaultLog toLog(Collector collector) {
    return collector.log();
  }

  @Override
  protected Fault toFault(Mismatch mismatch) {
    return mismatch.fault();
  }

  @Override
  protected Result ok() {
    return Result.OK;
  }

  @Override
  protected Result toResult(List<Fault> faults, boolean truncated) {
    return new Result(faults, truncated);
  }

  @Override
  protected Result explain(ValueCheck failed, @Nullable Object actual) {
    return Result.ofFailure(failed, actual);
  }

  @Override
  protected @Nullable SuppliedInstances toInstances(SpecOptions options) {
    return options.instances;
  }
}
