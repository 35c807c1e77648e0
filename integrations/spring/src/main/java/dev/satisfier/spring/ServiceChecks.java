package dev.satisfier.spring;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.MethodValidationInterceptor;

/**
 * Checks the {@code @Valid} arguments of {@code @Validated} beans, on the proxies that Spring's
 * method validation has made. That stays as it is, with one of our interceptors on either side.
 */
final class ServiceChecks implements BeanPostProcessor {
  private final Checks checks;

  ServiceChecks(Checks checks) {
    this.checks = checks;
  }

  /** Returns an interceptor that runs the satisfiers alone, and throws what Spring's would. */
  static MethodInterceptor interceptor(Checks checks, boolean adaptsViolations) {
    ArgumentValidator validator = new ArgumentValidator(null, null, checks);
    return new Own(new MethodValidationInterceptor(() -> validator, adaptsViolations));
  }

  /** Returns whether the satisfiers check the calls of a bean. */
  static boolean guard(Object bean) {
    return bean instanceof Advised proxy
        && Arrays.stream(proxy.getAdvisors()).anyMatch(one -> one.getAdvice() instanceof Own);
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof Advised proxy && !proxy.isFrozen() && !guard(bean)) {
      Advisor[] advisors = proxy.getAdvisors();
      for (int i = advisors.length - 1; i >= 0; i--) {
        if (advisors[i] instanceof PointcutAdvisor theirs
            && theirs.getAdvice() instanceof MethodValidationInterceptor) {
          boolean adapts =
              Boolean.TRUE.equals(SpringInternals.field(theirs.getAdvice(), "adaptViolations"));
          proxy.addAdvisor(
              i + 1, new DefaultPointcutAdvisor(theirs.getPointcut(), interceptor(checks, adapts)));
          proxy.addAdvisor(
              i,
              new DefaultPointcutAdvisor(theirs.getPointcut(), (MethodInterceptor) this::complete));
          break;
        }
      }
    }
    return bean;
  }

  /**
   * Adds the satisfiers' findings if the provider refuses a call, which then does not reach them.
   */
  private @Nullable Object complete(MethodInvocation call) throws Throwable {
    try {
      return call.proceed();
    } catch (ConstraintViolationException refusal) {
      Object target = call.getThis();
      Set<ConstraintViolation<?>> given = refusal.getConstraintViolations();
      if (target == null
          || given == null
          || given.isEmpty()
          || refusal.getClass() != ConstraintViolationException.class
          || !given.stream().allMatch(one -> isProvidersAbout(call, one))) {
        throw refusal;
      }
      Set<ConstraintViolation<Object>> all =
          ArgumentValidator.complete(
              given, target, call.getMethod(), call.getArguments(), groupsOf(call, target), checks);
      throw all.size() == given.size() ? refusal : new ConstraintViolationException(all);
    }
  }

  private static boolean isProvidersAbout(MethodInvocation call, ConstraintViolation<?> violation) {
    return !(violation instanceof Violation)
        && violation.getRootBean() == call.getThis()
        && violation.getExecutableParameters() != null
        && violation.getExecutableParameters().length == call.getArguments().length
        && call.getMethod()
            .getName()
            .equals(violation.getPropertyPath().iterator().next().getName());
  }

  private static List<Class<?>> groupsOf(MethodInvocation call, Object target) {
    Validated validated = AnnotationUtils.findAnnotation(call.getMethod(), Validated.class);
    if (validated == null) {
      validated = AnnotationUtils.findAnnotation(target.getClass(), Validated.class);
    }
    return validated == null ? List.of() : List.of(validated.value());
  }

  private record Own(MethodInterceptor springs) implements MethodInterceptor {
    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
      return springs.invoke(call);
    }
  }
}
