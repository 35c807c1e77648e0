package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Trail;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/** Holds when no element satisfies a check: {@code none} and {@code excludes}. */
final class Absent extends ElementRule {
  private final Check forbidden;

  private Absent(Reason reason, Check forbidden) {
    super(reason, List.of(forbidden));
    this.forbidden = forbidden;
  }

  static Absent none(Check forbidden) {
    return new Absent(Reason.of("none", forbidden), forbidden);
  }

  static Absent excludes(List<?> values) {
    return new Absent(Reason.of("excludes", Arguments.shown(values)), Values.oneOf(values));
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
  void report(Object actual, Collection<?> elements, Trail trail) {
    Trail aside = trail.fork().open();
    for (Iterator<?> rest = elements.iterator(); rest.hasNext() && !aside.isFull(); ) {
      Object element = rest.next();
      aside.next();
      if (forbidden.test(element)) {
        aside.fail(Reason.UNEXPECTED, element);
      }
    }
    if (aside.faults().isEmpty()) {
      trail.pass(reason, actual);
    } else {
      trail.fail(reason, actual, null, aside.faults());
    }
  }
}
