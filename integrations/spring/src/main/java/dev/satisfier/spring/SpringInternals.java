package dev.satisfier.spring;

import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Reads from Spring's objects what no type that all versions share gives. */
final class SpringInternals {
  /** The fields on the way to the {@code @InitBinder} methods, by owner, for a native image. */
  static final Map<String, String> FIELDS =
      Map.of(
          "org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter",
              "initBinderCache",
          "org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter",
              "methodResolver",
          "org.springframework.web.reactive.result.method.annotation.ControllerMethodResolver",
              "initBinderMethodCache");

  private SpringInternals() {}

  /** Returns what a getter of one of Spring's objects gives, or null if it has no such getter. */
  static @Nullable Object get(@Nullable Object bean, String getter) {
    Method method =
        bean == null
            ? null
            : ClassUtils.getMethodIfAvailable(bean.getClass(), getter, new Class<?>[0]);
    if (method == null) {
      return null;
    }
    ReflectionUtils.makeAccessible(method);
    return ReflectionUtils.invokeMethod(method, bean);
  }

  /** Returns a setting that Spring has no getter for, or null if this Spring has no such field. */
  static @Nullable Object field(Object bean, String path) {
    DirectFieldAccessor fields = new DirectFieldAccessor(bean);
    return fields.isReadableProperty(path) ? fields.getPropertyValue(path) : null;
  }
}
