package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import dev.satisfier.expect.Expectations;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Says what a place's annotations say with {@link Expectations} and the generated builders. */
record EquivalentExpectations(Compiled compiled) {
  /** Leaves out the rules on keys and the checks, which have no twin. */
  Expectation<Object> of(Place place) {
    Expectation<Object> present = new Deferred(actual -> present(place, actual));
    return place.optional() ? Expectations.nullOr(present) : present;
  }

  /** A code is the name of the factory, and two of those differ from their annotation's. */
  static Fault asDeclared(Fault fault) {
    String code =
        Map.of("present", "required", "inInterval", "inRange")
            .getOrDefault(fault.code(), fault.code());
    return new Fault(fault.path(), fault.isKey(), code);
  }

  @SuppressWarnings("unchecked") // Built-in expectations take any value.
  static Expectation<Object> untyped(Object expectation) {
    return (Expectation<Object>) expectation;
  }

  private Expectation<Object> present(Place place, Object actual) {
    Expectation<Object> all = Expectations.anything();
    for (Rule rule : place.rules()) {
      all = all.and(untyped(rule.twin()));
    }
    if (place.type() instanceof Type.Sequence sequence) {
      all = all.and(untyped(Expectations.every(of(sequence.element()))));
    } else if (place.type() instanceof Type.Mapping mapping) {
      for (Object key : ((Map<?, ?>) actual).keySet()) {
        all = all.and(untyped(Expectations.entry(key, of(mapping.value()))));
      }
    } else if (place.type() instanceof Type.Maybe maybe
        && (((Optional<?>) actual).isPresent() || !maybe.content().optional())) {
      all = all.and(untyped(Expectations.present(of(maybe.content()))));
    } else if (place.type() instanceof Type.Named named) {
      all = all.and(built(named.declaration(), named, actual));
    }
    return all;
  }

  private Expectation<Object> built(Declaration declaration, Type.Named type, Object actual) {
    Object builder = compiled.call(declaration, "expect");
    for (Declaration member : declaration.members) {
      if (compiled.classOf(member).isInstance(actual)) {
        String name = member.name.toLowerCase(Locale.ROOT);
        builder = Builders.withExpectation(builder, name, built(member, type, actual));
      }
    }
    List<Place> places = declaration.placesIn(type);
    for (int i = 0; i < places.size(); i++) {
      String name = declaration.components.get(i).name();
      builder = Builders.withExpectation(builder, name, of(places.get(i)));
    }
    return untyped(builder);
  }

  /** Builds the expectation once the value is known, since recursive types have no end. */
  private record Deferred(Function<Object, Expectation<Object>> forValue)
      implements Expectation<Object> {
    @Override
    public boolean test(Object actual) {
      return forValue.apply(actual).test(actual);
    }

    @Override
    public void explain(Object actual, Collector collector) {
      forValue.apply(actual).explain(actual, collector);
    }

    @Override
    public String describe() {
      return "twin";
    }
  }
}
