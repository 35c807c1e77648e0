package dev.satisfier.spring;

import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;

/** A route as a Jakarta path, in which each node tells its place in the container before it. */
record ViolationPath(List<Path.Node> nodes) implements Path {
  static ViolationPath of(
      @Nullable MethodParameter parameter, Route route, @Nullable Object value) {
    List<Path.Node> nodes = new ArrayList<>();
    if (parameter != null) {
      String name = parameter.getParameterName();
      nodes.add(new Part(ElementKind.METHOD, parameter.getExecutable().getName(), parameter));
      // Spring groups the violations by this node, so each element has one of its own.
      nodes.add(
          new Part(
              ElementKind.PARAMETER,
              name != null ? name : "arg" + parameter.getParameterIndex(),
              parameter,
              route.steps().stream().limit(1).filter(Route.Step::isElement).findAny().orElse(null),
              null));
    }
    Route.Step element = null;
    Object container = value;
    for (Route.Step step : route.steps()) {
      if (!step.isElement() || element != null) {
        ElementKind kind = step.isElement() ? ElementKind.BEAN : ElementKind.PROPERTY;
        String name = step.isElement() ? null : step.text();
        nodes.add(new Part(kind, name, null, element, keyIn(container, element)));
        container = null;
      }
      element = step.isElement() ? step : null;
    }
    if (element != null || route.steps().isEmpty()) {
      nodes.add(new Part(ElementKind.BEAN, null, null, element, keyIn(container, element)));
    }
    return new ViolationPath(nodes);
  }

  @Override
  public Iterator<Path.Node> iterator() {
    return nodes.iterator();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Path.Node node : nodes) {
      if (node.isInIterable()) {
        Object place = node.getIndex() != null ? node.getIndex() : node.getKey();
        text.append('[').append(Objects.toString(place, "")).append(']');
      }
      if (node.getName() != null) {
        text.append(text.isEmpty() ? "" : ".").append(node.getName());
      }
    }
    return text.toString();
  }

  /** Spring looks the key up in an argument that is a map, so there it must be the key itself. */
  private static @Nullable Object keyIn(@Nullable Object container, Route.@Nullable Step element) {
    if (element == null || element.kind() != Route.Kind.KEY) {
      return null;
    }
    return container instanceof Map<?, ?> map ? Route.keyIn(map, element.text()) : element.text();
  }

  private record Part(
      ElementKind kind,
      @Nullable String name,
      @Nullable MethodParameter parameter,
      Route.@Nullable Step element,
      @Nullable Object key)
      implements Path.MethodNode, Path.ParameterNode, Path.PropertyNode, Path.BeanNode {
    Part(ElementKind kind, String name, MethodParameter parameter) {
      this(kind, name, parameter, null, null);
    }

    @Override
    public @Nullable String getName() {
      return name;
    }

    @Override
    public boolean isInIterable() {
      return element != null && parameter == null;
    }

    @Override
    public @Nullable Integer getIndex() {
      return element != null && parameter == null && element.kind() == Route.Kind.INDEX
          ? Integer.valueOf(element.text())
          : null;
    }

    @Override
    public @Nullable Object getKey() {
      return key;
    }

    @Override
    public ElementKind getKind() {
      return kind;
    }

    @Override
    public <T extends Path.Node> T as(Class<T> type) {
      return type.cast(this);
    }

    @Override
    public List<Class<?>> getParameterTypes() {
      return List.of(Objects.requireNonNull(parameter).getExecutable().getParameterTypes());
    }

    @Override
    public int getParameterIndex() {
      return Objects.requireNonNull(parameter).getParameterIndex();
    }

    @Override
    public @Nullable Class<?> getContainerClass() {
      return null;
    }

    @Override
    public @Nullable Integer getTypeArgumentIndex() {
      return null;
    }

    @Override
    public String toString() {
      return Objects.toString(name, "");
    }
  }
}
