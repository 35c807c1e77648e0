package dev.satisfier.spring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.ResolvableType;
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

/** What {@link Naming} needs from Jackson 3. */
final class Jackson3 {
  private Jackson3() {}

  /** Returns null if the mapper in use, or failing that the bean, is not of this Jackson. */
  static @Nullable Function<Class<?>, Map<String, Naming.Name>> namesIn(
      @Nullable Object inUse, BeanFactory beans) {
    Object found = inUse != null ? inUse : beans.getBeanProvider(JsonMapper.class).getIfUnique();
    return found instanceof JsonMapper mapper
        ? owner -> read(mapper.deserializationConfig(), owner)
        : null;
  }

  static Naming.@Nullable Place placeOf(Throwable failure) {
    if (!(failure instanceof JacksonException jackson)) {
      return null;
    }
    Route route = Route.ROOT;
    List<Object> owners = new ArrayList<>();
    for (JacksonException.Reference step : jackson.getPath()) {
      owners.add(Objects.requireNonNullElse(step.from(), Object.class));
      route = Naming.then(route, owners, step.getPropertyName(), step.getIndex());
    }
    return new Naming.Place(
        route,
        failure instanceof ValueInstantiationException refusal && refusal.getType() != null
            ? ResolvableType.forClass(refusal.getType().getRawClass())
            : ResolvableType.NONE);
  }

  static Map<String, Naming.Name> read(DeserializationConfig config, Class<?> owner) {
    JavaType type = config.constructType(owner);
    ClassIntrospector introspector = config.classIntrospectorInstance().forOperation(config);
    BeanDescription bean =
        introspector.introspectForDeserialization(
            type, introspector.introspectClassAnnotations(type));
    Map<String, Naming.Name> found = new HashMap<>();
    for (BeanPropertyDefinition property : bean.findProperties()) {
      AnnotatedMember member = property.getPrimaryMember();
      NameTransformer unwrapped =
          member == null
              ? null
              : config.getAnnotationIntrospector().findUnwrappingNameTransformer(config, member);
      found.put(
          property.getInternalName(),
          unwrapped == null
              ? new Naming.Name(property.getName(), name -> name)
              : new Naming.Name(null, unwrapped::transform));
    }
    AnnotatedMember whole = bean.findJsonValueAccessor();
    if (whole != null) {
      found.put(whole.getName(), new Naming.Name(null, name -> name));
    }
    return found;
  }
}
