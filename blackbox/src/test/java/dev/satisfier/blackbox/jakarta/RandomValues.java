package dev.satisfier.blackbox.jakarta;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Makes seeded records and classes, of small values and with many nulls. */
final class RandomValues {
  private final Random random = new Random(Long.getLong("jakarta.seed", 1));
  private final Class<?> forVariables;

  /** Takes the class that each type variable stands for. */
  RandomValues(Class<?> forVariables) {
    this.forVariables = forVariables;
  }

  Object some(Type type) throws ReflectiveOperationException {
    return some(type, 0);
  }

  private Object orNull(Type type, int depth) throws ReflectiveOperationException {
    boolean isPrimitive = type instanceof Class<?> plain && plain.isPrimitive();
    return !isPrimitive && (depth > 6 || random.nextInt(4) == 0) ? null : some(type, depth + 1);
  }

  private Object some(Type type, int depth) throws ReflectiveOperationException {
    if (type instanceof WildcardType wildcard) {
      return some(wildcard.getUpperBounds()[0], depth);
    } else if (type instanceof ParameterizedType generic) {
      return container((Class<?>) generic.getRawType(), generic.getActualTypeArguments(), depth);
    }
    Class<?> raw = type instanceof Class<?> known ? known : forVariables;
    if (raw == String.class) {
      return List.of("", " ", "a", "ab", "ba", "abc", "abab").get(random.nextInt(7));
    } else if (raw == Integer.class || raw == int.class) {
      return random.nextInt(4) - 1;
    } else if (raw == boolean.class) {
      return random.nextBoolean();
    } else if (raw.isSealed()) {
      return some(raw.getPermittedSubclasses()[random.nextInt(2)], depth);
    } else if (raw.isArray()) {
      Object array = Array.newInstance(raw.getComponentType(), 2);
      Array.set(array, random.nextInt(2), orNull(raw.getComponentType(), depth));
      return array;
    }
    Constructor<?> constructor = raw.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    if (!raw.isRecord()) {
      return filled(constructor.newInstance(), depth);
    }
    List<Object> components = new ArrayList<>();
    for (RecordComponent component : raw.getRecordComponents()) {
      components.add(orNull(component.getGenericType(), depth));
    }
    return constructor.newInstance(components.toArray());
  }

  private Object filled(Object instance, int depth) throws ReflectiveOperationException {
    for (Class<?> host = instance.getClass(); host != null; host = host.getSuperclass()) {
      for (Field field : host.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          field.set(instance, orNull(field.getGenericType(), depth));
        }
      }
    }
    return instance;
  }

  private Object container(Class<?> raw, Type[] arguments, int depth)
      throws ReflectiveOperationException {
    if (!raw.getName().startsWith("java.")) {
      return some(raw, depth);
    } else if (raw == Optional.class) {
      return Optional.ofNullable(orNull(arguments[0], depth));
    } else if (raw == Map.class) {
      Map<Object, Object> map = new HashMap<>();
      for (int i = random.nextInt(3); i > 0; i--) {
        map.put(some(arguments[0], depth), orNull(arguments[1], depth));
      }
      return map;
    }
    Collection<Object> elements = raw == List.class ? new ArrayList<>() : new HashSet<>();
    for (int i = random.nextInt(raw == List.class ? 3 : 2); i > 0; i--) {
      elements.add(orNull(arguments[0], depth));
    }
    return elements;
  }
}
