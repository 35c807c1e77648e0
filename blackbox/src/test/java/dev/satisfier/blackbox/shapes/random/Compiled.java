package dev.satisfier.blackbox.shapes.random;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reaches a family's classes by reflection. */
record Compiled(Family family, ClassLoader loader) {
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
    Instance record = (Instance) value;
    List<Place> arguments = ((Type.Named) place.type()).arguments();
    Object[] values = new Object[record.values().size()];
    Arrays.setAll(
        values,
        i ->
            make(
                record.declaration().components.get(i).place().given(arguments),
                record.values().get(i)));
    try {
      return classOf(record.declaration()).getConstructors()[0].newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  static Object invoke(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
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
