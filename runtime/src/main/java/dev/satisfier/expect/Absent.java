package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.compare.Members;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds when no element satisfies a check: {@code none} and {@code excludes}. */
final class Absent extends ElementRule {
  private final Check forbidden;
  private final @Nullable Members excluded;

  private Absent(Reason reason, Check forbidden, @Nullable Members excluded) {
    super(reason, List.of(forbidden));
    this.forbidden = forbidden;
    this.excluded = excluded;
  }

  static Absent none(Check forbidden) {
    return new Absent(Reason.of("none", forbidden), forbidden, null);
  }

  static Absent excludes(Members values) {
    return new Absent(
        Reason.of("excludes", values.shown(values.values())), new Choice(values, true), values);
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

  @Override
  Check forElements(Slot elements) {
    return excluded == null
        ? none(forbidden.within(elements))
        : excludes(excluded.within(elements));
  }
}
