package dev.satisfier.spring;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * A mismatch and the way to it from the bound value.
 *
 * @param hasMore whether checking stopped before it had found every mismatch
 */
record Finding(Route route, Mismatch mismatch, boolean hasMore) {
  private static final int LIMIT = 1000;

  private record Visit(Object value, Route route) {}

  private record Identity(String field, boolean isKey, String message) {}

  /** Runs the satisfier of the value, or those of the records that it holds at any depth. */
  static List<Finding> allIn(Object root, List<Class<?>> groups) {
    List<Finding> found = new ArrayList<>();
    Set<Identity> reported = new HashSet<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(root, Route.ROOT)));
    while (!pending.isEmpty() && found.size() <= LIMIT) {
      Visit visit = pending.pop();
      Object value = visit.value();
      Satisfier satisfier = Satisfier.of(value.getClass());
      if (satisfier != null) {
        Result result = satisfier.rules(groups).exec(value);
        List<Finding> own = of(result, visit.route(), ResolvableType.NONE, value);
        // A generic record inside a generic record is met twice.
        own.stream().filter(one -> !reported.contains(one.identity())).forEach(found::add);
        own.forEach(one -> reported.add(one.identity()));
      }
      List<Visit> parts = partsOf(value, visit.route());
      if (!parts.isEmpty() && seen.add(value)) {
        Collections.reverse(parts);
        parts.forEach(pending::push);
      }
    }
    return found.stream()
        .limit(LIMIT)
        .map(one -> found.size() > LIMIT ? new Finding(one.route, one.mismatch, true) : one)
        .toList();
  }

  /** Places the mismatches of a value, which is null if its constructor refused to make it. */
  static List<Finding> of(Result result, Route start, ResolvableType type, @Nullable Object value) {
    return result.mismatches().stream()
        .map(
            mismatch ->
                new Finding(
                    start.follow(mismatch.path().segments(), type, value),
                    mismatch,
                    result.truncated()))
        .toList();
  }

  /** Returns the result of the {@code UnsatisfiedException} behind a failure, if there is one. */
  static @Nullable Result refusalIn(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnsatisfiedException refusal) {
        return refusal.result();
      }
    }
    return null;
  }

  boolean isSecret() {
    return route.isSensitive() || CoreAccess.faultOf(mismatch).actual().isSecret();
  }

  private Identity identity() {
    return new Identity(route.field(), mismatch.path().isKey(), mismatch.message());
  }

  private static List<Visit> partsOf(Object value, Route route) {
    List<Visit> parts = new ArrayList<>();
    Object holder = value instanceof Object[] array ? Arrays.asList(array) : value;
    if (holder instanceof Optional<?> optional) {
      optional.ifPresent(content -> parts.add(new Visit(content, route)));
    } else if (holder instanceof Map<?, ?> map) {
      map.forEach(
          (key, item) -> {
            add(key, route, Route.Kind.KEY, key, parts);
            add(item, route, Route.Kind.KEY, key, parts);
          });
    } else if (holder instanceof Iterable<?> elements && !(holder instanceof Path)) {
      Route.Kind kind = holder instanceof Set ? Route.Kind.MEMBER : Route.Kind.INDEX;
      int index = 0;
      for (Object element : elements) {
        add(element, route, kind, kind == Route.Kind.MEMBER ? "" : index++, parts);
      }
    }
    for (Property property : TypeGraph.leadsOf(value.getClass())) {
      Object part = property.valueIn(value);
      if (part != null) {
        parts.add(
            new Visit(part, route.then(Route.Kind.PROPERTY, property.name(), value.getClass())));
      }
    }
    return parts;
  }

  private static void add(
      @Nullable Object part, Route route, Route.Kind kind, @Nullable Object at, List<Visit> parts) {
    if (part != null && !(part instanceof String || part instanceof Number)) {
      parts.add(new Visit(part, route.then(kind, ValueText.ofKey(at, TypeCatalog.EMPTY), null)));
    }
  }
}
