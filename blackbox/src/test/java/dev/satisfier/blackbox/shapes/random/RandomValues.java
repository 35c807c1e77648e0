package dev.satisfier.blackbox.shapes.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Draws values for a place. Most of their parts are valid, so that deep faults stand alone. */
final class RandomValues {
  /** A copy of a value that differs from it at one place. */
  record Change(Object value, List<Object> path) {}

  /**
   * What surrounds a value.
   *
   * @param depth how many more records may nest
   * @param mayLoop whether a record may hold itself. No one could end a class's equals on that
   */
  private record Around(int depth, boolean secret, boolean mayLoop) {
    Around at(Place place) {
      return new Around(
          depth,
          secret || place.rules().contains(Rule.SECRET),
          mayLoop && !place.wildcard().hidesType());
    }
  }

  private final Random random;
  private final double carelessness;

  RandomValues(Random random) {
    this.random = random;
    this.carelessness = List.of(0.0, 0.03, 0.3).get(random.nextInt(3));
  }

  /** Draws a value in which records nest up to three deep. */
  Object draw(Place root, boolean withCycles) {
    return present(root, new Around(3, false, withCycles), false);
  }

  private Object draw(Place place, Around around) {
    boolean careless = random.nextDouble() < carelessness;
    boolean mayBeNull = !place.isPrimitive() && (careless || place.optional());
    return mayBeNull && random.nextInt(4) == 0 ? null : present(place, around, careless);
  }

  private Object present(Place place, Around outer, boolean careless) {
    Around around = outer.at(place);
    if (place.type() instanceof Type.Scalar scalar) {
      return scalar(place, scalar, around.secret(), careless);
    } else if (place.type() instanceof Type.Sequence sequence) {
      return elements(place, sequence, around, careless);
    } else if (place.type() instanceof Type.Mapping mapping) {
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = size(place, around, careless); i > 0; i--) {
        map.put(present(mapping.key(), around, careless), draw(mapping.value(), around));
      }
      return map;
    } else if (place.type() instanceof Type.Maybe maybe) {
      return Optional.ofNullable(draw(maybe.content(), around));
    }
    return around.depth() == 0 ? null : instance((Type.Named) place.type(), around);
  }

  private Object scalar(Place place, Type.Scalar type, boolean secret, boolean careless) {
    // A predicate shows its guard only on a value that breaks one of the two.
    boolean anyWillDo =
        careless
            || (place.rules().stream().anyMatch(rule -> rule.code().equals("satisfies"))
                && random.nextInt(4) == 0);
    List<?> secrets = secret ? Scalars.secretsOf(type) : List.of();
    for (List<?> values : List.of(secrets, type.values())) {
      List<?> fitting =
          values.stream().filter(each -> anyWillDo || satisfies(place, each)).toList();
      if (!fitting.isEmpty()) {
        return pick(fitting);
      }
    }
    return type.values().isEmpty() ? null : pick(type.values());
  }

  private List<Object> elements(Place place, Type.Sequence type, Around around, boolean careless) {
    boolean unique = place.rules().contains(Rule.UNIQUE);
    // A missing element is not a repeat for parse, as it is for exec.
    boolean noHoles = unique && !type.element().optional();
    List<Object> elements = new ArrayList<>();
    for (int i = size(place, around, careless); i > 0; i--) {
      Object element =
          noHoles ? present(type.element(), around, careless) : draw(type.element(), around);
      if (unique && !elements.isEmpty() && random.nextInt(4) == 0) {
        element = pick(elements);
      }
      if (!type.isSet() || !elements.contains(element)) {
        elements.add(element);
      }
    }
    return elements;
  }

  private Instance instance(Type.Named type, Around around) {
    Declaration named = type.declaration();
    List<Declaration> fitting = named.members.stream().filter(each -> each.fits(type)).toList();
    if (named.kind == Declaration.Kind.SEALED && fitting.isEmpty()) {
      return null;
    }
    Declaration record = fitting.isEmpty() ? named : pick(fitting);
    boolean mayLoop = around.mayLoop() && !record.isOpaque() && !record.narrowsParent();
    Instance instance = new Instance(record, new ArrayList<>());
    List<Place> places = record.placesIn(type);
    for (int i = 0; i < places.size(); i++) {
      Declaration.Component component = record.components.get(i);
      boolean secret = around.secret() || component.sensitive();
      Object value = draw(places.get(i), new Around(around.depth() - 1, secret, mayLoop));
      if (mayLoop && value instanceof List<?> list && isListOf(record, component.place())) {
        List<Object> looped = new ArrayList<>(list.stream().filter(each -> each != null).toList());
        looped.add(instance);
        value = looped;
      }
      instance.values().add(value);
    }
    return instance;
  }

  private static boolean isListOf(Declaration record, Place place) {
    return record.parameters.isEmpty()
        && place.type() instanceof Type.Sequence list
        && list.kind().equals("List")
        && !list.element().wildcard().hidesType()
        && list.element().type().equals(record.root().type());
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
      Change inner =
          change(
              instance.declaration().placesIn((Type.Named) place.type()).get(i),
              instance.values().get(i),
              Interpreter.plus(path, instance.declaration().components.get(i).name()));
      return inner == null ? null : new Change(with(instance, i, inner.value()), inner.path());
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

  static Instance with(Instance instance, int index, Object value) {
    return new Instance(instance.declaration(), with(instance.values(), index, value));
  }

  private static List<Object> with(List<?> list, int index, Object value) {
    List<Object> changed = new ArrayList<>(list);
    changed.set(index, value);
    return changed;
  }

  private int size(Place place, Around around, boolean careless) {
    if (careless) {
      return random.nextInt(4);
    } else if (!place.rules().isEmpty() && !place.rules().equals(List.of(Rule.UNIQUE))) {
      return 1;
    }
    return around.depth() == 0 ? 0 : random.nextInt(3);
  }

  private static boolean satisfies(Place place, Object value) {
    return place.rules().stream().allMatch(rule -> rule.holds().test(value));
  }

  private <T> T pick(List<? extends T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
