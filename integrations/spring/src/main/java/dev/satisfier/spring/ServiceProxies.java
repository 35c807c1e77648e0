package dev.satisfier.spring;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.aop.framework.autoproxy.AbstractBeanFactoryAwareAdvisingPostProcessor;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.aop.support.StaticMethodMatcherPointcut;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.annotation.Validated;

/**
 * Stands in for Spring's method validation in an application that has none. It makes a proxy only
 * for a {@code @Validated} bean with a {@code @Valid} parameter that a satisfier may check.
 */
@SuppressWarnings(
    "serial") // Spring's base class is serializable, but a post-processor is never stored.
final class ServiceProxies extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  private final Map<String, Object> givenEarly = new ConcurrentHashMap<>();

  ServiceProxies(Checks checks, Environment environment) {
    StaticMethodMatcherPointcut pointcut =
        new StaticMethodMatcherPointcut() {
          @Override
          public boolean matches(Method method, Class<?> owner) {
            return Parameters.cascading(method, owner).stream()
                .anyMatch(one -> TypeGraph.mayLeadToRules(Parameters.typeOf(one), owner));
          }
        };
    // The binder checks a controller's arguments.
    pointcut.setClassFilter(
        type ->
            AnnotatedElementUtils.hasAnnotation(type, Validated.class)
                && !AnnotatedElementUtils.hasAnnotation(type, Controller.class)
                && !AnnotatedElementUtils.hasAnnotation(type, ConfigurationProperties.class));
    boolean adapts =
        environment.getProperty(
            "spring.validation.method.adapt-constraint-violations", Boolean.class, false);
    advisor = new DefaultPointcutAdvisor(pointcut, ServiceChecks.interceptor(checks, adapts));
    // The bean had no proxy before, so it may be injected by its class.
    setProxyTargetClass(true);
  }

  /**
   * A bean in a circle of references is injected before it is ready, and must be the proxy then.
   */
  @Override
  public Object getEarlyBeanReference(Object bean, String name) {
    givenEarly.put(name, bean);
    return super.postProcessAfterInitialization(bean, name);
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return givenEarly.remove(name) != null
        ? bean
        : super.postProcessAfterInitialization(bean, name);
  }

  @Override
  protected boolean isEligible(Class<?> type) {
    return super.isEligible(type) && canProxy(type) && hidesItsFields(type);
  }

  /** A proxy's own fields are empty. Other beans are not expected to read an injected one. */
  private static boolean hidesItsFields(Class<?> type) {
    List<Field> exposed = new ArrayList<>();
    ReflectionUtils.doWithFields(
        ClassUtils.getUserClass(type),
        exposed::add,
        field ->
            (field.getModifiers() & (Modifier.PRIVATE | Modifier.PROTECTED | Modifier.STATIC)) == 0
                && !field.isSynthetic()
                && !Property.isPlatform(field.getDeclaringClass())
                && (Modifier.isPublic(field.getModifiers()) || field.getAnnotations().length == 0));
    if (!exposed.isEmpty()) {
      Warnings.once(
          type,
          "Satisfiers do not check the @Valid parameters of %s, because a proxy would not have its field "
              + exposed.get(0).getName()
              + ". Make its fields private.");
    }
    return exposed.isEmpty();
  }

  /** Returns whether a subclass can stand for a bean without breaking it, and warns if not. */
  static boolean canProxy(Class<?> type) {
    boolean can =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(one -> !Modifier.isPrivate(one.getModifiers()))
            && Arrays.stream(
                    ReflectionUtils.getUniqueDeclaredMethods(
                        ClassUtils.getUserClass(type), ReflectionUtils.USER_DECLARED_METHODS))
                .noneMatch(ServiceProxies::bypassesProxy);
    if (!can) {
      Warnings.once(
          type,
          "Satisfiers do not check the @Valid parameters of %s, because it cannot have a proxy. Remove final from the class and its methods, and private from methods that Spring calls.");
    }
    return can;
  }

  private static boolean bypassesProxy(Method method) {
    if (Modifier.isPrivate(method.getModifiers())) {
      return Arrays.stream(method.getAnnotations())
          .anyMatch(
              one ->
                  !(one instanceof Autowired)
                      && one.annotationType().getName().startsWith("org.springframework."));
    }
    return Modifier.isFinal(method.getModifiers()) && !Modifier.isStatic(method.getModifiers());
  }
}
