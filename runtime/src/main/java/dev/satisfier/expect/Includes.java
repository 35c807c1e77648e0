package dev.satisfier.expect;

import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Fault;
import dev.satisfier.internal.Kind;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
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

  Includes(List<?> values) {
    super(Reason.of("includes", Arguments.shown(values)), List.of());
    this.values = values;
    this.members = new Members(values);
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
    Check first = new Equal(lacking.get(0), Catalog.EMPTY);
    List<Fault> closest = Closest.take(first, Sequences.indexed(elements), candidates, trail);
    trail.fail(
        Reason.of("includes", Arguments.shown(lacking)).expecting(this), actual, null, closest);
  }
}
