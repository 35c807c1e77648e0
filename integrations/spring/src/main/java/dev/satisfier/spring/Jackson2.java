package dev.satisfier.spring;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.ResolvableType;

/** What {@link Naming} needs from Jackson 2. */
final class Jackson2 {
  private Jackson2() {}

  /** Returns null if the mapper in use, or failing that the bean, is not of this Jackson. */
  static @Nullable Function<Class<?>, Map<String, Naming.Name>> namesIn(
      @Nullable Object inUse, BeanFactory beans) {
    Object found = inUse != null ? inUse : beans.getBeanProvider(ObjectMapper.class).getIfUnique();
    return found instanceof ObjectMapper mapper
        ? owner -> read(mapper.getDeserializationConfig(), owner)
        : null;
  }

  static Naming.@Nullable Place placeOf(Throwable failure) {
    if (!(failure instanceof JsonMappingException jackson)) {
      return null;
    }
    Route route = Route.ROOT;
    List<Object> owners = new ArrayList<>();
    for (JsonMappingException.Reference step : jackson.getPath()) {
      owners.add(Objects.requireNonNullElse(step.getFrom(), Object.class));
      route = Naming.then(route, owners, step.getFieldName(), step.getIndex());
    }
    return new Naming.Place(
        route,
        failure instanceof ValueInstantiationException refusal && refusal.getType() != null
            ? ResolvableType.forClass(refusal.getType().getRawClass())
            : ResolvableType.NONE);
  }

  static Map<String, Naming.Name> read(DeserializationConfig config, Class<?> owner) {
    BeanDescription bean = config.introspect(config.constructType(owner));
    Map<String, Naming.Name> found = new HashMap<>();
    for (BeanPropertyDefinition property : bean.findProperties()) {
      AnnotatedMember member = property.getPrimaryMember();
      NameTransformer unwrapped =
          member == null
              ? null
              : config.getAnnotationIntrospector().findUnwrappingNameTransformer(member);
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
