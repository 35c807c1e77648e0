package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.Mismatch;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values as maps and lists. */
final class Trees {
  private Trees() {}

  /** Returns what a JSON library would yield for a value. Some nulls are left out. */
  static Object input(Place place, Object value, Random random) {
    if (value instanceof Optional<?> optional) {
      return input(((Type.Maybe) place.type()).content(), optional.orElse(null), random);
    } else if (value instanceof List<?> list) {
      return list.stream()
          .map(each -> input(((Type.Sequence) place.type()).element(), each, random))
          .toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<String, Object> tree = new LinkedHashMap<>();
      map.forEach(
          (key, each) ->
              tree.put(key.toString(), input(((Type.Mapping) place.type()).value(), each, random)));
      return tree;
    } else if (value instanceof Instance record) {
      return input(record, (Type.Named) place.type(), random);
    } else if (value instanceof Number number) {
      // A decimal has no NaN, no infinity and no negative zero.
      return Rule.isFinite(number) && number.doubleValue() != 0 ? Rule.decimal(number) : number;
    }
    return value == null || value instanceof Boolean ? value : value.toString();
  }

  private static Object input(Instance record, Type.Named type, Random random) {
    Map<String, Object> tree = new HashMap<>();
    List<Place> places = record.declaration().placesIn(type);
    for (int i = 0; i < record.values().size(); i++) {
      Declaration.Component component = record.declaration().components.get(i);
      Object node = input(places.get(i), record.values().get(i), random);
      if (node != null || random.nextBoolean()) {
        tree.put(component.key(), node);
      }
    }
    if (!type.declaration().members.isEmpty()) {
      tree.put("type", record.declaration().name);
    }
    return tree;
  }

  /** Returns whether a secret stands behind a wildcard, where input does not show it to be one. */
  static boolean hasUndeclaredSecret(Place place, Object value) {
    List<Place> parts = place.type().parts();
    if (place.wildcard().hidesType()) {
      return Scalars.showsSecret(String.valueOf(value));
    } else if (value instanceof Optional<?> optional) {
      return hasUndeclaredSecret(parts.get(0), optional.orElse(null));
    } else if (value instanceof List<?> list) {
      return list.stream().anyMatch(each -> hasUndeclaredSecret(parts.get(0), each));
    } else if (value instanceof Map<?, ?> map) {
      return map.values().stream().anyMatch(each -> hasUndeclaredSecret(parts.get(1), each));
    } else if (value instanceof Instance record) {
      List<Place> places = record.declaration().placesIn((Type.Named) place.type());
      return IntStream.range(0, places.size())
          .anyMatch(i -> hasUndeclaredSecret(places.get(i), record.values().get(i)));
    }
    return false;
  }

  /** Returns a real object in a form that {@code equals} compares deeply. Empty counts as null. */
  static Object plain(Object real) {
    if (real instanceof Optional<?> optional) {
      return plain(optional.orElse(null));
    } else if (real instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> Arrays.asList(entry.getKey(), plain(entry.getValue())))
          .toList();
    } else if (real instanceof Record) {
      return List.of(
          real.getClass(),
          Stream.of(real.getClass().getRecordComponents())
              .map(component -> plain(Compiled.invoke(component.getAccessor(), real)))
              .toList());
    }
    List<?> elements = elementsOf(real);
    return elements == null ? real : elements.stream().map(Trees::plain).toList();
  }

  /** Returns the part of a real object that a mismatch's path leads to. */
  static Object follow(Object root, Mismatch mismatch) {
    Object at = root;
    Object lastKey = null;
    for (Object segment : mismatch.path().segments()) {
      Object holder = at;
      while (holder instanceof Optional<?> optional) {
        holder = optional.orElseThrow();
      }
      if (holder instanceof Map<?, ?> map) {
        lastKey =
            map.keySet().stream()
                .filter(key -> key.toString().equals(segment))
                .findFirst()
                .orElseThrow();
        at = map.get(lastKey);
      } else if (segment instanceof Integer index) {
        at = elementsOf(holder).get(index);
      } else {
        RecordComponent component =
            Stream.of(holder.getClass().getRecordComponents())
                .filter(each -> each.getName().equals(segment))
                .findFirst()
                .orElseThrow();
        at = Compiled.invoke(component.getAccessor(), holder);
      }
    }
    return mismatch.path().isKey() ? lastKey : at;
  }

  private static List<?> elementsOf(Object real) {
    if (real instanceof Collection<?> collection) {
      return new ArrayList<>(collection);
    }
    return real != null && real.getClass().isArray()
        ? IntStream.range(0, Array.getLength(real)).mapToObj(i -> Array.get(real, i)).toList()
        : null;
  }
}
