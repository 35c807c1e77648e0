package dev.satisfier.blackbox.shapes.random;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reaches a family's classes by reflection.
 *
 * @param warnedSites where the compiler said that rules are not checked: {@code S}, {@code R0.name}
 */
record Compiled(Family family, ClassLoader loader, Set<String> warnedSites) {
  Class<?> classOf(Declaration declaration) {
    return load("$" + declaration.name);
  }

  /** Calls a static method of a satisfier. */
  Object call(Declaration declaration, String name, Object... arguments) {
    Method method =
        Stream.of(load("_" + declaration.name + "Satisfier").getMethods())
            .filter(
                each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
            .findFirst()
            .orElseThrow();
    return invoke(method, null, arguments);
  }

  boolean parses(Declaration declaration) {
    return Stream.of(load("_" + declaration.name + "Satisfier").getMethods())
        .anyMatch(each -> each.getName().equals("parse"));
  }

  /** Makes a call during which the constructor of the record with this name, if any, throws. */
  <T> T whileRefusing(String name, Supplier<T> call) {
    if (name.isEmpty()) {
      return call.get();
    }
    try {
      Field refusing = load("").getField("refusing");
      refusing.set(null, name);
      try {
        return call.get();
      } finally {
        refusing.set(null, "");
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Makes the real object for a value. */
  Object make(Place place, Object value) {
    if (value == null || place.type() instanceof Type.Scalar) {
      return value;
    } else if (place.type() instanceof Type.Maybe maybe) {
      return ((Optional<?>) value).map(content -> make(maybe.content(), content));
    } else if (place.type() instanceof Type.Mapping mapping) {
      Map<Object, Object> map = new LinkedHashMap<>();
      ((Map<?, ?>) value).forEach((key, each) -> map.put(key, make(mapping.value(), each)));
      return map;
    } else if (place.type() instanceof Type.Sequence sequence) {
      List<Object> elements =
          ((List<?>) value).stream().map(each -> make(sequence.element(), each)).toList();
      if (!sequence.isArray()) {
        return sequence.isSet() ? new LinkedHashSet<>(elements) : new ArrayList<>(elements);
      }
      Object array = Array.newInstance(erasure(sequence.element().type()), elements.size());
      IntStream.range(0, elements.size()).forEach(i -> Array.set(array, i, elements.get(i)));
      return array;
    }
    return makeRecord((Type.Named) place.type(), (Instance) value);
  }

  private Object makeRecord(Type.Named type, Instance record) {
    List<Place> places = record.declaration().placesIn(type);
    List<List<Object>> loops = new ArrayList<>();
    Object[] values = new Object[places.size()];
    for (int i = 0; i < values.length; i++) {
      if (record.values().get(i) instanceof List<?> list && list.contains(record)) {
        // The record is the last in a list of its own, and is added once it exists.
        List<Object> others =
            new ArrayList<>((List<?>) make(places.get(i), list.subList(0, list.size() - 1)));
        loops.add(others);
        values[i] = others;
      } else {
        values[i] = make(places.get(i), record.values().get(i));
      }
    }
    try {
      Object real = classOf(record.declaration()).getConstructors()[0].newInstance(values);
      loops.forEach(list -> list.add(real));
      return real;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static Object invoke(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private Class<?> erasure(Type type) {
    if (type instanceof Type.Scalar scalar) {
      return scalar.type();
    } else if (type instanceof Type.Named named) {
      return classOf(named.declaration());
    } else if (type instanceof Type.Sequence sequence) {
      return sequence.isArray()
          ? erasure(sequence.element().type()).arrayType()
          : sequence.isSet() ? Set.class : List.class;
    }
    return type instanceof Type.Maybe ? Optional.class : Map.class;
  }

  private Class<?> load(String suffix) {
    try {
      return loader.loadClass("p." + family.name() + suffix);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
