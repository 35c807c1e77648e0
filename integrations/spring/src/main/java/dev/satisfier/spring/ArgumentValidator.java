package dev.satisfier.spring;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.executable.ExecutableValidator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

/**
 * The validator for Spring's method validation: the application's own, with what the satisfiers
 * find in {@code @Valid} arguments added to its violations.
 */
final class ArgumentValidator extends SpringValidatorAdapter {
  /** The protected methods by which an application's subclass words a violation. */
  static final Method PROCESS = method("processConstraintViolations", Set.class, Errors.class);

  static final Method ARGUMENTS =
      method("getArgumentsForConstraint", String.class, String.class, ConstraintDescriptor.class);
  static final Method NEEDS_FORMAT = method("requiresMessageFormat", ConstraintViolation.class);

  private final jakarta.validation.@Nullable Validator provider;
  private final SpringValidatorAdapter adapter;
  private final BesideValidator forBinders;
  private final Checks checks;

  /** Takes the validator as Spring has it and the provider behind it, where there are such. */
  ArgumentValidator(
      @Nullable Validator original,
      jakarta.validation.@Nullable Validator provider,
      Checks checks) {
    super(provider != null ? provider : new LocalValidatorFactoryBean());
    this.provider = provider;
    this.adapter =
        provider instanceof SpringValidatorAdapter own
            ? own
            : provider != null
                ? new SpringValidatorAdapter(provider)
                : new LocalValidatorFactoryBean();
    this.forBinders = BesideValidator.of(original, checks);
    this.checks = checks;
  }

  /** Returns the violations of a call: the given ones, and those that only a satisfier finds. */
  @SuppressWarnings("unchecked") // The root bean of each violation is the target.
  static <T> Set<ConstraintViolation<T>> complete(
      Set<? extends ConstraintViolation<?>> given,
      T target,
      Method method,
      @Nullable Object[] arguments,
      List<Class<?>> groups,
      Checks checks) {
    Set<ConstraintViolation<?>> all = new LinkedHashSet<>(given);
    for (MethodParameter parameter :
        Parameters.cascading(method, ClassUtils.getUserClass(target))) {
      int index = parameter.getParameterIndex();
      Object value = arguments[index];
      List<Class<?>> chosen =
          ValueWalk.converted(
              withNamed(groups, parameter, value), Parameters.annotationsOf(parameter));
      // A binder has put the findings where the handler asked for them.
      boolean isReported =
          index + 1 < arguments.length
              && arguments[index + 1] instanceof Errors errors
              && Duplicates.hasFindings(errors);
      // A publisher's elements are checked as they are read.
      List<Finding> findings =
          value == null || isReported || Parameters.adapterOf(parameter) != null
              ? List.of()
              : checks.findIn(value, chosen);
      if (!findings.isEmpty()) {
        List<ConstraintViolation<?>> there =
            all.stream().filter(one -> Violation.parameterOf(one) == index).toList();
        Violation.Call call = new Violation.Call(target, parameter, Arrays.asList(arguments));
        for (Finding finding : Duplicates.newIn(there, findings)) {
          all.add(new Violation(finding, checks.wording(), value, call));
        }
      }
    }
    return (Set<ConstraintViolation<T>>) (Set<?>) all;
  }

  /**
   * Adds the groups of {@code @Validated(Strict.class) List<@Valid Line>}, which no binder sees.
   */
  private static List<Class<?>> withNamed(
      List<Class<?>> groups, MethodParameter parameter, @Nullable Object value) {
    Object[] hints = Parameters.hintsOf(parameter);
    if (hints == null
        || hints.length == 0
        || value == null
        || !TypeGraph.isContainer(value.getClass())) {
      return groups;
    }
    Set<Class<?>> all = new LinkedHashSet<>(groups.isEmpty() ? List.of(Default.class) : groups);
    all.addAll(Checks.groupsIn(hints));
    return List.copyOf(all);
  }

