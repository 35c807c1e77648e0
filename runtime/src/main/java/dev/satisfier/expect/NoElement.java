package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.ExpectedValues;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds when no element satisfies a check: {@code none} and {@code excludes}. */
final class NoElement extends ElementRule {
  private final ValueCheck forbidden;
  private final @Nullable ExpectedValues excluded;

  private NoElement(Reason reason, ValueCheck forbidden, @Nullable ExpectedValues excluded) {
    super(reason, List.of(forbidden));
    this.forbidden = forbidden;
    this.excluded = excluded;
  }

  static NoElement none(ValueCheck forbidden) {
    return new NoElement(Reason.of("none", forbidden), forbidden, null);
  }

  static NoElement excludes(ExpectedValues values) {
    return new NoElement(
        Reason.of("excludes", values.shown(values.values())),
        new OneOfValues(values, true),
        values);
  }

  @Override
  boolean holds(Collection<?> elements) {
    for (Object element : elements) {
      if (forbidden.test(element)) {
        return false;
      }
    }
    return true;
  }

  @Override
  void report(Object actual, Collection<?> elements, FaultLog log) {
    FaultLog aside = log.fork().open();
    for (Iterator<?> rest = elements.iterator(); rest.hasNext() && !aside.isFull(); ) {
      Object element = rest.next();
      aside.next();
      if (forbidden.test(element)) {
        aside.fail(Reason.UNEXPECTED, element);
      }
    }
    if (aside.faults().isEmpty()) {
      log.pass(reason, actual);
    } else {
      log.fail(reason, actual, null, aside.faults());
    }
  }

  @Override
  ValueCheck forElements(BuilderSlot elements) {
    return excluded == null
        ? none(forbidden.within(elements))
        : excludes(excluded.within(elements));
  }
}
