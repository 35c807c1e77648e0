package dev.satisfier.spring;

import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** The way from a bound value to a fault, with what is needed to name each step. */
record Route(List<Route.Step> steps) {
  static final Route ROOT = new Route(List.of());

  private static final Pattern FIELD_PART = Pattern.compile("\\[([^]]*)]|[^.\\[]+");

  enum Kind {
    PROPERTY,
    INDEX,
    KEY,
    /** An element of a set, whose order is not the request's. */
    MEMBER
  }

  /**
   * One step. A property's owner is null if it is unknown, or if the name is already the JSON one.
   */
  record Step(Kind kind, String text, @Nullable Class<?> owner) {
    boolean isElement() {
      return kind != Kind.PROPERTY;
    }

    boolean isSensitive() {
      return owner != null && Satisfier.secretsOf(owner).contains(text);
    }

    @Nullable Property property() {
      return owner == null ? null : Property.of(owner, text);
    }
  }

  /** Splits one of Spring's field names, such as {@code lines[2].sku}, into names and keys. */
  static List<Object> segmentsOf(String field) {
    return FIELD_PART
        .matcher(field)
        .results()
        .<Object>map(part -> Objects.requireNonNullElse(part.group(1), part.group()))
        .toList();
  }

  Route then(Kind kind, String text, @Nullable Class<?> owner) {
    List<Step> longer = new ArrayList<>(steps);
    longer.add(new Step(kind, kind == Kind.KEY && isSensitive() ? ValueText.HIDDEN : text, owner));
    return new Route(longer);
  }

  Route then(Route rest) {
    return new Route(Stream.concat(steps.stream(), rest.steps.stream()).toList());
  }

  /** Returns this route with its last property known as one of this class, if it has such a one. */
  Route endingIn(Class<?> owner) {
    int last = steps.size() - 1;
    while (last >= 0 && steps.get(last).isElement()) {
      last--;
    }
    if (last < 0
        || steps.get(last).property() != null
        || Property.of(owner, steps.get(last).text()) == null) {
      return this;
    }
    Route route =
        new Route(steps.subList(0, last)).then(Kind.PROPERTY, steps.get(last).text(), owner);
    for (Step element : steps.subList(last + 1, steps.size())) {
      route = route.then(element.kind(), element.text(), null);
    }
    return route;
  }

  /** Returns the way from the element, if this route starts in a list, a set or a map. */
  Route fromElement() {
    return steps.isEmpty() || !steps.get(0).isElement()
        ? this
        : new Route(steps.subList(1, steps.size()));
  }

  /** Goes on along segments. A value, while there is one, knows its class better than its type. */
  Route follow(List<Object> segments, ResolvableType type, @Nullable Object value) {
    Route route = this;
    for (Object segment : segments) {
      while (value instanceof Optional || type.resolve() == Optional.class) {
        value = value instanceof Optional<?> content ? content.orElse(null) : null;
        type = type.getGeneric();
      }
      String text = segment.toString();
      Class<?> holder = value != null ? value.getClass() : type.toClass();
      Property property = Property.of(holder, text);
      if (Map.class.isAssignableFrom(holder)) {
        route = route.then(Kind.KEY, text, null);
        value = value instanceof Map<?, ?> map ? valueAt(map, keyIn(map, text)) : null;
        type = type.asMap().getGeneric(1);
      } else if (property == null
          && (holder.isArray() || Iterable.class.isAssignableFrom(holder))) {
        boolean unordered = text.isEmpty() || Set.class.isAssignableFrom(holder);
        route = unordered ? route.then(Kind.MEMBER, "", null) : route.then(Kind.INDEX, text, null);
        value = segment instanceof Integer index ? elementAt(value, index) : null;
        type = type.isArray() ? type.getComponentType() : type.as(Iterable.class).getGeneric();
      } else {
        route = route.then(segment instanceof Integer ? Kind.INDEX : Kind.PROPERTY, text, holder);
        value = property == null || value == null ? null : property.valueIn(value);
        type =
            property == null ? ResolvableType.NONE : ResolvableType.forType(property.type(), type);
      }
    }
    return route;
  }

  boolean isSensitive() {
    return steps.stream().anyMatch(Step::isSensitive);
  }

  /** Returns whether the value at the end is sensitive, or is of a type that holds a secret. */
  boolean touchesSecret() {
    Property last =
        steps.stream()
            .filter(step -> !step.isElement())
            .reduce((outer, inner) -> inner)
            .map(Step::property)
            .orElse(null);
    return isSensitive() || (last != null && TypeGraph.hasSecrets(last.type()));
  }

  /** Returns Spring's name for the field: {@code lines[2].sku}, and empty at the root. */
  String field() {
    StringBuilder field = new StringBuilder();
    for (Step step : steps) {
      if (step.kind() == Kind.PROPERTY) {
        field.append(field.isEmpty() ? "" : ".").append(step.text());
      } else {
        field.append('[').append(step.text()).append(']');
      }
    }
    return field.toString();
  }

  /** Returns the RFC 6901 pointer. It ends at a set, since an index into one would mislead. */
  String pointer(Naming naming) {
    List<Step> known = steps.stream().takeWhile(step -> step.kind() != Kind.MEMBER).toList();
    return naming.namesOf(known).stream()
        .map(name -> "/" + name.replace("~", "~0").replace("/", "~1"))
        .collect(Collectors.joining());
  }

  /** Returns the key of a map that a path shows as this text, if there is one. */
  static @Nullable Object keyIn(Map<?, ?> map, String text) {
    if (!map.isEmpty() && map.keySet().iterator().next() instanceof String) {
      return text;
    }
    for (Object key : map.keySet()) {
      if (ValueText.ofKey(key, TypeCatalog.EMPTY).equals(text)) {
        return key;
      }
    }
    return null;
  }

  private static @Nullable Object valueAt(Map<?, ?> map, @Nullable Object key) {
    return key == null ? null : map.get(key);
  }

  private static @Nullable Object elementAt(@Nullable Object holder, int index) {
    Object elements = holder instanceof Object[] array ? Arrays.asList(array) : holder;
    if (elements instanceof List<?> list) {
      return index < list.size() ? list.get(index) : null;
    }
    if (elements instanceof Iterable<?> others) {
      int at = 0;
      for (Object element : others) {
        if (at++ == index) {
          return element;
        }
      }
    }
    return null;
  }
}
