package dev.satisfier.spring;

import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.BindParam;

/** Gives the steps of a route the names that a client used. */
interface Naming {
  boolean HAS_JACKSON_3 =
      ClassUtils.isPresent("tools.jackson.databind.json.JsonMapper", Naming.class.getClassLoader());
  boolean HAS_JACKSON_2 =
      ClassUtils.isPresent(
          "com.fasterxml.jackson.databind.ObjectMapper", Naming.class.getClassLoader());

  /** A property's name in JSON, which is null if its members take its place, renamed like this. */
  record Name(@Nullable String text, UnaryOperator<String> below) {}

  /** Where a JSON reader was when it failed, and the type whose constructor threw, if one did. */
  record Place(Route route, ResolvableType refuser) {}

  List<String> namesOf(List<Route.Step> steps);

  /** The names of form fields and query parameters. */
  static Naming ofParameters() {
    return steps -> steps.stream().map(Naming::parameterName).toList();
  }

  /**
   * The names that the application's own mapper reads, so that strategies and mix-ins count. It is
   * that of the converter or the decoder for JSON, or else the application's only one.
   */
  static Naming ofBodies(@Nullable Object reader, ApplicationContext context) {
    Object mapper = mapperOf(reader);
    Function<Class<?>, Map<String, Name>> names =
        HAS_JACKSON_3 ? Jackson3.namesIn(mapper, context) : null;
    names = names == null && HAS_JACKSON_2 ? Jackson2.namesIn(mapper, context) : names;
    return names == null ? ofParameters() : ofJson(names);
  }

  static @Nullable Object mapperOf(@Nullable Object reader) {
    Object mapper = SpringInternals.get(reader, "getMapper");
    return mapper != null ? mapper : SpringInternals.get(reader, "getObjectMapper");
  }

  static Place placeOf(Throwable failure) {
    Place place = null;
    for (Throwable cause : Finding.causesOf(failure)) {
      place = place == null && HAS_JACKSON_3 ? Jackson3.placeOf(cause) : place;
      place = place == null && HAS_JACKSON_2 ? Jackson2.placeOf(cause) : place;
    }
    return place != null ? place : new Place(Route.ROOT, ResolvableType.NONE);
  }

  /**
   * Goes one step along Jackson's path, and hides a map's key if a record on the way has secrets.
   */
  static Route then(Route route, List<Object> owners, @Nullable String name, int index) {
    if (name == null) {
      return route.then(Route.Kind.INDEX, String.valueOf(index), null);
    }
    if (!(owners.get(owners.size() - 1) instanceof Map)) {
      return route.then(Route.Kind.PROPERTY, name, null);
    }
    boolean mayBeSecret =
        owners.stream()
            .anyMatch(
                one ->
                    !Satisfier.secretsOf(one instanceof Class<?> type ? type : one.getClass())
                        .isEmpty());
    return route.then(Route.Kind.KEY, mayBeSecret ? ValueText.HIDDEN : name, null);
  }

  private static Naming ofJson(Function<Class<?>, Map<String, Name>> reader) {
    Map<Class<?>, Map<String, Name>> names = new ConcurrentHashMap<>();
    return steps -> {
      List<String> path = new ArrayList<>();
      Function<String, String> affixes = Function.identity();
      for (Route.Step step : steps) {
        Class<?> owner = step.owner();
        Name name = owner == null ? null : names.computeIfAbsent(owner, reader).get(step.text());
        String text = name == null ? step.text() : name.text();
        if (text != null) {
          path.add(affixes.apply(text));
          affixes = Function.identity();
        } else if (name != null) {
          affixes = affixes.compose(name.below());
        }
      }
      return path;
    };
  }

  private static String parameterName(Route.Step step) {
    return Stream.ofNullable(step.property())
        .flatMap(Property::annotations)
        .map(annotation -> annotation instanceof BindParam bound ? bound.value() : "")
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(step.text());
  }
}
