package dev.satisfier.blackbox.shapes.random;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Says whether two elements are repeats for {@code @Unique}. Numbers compare by value and arrays by
 * position, but a record or a class has its own {@code equals}, and that decides all inside it.
 */
final class Equality {
  // A pair that is met again is part of a cycle, and differs only if something else does.
  private final Set<List<Instance>> met = new HashSet<>();

  private Equality() {}

  static boolean repeats(Place element, Object a, Object b) {
    return new Equality().same(element, a, b, false);
  }

  private boolean same(Place place, Object a, Object b, boolean byEquals) {
    if (a == null || b == null) {
      return a == null && b == null;
    } else if (place.type() instanceof Type.Maybe maybe) {
      Object x = ((Optional<?>) a).orElse(null);
      return same(maybe.content(), x, ((Optional<?>) b).orElse(null), byEquals);
    } else if (place.type() instanceof Type.Mapping mapping) {
      Map<?, ?> x = (Map<?, ?>) a;
      Map<?, ?> y = (Map<?, ?>) b;
      return x.keySet().equals(y.keySet())
          && x.keySet().stream()
              .allMatch(key -> same(mapping.value(), x.get(key), y.get(key), byEquals));
    } else if (place.type() instanceof Type.Sequence sequence) {
      List<?> x = (List<?>) a;
      List<?> y = (List<?>) b;
      if (x.size() != y.size() || (sequence.isArray() && byEquals)) {
        return false;
      }
      return sequence.isSet()
          ? x.containsAll(y)
          : IntStream.range(0, x.size())
              .allMatch(i -> same(sequence.element(), x.get(i), y.get(i), byEquals));
    } else if (place.type() instanceof Type.Named named) {
      return sameRecord(named, (Instance) a, (Instance) b);
    }
    return byEquals ? Objects.equals(a, b) : Rule.same(a, b);
  }

  private boolean sameRecord(Type.Named type, Instance a, Instance b) {
    Declaration record = a.declaration();
    if (record != b.declaration()) {
      return false;
    } else if (record.hasOwnEquals && record.id() >= 0) {
      return a.values().get(record.id()).equals(b.values().get(record.id()));
    } else if (!met.add(List.of(a, b))) {
      return true;
    }
    List<Place> places = record.placesIn(type);
    return IntStream.range(0, places.size())
        .allMatch(i -> same(places.get(i), a.values().get(i), b.values().get(i), true));
  }
}
