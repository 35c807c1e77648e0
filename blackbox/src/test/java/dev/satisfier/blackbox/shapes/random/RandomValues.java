package dev.satisfier.blackbox.shapes.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Draws values for a place. Most of their parts are valid, so that deep faults stand alone. */
final class RandomValues {
  /** A copy of a value that differs from it at one place. */
  record Change(Object value, List<Object> path) {}

  private final Random random;
  private final double carelessness;

  RandomValues(Random random) {
    this.random = random;
    this.carelessness = List.of(0.0, 0.03, 0.3).get(random.nextInt(3));
  }

  /** Draws a value in which records nest no deeper than {@code depth}. */
  Object draw(Place place, int depth) {
    boolean careless = random.nextDouble() < carelessness;
    boolean mayBeNull = !place.isPrimitive() && (careless || place.optional());
    return mayBeNull && random.nextInt(4) == 0 ? null : present(place, depth, careless);
  }

  Object present(Place place, int depth, boolean careless) {
    if (place.type() instanceof Type.Scalar scalar) {
      List<?> valid = scalar.values().stream().filter(value -> satisfies(place, value)).toList();
      return pick(careless || valid.isEmpty() ? scalar.values() : valid);
    } else if (place.type() instanceof Type.Sequence sequence) {
      // A missing element is not a repeat for parse, as it is for exec.
      boolean noHoles = place.rules().contains(Rule.UNIQUE) && !sequence.element().optional();
      Stream<Object> elements =
          Stream.generate(
                  () ->
                      noHoles
                          ? present(sequence.element(), depth, careless)
                          : draw(sequence.element(), depth))
              .limit(size(place, depth, careless));
      return (sequence.isSet() ? elements.distinct() : elements).toList();
    } else if (place.type() instanceof Type.Mapping mapping) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = size(place, depth, careless); i > 0; i--) {
        map.put(present(mapping.key(), depth, careless), draw(mapping.value(), depth));
      }
      return map;
    } else if (place.type() instanceof Type.Maybe maybe) {
      return Optional.ofNullable(draw(maybe.content(), depth));
    }
    Type.Named named = (Type.Named) place.type();
    Declaration record =
        named.declaration().members.isEmpty()
            ? named.declaration()
            : pick(named.declaration().members);
    return depth == 0
        ? null
        : new Instance(
            record,
            record.components.stream()
                .map(component -> draw(component.place().given(named.arguments()), depth - 1))
                .toList());
  }

  /** Changes one scalar, or makes one part null. Returns null if it finds nothing to change. */
  Change change(Place place, Object value, List<Object> path) {
    if (value == null) {
      return null;
    } else if (!path.isEmpty() && !place.isPrimitive() && random.nextInt(8) == 0) {
      return new Change(null, path);
    } else if (place.type() instanceof Type.Scalar scalar) {
      return new Change(
          pick(scalar.values().stream().filter(other -> !Rule.same(other, value)).toList()), path);
    } else if (place.type() instanceof Type.Maybe maybe) {
      Change inner = change(maybe.content(), ((Optional<?>) value).orElse(null), path);
      return inner == null ? null : new Change(Optional.ofNullable(inner.value()), inner.path());
    } else if (value instanceof Instance instance && !instance.values().isEmpty()) {
      int i = random.nextInt(instance.values().size());
      Declaration.Component component = instance.declaration().components.get(i);
      Change inner =
          change(
              component.place().given(((Type.Named) place.type()).arguments()),
              instance.values().get(i),
              Interpreter.plus(path, component.name()));
      return inner == null
          ? null
          : new Change(
              new Instance(instance.declaration(), with(instance.values(), i, inner.value())),
              inner.path());
    } else if (place.type() instanceof Type.Sequence sequence
        && !sequence.isSet()
        && value instanceof List<?> list
        && !list.isEmpty()) {
      int i = random.nextInt(list.size());
      Change inner = change(sequence.element(), list.get(i), Interpreter.plus(path, i));
      return inner == null ? null : new Change(with(list, i, inner.value()), inner.path());
    } else if (place.type() instanceof Type.Mapping mapping
        && value instanceof Map<?, ?> map
        && !map.isEmpty()) {
      Object key = pick(List.copyOf(map.keySet()));
      Change inner = change(mapping.value(), map.get(key), Interpreter.plus(path, key.toString()));
      if (inner != null) {
        Map<Object, Object> changed = new LinkedHashMap<>(map);
        changed.put(key, inner.value());
        return new Change(changed, inner.path());
      }
    }
    return null;
  }

  private int size(Place place, int depth, boolean careless) {
    return careless
        ? random.nextInt(4)
        : !place.rules().isEmpty() ? 1 : depth == 0 ? 0 : random.nextInt(3);
  }

  private static boolean satisfies(Place place, Object value) {
    return place.rules().stream().allMatch(rule -> rule.holds().test(value));
  }

  private static List<Object> with(List<?> list, int index, Object value) {
    List<Object> changed = new ArrayList<>(list);
    changed.set(index, value);
    return changed;
  }

  private <T> T pick(List<? extends T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
