package dev.satisfier.spring;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.executable.ExecutableValidator;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

/** The application's Jakarta validator, less what it finds in records that have satisfiers. */
final class Remainder extends SpringValidatorAdapter {
  private final jakarta.validation.Validator provider;

  Remainder(jakarta.validation.Validator provider) {
    super(provider);
    this.provider = provider;
  }

  /** Returns the Jakarta validator behind one of Spring's, or null if it is of another kind. */
  static jakarta.validation.@Nullable Validator behind(Validator validator) {
    if (validator instanceof jakarta.validation.Validator direct) {
      return direct;
    }
    return validator instanceof SmartValidator smart
        ? smart.unwrap(jakarta.validation.Validator.class)
        : null;
  }

  @Override
  public void validate(Object target, Errors errors) {
    validate(target, errors, new Object[0]);
  }

  @Override
  public void validate(Object target, Errors errors, Object... hints) {
    Class<?> type = target.getClass();
    if (!Satisfier.exists(type) || !TypeGraph.leadsOf(type).isEmpty()) {
      super.validate(target, errors, hints);
    }
  }

  @Override
  public void validateValue(
      Class<?> type,
      @Nullable String field,
      @Nullable Object value,
      Errors errors,
      Object... hints) {
    if (!Satisfier.exists(type)) {
      super.validateValue(type, field, value, errors, hints);
    }
  }

  @Override
  protected void processConstraintViolations(
      Set<ConstraintViolation<Object>> violations, Errors errors) {
    super.processConstraintViolations(without(violations, Remainder::isInSatisfied), errors);
  }

  /** Returns the validator for Spring's own method validation. */
  SpringValidatorAdapter forMethods() {
    return new SpringValidatorAdapter(provider) {
      @Override
      public ExecutableValidator forExecutables() {
        return new Executables(provider.forExecutables());
      }
    };
  }

  private static boolean isInSatisfied(ConstraintViolation<?> violation) {
    Object owner = violation.getLeafBean();
    return owner != null && Satisfier.exists(owner.getClass());
  }

  private static <T> Set<ConstraintViolation<T>> without(
      Set<ConstraintViolation<T>> violations, Predicate<ConstraintViolation<T>> known) {
    return violations.stream()
        .filter(known.negate())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /**
   * Leaves out what a {@code BindingResult} parameter holds already. Without one, a satisfier's
   * findings end the request before method validation begins.
   */
  private record Executables(ExecutableValidator all) implements ExecutableValidator {
    @Override
    public <T> Set<ConstraintViolation<T>> validateParameters(
        T handler, Method method, Object[] arguments, Class<?>... groups) {
      return without(
          all.validateParameters(handler, method, arguments, groups),
          violation -> isInSatisfied(violation) && hasBindingResult(violation, arguments));
    }

    @Override
    public <T> Set<ConstraintViolation<T>> validateReturnValue(
        T handler, Method method, Object value, Class<?>... groups) {
      return all.validateReturnValue(handler, method, value, groups);
    }

    @Override
    public <T> Set<ConstraintViolation<T>> validateConstructorParameters(
        Constructor<? extends T> constructor, Object[] arguments, Class<?>... groups) {
      return all.validateConstructorParameters(constructor, arguments, groups);
    }

    @Override
    public <T> Set<ConstraintViolation<T>> validateConstructorReturnValue(
        Constructor<? extends T> constructor, T made, Class<?>... groups) {
      return all.validateConstructorReturnValue(constructor, made, groups);
    }

    private static boolean hasBindingResult(ConstraintViolation<?> violation, Object[] arguments) {
      for (jakarta.validation.Path.Node node : violation.getPropertyPath()) {
        if (node.getKind() == ElementKind.PARAMETER) {
          int next = node.as(jakarta.validation.Path.ParameterNode.class).getParameterIndex() + 1;
          return next < arguments.length && arguments[next] instanceof Errors;
        }
      }
      return false;
    }
  }
}