  @Override
  public void validate(Object target, Errors errors) {
    forBinders.validate(target, errors);
  }

  @Override
  public void validate(Object target, Errors errors, Object... hints) {
    forBinders.validate(target, errors, hints);
  }

  /** Spring calls this for each element of a service's {@code Mono} or {@code Flux} argument. */
  @Override
  @SuppressWarnings("unchecked") // The root bean of each violation is the value.
  public <T> Set<ConstraintViolation<T>> validate(T value, Class<?>... groups) {
    Set<ConstraintViolation<T>> all =
        new LinkedHashSet<>(provider == null ? Set.of() : provider.validate(value, groups));
    for (Finding finding :
        Duplicates.newIn(List.copyOf(all), checks.findIn(value, List.of(groups)))) {
      all.add((ConstraintViolation<T>) new Violation(finding, checks.wording(), value, null));
    }
    return all;
  }

  @Override
  public ExecutableValidator forExecutables() {
    return new Executables(provider == null ? null : provider.forExecutables(), checks);
  }

  @Override
  protected void processConstraintViolations(
      Set<ConstraintViolation<Object>> violations, Errors errors) {
    Set<ConstraintViolation<Object>> theirs = new LinkedHashSet<>(violations);
    theirs.removeIf(Violation.class::isInstance);
    if (!theirs.isEmpty()) {
      Secrets.hideWhile(
          errors, draft -> ReflectionUtils.invokeMethod(PROCESS, adapter, theirs, draft));
    }
    for (ConstraintViolation<Object> violation : violations) {
      if (violation instanceof Violation own) {
        String field = own.finding().route().fromElement().field();
        ((BindingResult) errors)
            .addError(BindingErrors.errorOf(own, field, own.getInvalidValue(), errors));
      }
    }
  }

  @Override
  protected Object[] getArgumentsForConstraint(
      String name, String field, ConstraintDescriptor<?> rule) {
    return (Object[])
        Objects.requireNonNull(ReflectionUtils.invokeMethod(ARGUMENTS, adapter, name, field, rule));
  }

  @Override
  protected boolean requiresMessageFormat(ConstraintViolation<?> violation) {
    return Boolean.TRUE.equals(ReflectionUtils.invokeMethod(NEEDS_FORMAT, adapter, violation));
  }

  private static Method method(String name, Class<?>... parameters) {
    Method method =
        Objects.requireNonNull(
            ReflectionUtils.findMethod(SpringValidatorAdapter.class, name, parameters));
    ReflectionUtils.makeAccessible(method);
    return method;
  }

  private record Executables(@Nullable ExecutableValidator theirs, Checks checks)
      implements ExecutableValidator {
    @Override
    public <T> Set<ConstraintViolation<T>> validateParameters(
        T target, Method method, Object[] arguments, Class<?>... groups) {
      Set<ConstraintViolation<T>> given =
          theirs == null ? Set.of() : theirs.validateParameters(target, method, arguments, groups);
      return complete(given, target, method, arguments, List.of(groups), checks);
    }

    @Override
    public <T> Set<ConstraintViolation<T>> validateReturnValue(
        T target, Method method, Object value, Class<?>... groups) {
      return theirs == null ? Set.of() : theirs.validateReturnValue(target, method, value, groups);
    }

    @Override
    public <T> Set<ConstraintViolation<T>> validateConstructorParameters(
        Constructor<? extends T> constructor, Object[] arguments, Class<?>... groups) {
      return theirs == null
          ? Set.of()
          : theirs.validateConstructorParameters(constructor, arguments, groups);
    }

    @Override
    public <T> Set<ConstraintViolation<T>> validateConstructorReturnValue(
        Constructor<? extends T> constructor, T made, Class<?>... groups) {
      return theirs == null
          ? Set.of()
          : theirs.validateConstructorReturnValue(constructor, made, groups);
    }
  }
}
