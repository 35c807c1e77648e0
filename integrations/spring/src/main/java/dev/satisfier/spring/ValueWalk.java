package dev.satisfier.spring;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Runs the satisfier of a value, or those of the records that it holds at any depth. */
final class ValueWalk {
  static final int LIMIT = 1000;

  // A subclass of ArrayList is plain. A subclass of AbstractList may load its elements on demand.
  private static final ClassValue<Boolean> IS_PLAIN =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          Method reader =
              ClassUtils.getMethodIfAvailable(
                  type, Map.class.isAssignableFrom(type) ? "entrySet" : "iterator");
          return type.getName().startsWith("java.util.")
              || (reader != null
                  && reader.getDeclaringClass().getName().matches("java\\.util\\.(?!Abstract).*"));
        }
      };

  /** A value to check. It is marked if every field on the way to it asks for validation. */
  private record Visit(Object value, Route route, List<Class<?>> groups, boolean isMarked) {}

  private final List<Visit> parts = new ArrayList<>();
  private final Visit whole;

  private ValueWalk(Visit whole) {
    this.whole = whole;
  }

  static List<Finding> findIn(
      Object root,
      List<Class<?>> groups,
      BiFunction<Satisfier, List<Class<?>>, Expectation<Object>> rules) {
    List<Finding> found = new ArrayList<>();
    Set<List<Object>> reported = new HashSet<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(root, Route.ROOT, groups, true)));
    while (!pending.isEmpty() && found.size() <= LIMIT) {
      Visit visit = pending.pop();
      Object value = visit.value();
      Satisfier satisfier = Satisfier.nearest(value.getClass());
      if (satisfier != null && (visit.isMarked() || !satisfier.needsValid())) {
        Result result = rules.apply(satisfier, visit.groups()).exec(value);
        List<Finding> own = Finding.of(result, visit.route(), ResolvableType.NONE, value);
        // What a class holds is met twice, as is a generic record inside a generic record.
        own.stream().filter(one -> !reported.contains(one.identity())).forEach(found::add);
        own.forEach(one -> reported.add(one.identity()));
      }
      List<Visit> parts = new ValueWalk(visit).parts();
      if (!parts.isEmpty() && seen.add(value)) {
        Collections.reverse(parts);
        parts.forEach(pending::push);
      }
    }
    List<Finding> ranked = new ArrayList<>();
    for (Finding one : found.subList(0, Math.min(found.size(), LIMIT))) {
      boolean hasMore = one.hasMore() || found.size() > LIMIT;
      ranked.add(new Finding(one.route(), one.mismatch(), ranked.size(), hasMore));
    }
    return ranked;
  }

  /** Returns the groups that apply below a field or a parameter with these annotations. */
  static List<Class<?>> converted(List<Class<?>> groups, Stream<Annotation> annotations) {
    Map<Class<?>, Class<?>> conversions = new HashMap<>();
    annotations
        .flatMap(
            one -> one instanceof ConvertGroup.List all ? Stream.of(all.value()) : Stream.of(one))
        .forEach(
            one -> {
              if (one instanceof ConvertGroup conversion) {
                conversions.put(conversion.from(), conversion.to());
              }
            });
    return conversions.isEmpty()
        ? groups
        : (groups.isEmpty() ? Stream.<Class<?>>of(Default.class) : groups.stream())
            .<Class<?>>map(group -> conversions.getOrDefault(group, group))
            .toList();
  }

  private List<Visit> parts() {
    Object value = whole.value();
    if (whole.route().steps().isEmpty() && (value instanceof Collection || value instanceof Map)) {
      addElements(value);
    } else if (!isViewOfItsFields(value)) {
      ifLoaded(() -> addElements(value));
    }
    // An application's own collection keeps the elements that it has just given in its fields.
    boolean hasGivenItsFields =
        !parts.isEmpty()
            && (value instanceof Collection || value instanceof Map)
            && !IS_PLAIN.get(value.getClass());
    for (Property property : TypeGraph.leadsOf(value.getClass())) {
      if (!hasGivenItsFields || property.cascades()) {
        ifLoaded(() -> addProperty(property, value));
      }
    }
    return parts;
  }

  /** Returns whether a value is bound by its fields, and iterable only for convenience. */
  private static boolean isViewOfItsFields(Object value) {
    Class<?> type = value.getClass();
    return value instanceof Iterable
        && !(value instanceof Collection)
        && (Satisfier.exists(type) || !TypeGraph.leadsOf(type).isEmpty())
        && !Property.isPlatform(ClassUtils.getMethod(type, "iterator").getDeclaringClass());
  }

  private void addElements(Object value) {
    if (value instanceof Optional<?> optional) {
      optional.ifPresent(
          one -> parts.add(new Visit(one, whole.route(), whole.groups(), whole.isMarked())));
    } else if (value instanceof Object[] array) {
      addElements(Arrays.asList(array));
    } else if (value instanceof Map<?, ?> map && mayOpen(map)) {
      map.forEach(
          (key, item) -> {
            addElement(key, Route.Kind.KEY, key);
            addElement(item, Route.Kind.KEY, key);
          });
    } else if (value instanceof Iterable<?> all
        && !(all instanceof java.nio.file.Path)
        && mayOpen(all)) {
      Route.Kind kind = all instanceof Set ? Route.Kind.MEMBER : Route.Kind.INDEX;
      int index = 0;
      for (Object element : all) {
        addElement(element, kind, kind == Route.Kind.MEMBER ? "" : index++);
      }
    }
  }

  /** A lazy collection is not the client's input, so only {@code @Valid} makes us load one. */
  private boolean mayOpen(Object container) {
    return whole.isMarked() || IS_PLAIN.get(container.getClass());
  }

  private void addElement(@Nullable Object part, Route.Kind kind, @Nullable Object at) {
    if (part != null && !(part instanceof String || part instanceof Number)) {
      Route route = whole.route().then(kind, ValueText.ofKey(at, TypeCatalog.EMPTY), null);
      parts.add(new Visit(part, route, whole.groups(), whole.isMarked()));
    }
  }

  private void addProperty(Property property, Object owner) {
    Object part = property.valueIn(owner);
    if (part != null) {
      parts.add(
          new Visit(
              part,
              whole.route().then(Route.Kind.PROPERTY, property.name(), owner.getClass()),
              property.cascades()
                  ? converted(whole.groups(), property.annotations())
                  : whole.groups(),
              whole.isMarked()
                  && (property.cascades() || Satisfier.coversParts(owner.getClass()))));
    }
  }

  /** Passes over what cannot be read, as Jakarta Validation does with an unloaded association. */
  private static void ifLoaded(Runnable reading) {
    try {
      reading.run();
    } catch (RuntimeException e) {
      Warnings.LOG.log(System.Logger.Level.DEBUG, "Not checked, as it cannot be read", e);
    }
  }
}
