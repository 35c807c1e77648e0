package dev.satisfier.spring;

import dev.satisfier.Result;
import dev.satisfier.internal.value.ValueText;
import jakarta.validation.Valid;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;

/** One argument of one request, from the making of its binder to the verdict. */
final class Argument implements WebDataBinderFactory {
  private final MethodParameter parameter;
  private final NativeWebRequest request;
  private final WebDataBinderFactory binders;
  private final Locale locale = LocaleContextHolder.getLocale();
  private final Wording wording;
  private @Nullable WebDataBinder binder;

  Argument(
      MethodParameter parameter,
      NativeWebRequest request,
      WebDataBinderFactory binders,
      MessageSource messages) {
    this.parameter = parameter;
    this.request = request;
    this.binders = binders;
    this.wording = new Wording(messages, locale);
  }

  @Override
  public WebDataBinder createBinder(NativeWebRequest request, @Nullable Object target, String name)
      throws Exception {
    return binders.createBinder(request, target, name);
  }

  @Override
  public WebDataBinder createBinder(
      NativeWebRequest request, @Nullable Object target, String name, ResolvableType type)
      throws Exception {
    WebDataBinder made = binders.createBinder(request, target, name, type);
    Class<?> bound =
        target != null ? target.getClass() : parameter.nestedIfOptional().getNestedParameterType();
    if (Satisfier.exists(bound) || !TypeGraph.leadsOf(bound).isEmpty()) {
      made.replaceValidators(
          made.getValidators().stream().map(Argument::narrowed).toArray(Validator[]::new));
    }
    binder = made;
    return made;
  }

  /** Adds what the satisfiers find, if the parameter asks for validation. */
  void check(BindingResult errors) {
    // After a failed conversion, only the binder has the object that was made from the rest.
    Object target = binder != null ? binder.getTarget() : errors.getTarget();
    List<Class<?>> groups = groups();
    if (target != null && groups != null) {
      BindingErrors.add(Finding.allIn(target, groups), errors, wording);
    }
  }

  /** Checks an argument to which Spring had no objection, or one that has a BindingResult. */
  void finish() throws MethodArgumentNotValidException {
    if (binder == null || binder.getTarget() == null) {
      return;
    }
    BindingResult errors = binder.getBindingResult();
    check(errors);
    if (errors.hasErrors() && !hasBindingResult()) {
      // Method validation will not be reached, so the validators left to it have their say now.
      Object[] groups = Objects.requireNonNullElse(groups(), List.of()).toArray();
      for (Validator validator : binder.getValidators()) {
        if (!binder.getValidatorsToApply().contains(validator)) {
          ValidationUtils.invokeValidator(validator, binder.getTarget(), errors, groups);
        }
      }
      throw failure(errors);
    }
  }

  boolean hasBindingResult() {
    Class<?>[] types = parameter.getExecutable().getParameterTypes();
    int next = parameter.getParameterIndex() + 1;
    return next < types.length && Errors.class.isAssignableFrom(types[next]);
  }

  /** Returns Spring's usual exception, whose message Spring logs. */
  MethodArgumentNotValidException failure(BindingResult errors) {
    return new MethodArgumentNotValidException(
        parameter.nestedIfOptional(), BindingErrors.withoutSecrets(errors, type(), locale));
  }

  /** Returns what to throw for a body that could not be read. */
  Exception unreadable(HttpMessageNotReadableException failure) {
    Throwable cause = failure.getCause();
    if (cause == null) {
      return failure;
    }
    Route route = Naming.HAS_JACKSON ? JacksonNaming.routeOf(cause) : Route.ROOT;
    Result refusal = Finding.refusalIn(cause);
    if (refusal != null) {
      ResolvableType refuser =
          Naming.HAS_JACKSON ? JacksonNaming.refuserOf(cause) : ResolvableType.NONE;
      BindingResult errors =
          new BeanPropertyBindingResult(
              null, Conventions.getVariableNameForParameter(parameter.nestedIfOptional()));
      BindingErrors.add(Finding.of(refusal, route, refuser, null), errors, wording);
      return failure(errors);
    }
    if (!TypeGraph.hasSecrets(parameter.getGenericParameterType())) {
      return failure;
    }
    // A parser quotes the input, and Spring logs this message as a warning.
    return new HttpMessageNotReadableException(
        "Cannot read the body at '%s': %s. Its message is left out, as it may quote a sensitive value."
            .formatted(ValueText.line(route.field()), cause.getClass().getSimpleName()),
        cause,
        failure.getHttpInputMessage());
  }

  /** Returns the errors of a form that a constructor refused, or throws any other failure again. */
  BindingResult refused(BeanInstantiationException failure) throws Exception {
    Result refusal = Finding.refusalIn(failure);
    if (refusal == null || binder == null) {
      throw failure;
    }
    BindingResult errors = binder.getBindingResult();
    List<Finding> findings = new FormRefusals(request, binders, type()).locate(failure, refusal);
    BindingErrors.add(findings, errors, wording);
    // There is no object to show the form again from.
    request
        .getParameterMap()
        .forEach(
            (name, values) ->
                errors.recordFieldValue(name, String.class, String.join(",", values)));
    return errors;
  }

  private ResolvableType type() {
    return ResolvableType.forMethodParameter(parameter);
  }

  /** Returns the groups to check, or null if the parameter does not ask for validation. */
  private @Nullable List<Class<?>> groups() {
    for (Annotation annotation : parameter.getParameterAnnotations()) {
      Object[] hints = ValidationAnnotationUtils.determineValidationHints(annotation);
      if (hints != null) {
        return annotation instanceof Valid ? groupsOfMethod() : classesIn(hints);
      }
    }
    return hasValidElements() ? groupsOfMethod() : null;
  }

  /** Looks at overridden methods too, where an API's interface has the annotations. */
  private boolean hasValidElements() {
    Method method = parameter.getMethod();
    if (method == null) {
      return false;
    }
    Class<?> owner = parameter.getContainingClass();
    return Stream.concat(
            Stream.of(owner, owner.getSuperclass()).filter(Objects::nonNull),
            ClassUtils.getAllInterfacesForClassAsSet(owner).stream())
        .map(type -> ReflectionUtils.findMethod(type, method.getName(), method.getParameterTypes()))
        .filter(Objects::nonNull)
        .map(found -> found.getAnnotatedParameterTypes()[parameter.getParameterIndex()])
        .flatMap(Property::annotationsIn)
        .anyMatch(Valid.class::isInstance);
  }

  /** Under method validation, Spring takes the groups from the method's {@code @Validated}. */
  private List<Class<?>> groupsOfMethod() {
    Validated validated = parameter.getMethodAnnotation(Validated.class);
    return validated != null
            && request.getAttribute(
                    HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE, RequestAttributes.SCOPE_REQUEST)
                instanceof HandlerMethod handler
            && handler.shouldValidateArguments()
        ? List.of(validated.value())
        : List.of();
  }

  private static List<Class<?>> classesIn(Object[] hints) {
    return Arrays.stream(hints)
        .filter(Class.class::isInstance)
        .<Class<?>>map(hint -> (Class<?>) hint)
        .toList();
  }

  private static Validator narrowed(Validator validator) {
    jakarta.validation.Validator provider = Remainder.behind(validator);
    return provider == null ? validator : new Remainder(provider);
  }
}
