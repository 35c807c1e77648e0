package dev.satisfier.expect;

import dev.satisfier.internal.Check;
import dev.satisfier.internal.Fault;
import dev.satisfier.internal.Kind;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.compare.Equal;
import dev.satisfier.internal.compare.Members;
import java.util.BitSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/** Holds when each of some values is among the elements. */
final class Includes extends ElementRule {
  private final List<?> values;
  private final Members members;
  private final BitSet distinct = new BitSet();

  Includes(Members members) {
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
  void report(Object actual, Collection<?> elements, Trail trail) {
    List<?> lacking = lacking(elements).stream().mapToObj(values::get).toList();
    if (lacking.isEmpty()) {
      trail.pass(reason, actual);
      return;
    }
    BitSet candidates = new BitSet();
    // Only a value with parts can be nearly equal to an element.
    candidates.set(0, Kind.of(lacking.get(0), trail.catalog()).hasParts() ? elements.size() : 0);
    Check first = new Equal(lacking.get(0), members.catalog());
    List<Fault> closest = Closest.take(first, Sequences.indexed(elements), candidates, trail);
    trail.fail(
        Reason.of("includes", members.shown(lacking)).expecting(this), actual, null, closest);
  }

  @Override
  Check forElements(Slot elements) {
    return new Includes(members.within(elements));
  }
}
