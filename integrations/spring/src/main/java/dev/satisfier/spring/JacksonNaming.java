package dev.satisfier.spring;

import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.introspect.ClassIntrospector;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.NameTransformer;

/** Asks the application's own mapper for names, so that strategies and mix-ins count too. */
final class JacksonNaming implements Naming {
  /** A property's name, which is null if its value takes the place of its owner. */
  private record Name(@Nullable String text, NameTransformer below) {}

  private final Supplier<JsonMapper> mapper;
  private final Map<Class<?>, Map<String, Name>> names = new ConcurrentHashMap<>();

  JacksonNaming(BeanFactory beans) {
    mapper =
        SingletonSupplier.of(
            () -> beans.getBeanProvider(JsonMapper.class).getIfUnique(JsonMapper::shared));
  }

  @Override
  public List<String> namesOf(List<Route.Step> steps) {
    List<String> path = new ArrayList<>();
    NameTransformer affixes = NameTransformer.NOP;
    for (Route.Step step : steps) {
      Class<?> owner = step.owner();
      Name name = owner == null ? null : names.computeIfAbsent(owner, this::read).get(step.text());
      String text = name == null ? step.text() : name.text();
      if (text != null) {
        path.add(affixes.transform(text));
        affixes = NameTransformer.NOP;
      } else if (name != null) {
        affixes = NameTransformer.chainedTransformer(affixes, name.below());
      }
    }
    return path;
  }

  /** Returns the way to the value that Jackson was reading when it failed, under its JSON names. */
  static Route routeOf(Throwable failure) {
    Route route = Route.ROOT;
    boolean mayBeSecret = false;
    if (failure instanceof JacksonException jackson) {
      for (JacksonException.Reference step : jackson.getPath()) {
        Object from = step.from();
        String name = step.getPropertyName();
        if (name == null) {
          route = route.then(Route.Kind.INDEX, String.valueOf(step.getIndex()), null);
        } else if (from instanceof Map) {
          route = route.then(Route.Kind.KEY, mayBeSecret ? ValueText.HIDDEN : name, null);
        } else {
          route = route.then(Route.Kind.PROPERTY, name, null);
          mayBeSecret |= from != null && !Satisfier.secretsOf(classOf(from)).isEmpty();
        }
      }
    }
    return route;
  }

  /** Returns the type whose constructor threw, if that is how Jackson failed. */
  static ResolvableType refuserOf(Throwable failure) {
    return failure instanceof ValueInstantiationException refusal && refusal.getType() != null
        ? ResolvableType.forClass(refusal.getType().getRawClass())
        : ResolvableType.NONE;
  }

  private static Class<?> classOf(Object beanOrClass) {
    return beanOrClass instanceof Class<?> type ? type : beanOrClass.getClass();
  }

  private Map<String, Name> read(Class<?> owner) {
    DeserializationConfig config = mapper.get().deserializationConfig();
    JavaType type = config.constructType(owner);
    ClassIntrospector introspector = config.classIntrospectorInstance().forOperation(config);
    BeanDescription bean =
        introspector.introspectForDeserialization(
            type, introspector.introspectClassAnnotations(type));
    Map<String, Name> found = new HashMap<>();
    for (BeanPropertyDefinition property : bean.findProperties()) {
      AnnotatedMember member = property.getPrimaryMember();
      NameTransformer unwrapped =
          member == null
              ? null
              : config.getAnnotationIntrospector().findUnwrappingNameTransformer(config, member);
      found.put(
          property.getInternalName(),
          unwrapped == null
              ? new Name(property.getName(), NameTransformer.NOP)
              : new Name(null, unwrapped));
    }
    AnnotatedMember whole = bean.findJsonValueAccessor();
    if (whole != null) {
      found.put(whole.getName(), new Name(null, NameTransformer.NOP));
    }
    return found;
  }
}
