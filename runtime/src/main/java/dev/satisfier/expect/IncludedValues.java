package dev.satisfier.expect;

import dev.satisfier.internal.check.BuilderSlot;
import dev.satisfier.internal.check.EqualTo;
import dev.satisfier.internal.check.ExpectedValues;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Sequences;
import dev.satisfier.internal.value.ValueKind;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/** Holds when each of some values is among the elements. */
final class IncludedValues extends ElementRule {
  private final List<?> values;
  private final ExpectedValues members;
  private final BitSet distinct = new BitSet();

  IncludedValues(ExpectedValues members) {
    super(Reason.of("includes", members.shown(members.values())), List.of());
    this.values = members.values();
    this.members = members;
    for (int i = 0; i < values.size(); i++) {
      int first = members.indexOf(values.get(i));
      distinct.set(first < 0 ? i : first);
    }
  }

  private BitSet lacking(Collection<?> elements) {
    BitSet lacking = new BitSet();
    lacking.or(distinct);
    for (Iterator<?> rest = elements.iterator(); rest.hasNext() && !lacking.isEmpty(); ) {
      int index = members.indexOf(rest.next());
      if (index >= 0) {
        lacking.clear(index);
      }
    }
    return lacking;
  }

  @Override
  boolean holds(Collection<?> elements) {
    return lacking(elements).isEmpty();
  }

  @Override
  void report(Object actual, Collection<?> elements, FaultLog log) {
    List<?> lacking = lacking(elements).stream().mapToObj(values::get).toList();
    if (lacking.isEmpty()) {
      log.pass(reason, actual);
      return;
    }
    BitSet candidates = new BitSet();
    // Only a value with parts can be nearly equal to an element.
    candidates.set(0, ValueKind.of(lacking.get(0), log.catalog()).hasParts() ? elements.size() : 0);
    ValueCheck first = new EqualTo(lacking.get(0), members.catalog());
    List<Fault> closest = ClosestElement.take(first, Sequences.indexed(elements), candidates, log);
    log.fail(Reason.of("includes", members.shown(lacking)).expecting(this), actual, null, closest);
  }

  @Override
  ValueCheck forElements(BuilderSlot elements) {
    return new IncludedValues(members.within(elements));
  }
}
