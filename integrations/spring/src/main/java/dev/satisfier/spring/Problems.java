package dev.satisfier.spring;

import dev.satisfier.Result;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.NoSuchMessageException;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ServerWebInputException;

/** Says which failures of Spring MVC and WebFlux are invalid input, and makes their bodies. */
final class Problems {
  static final String SETTING = "satisfier.problem-details";

  /** The values of the setting. */
  enum Scope {
    ALL,
    SATISFIED,
    NONE
  }

  /** A request's faults, and the exception that carries the status and the body for them. */
  record Problem(FaultList faults, ErrorResponse response) {}

  /** A handler whose result Spring writes as it writes those of the application's handlers. */
  record Answer(ResponseEntity<ProblemDetail> entity) {
    static final Method METHOD = ClassUtils.getMethod(Answer.class, "answer");

    @ExceptionHandler(Exception.class)
    public ResponseEntity<ProblemDetail> answer() {
      return entity;
    }
  }

  private final ApplicationContext context;
  private final Scope scope;
  private final Supplier<Naming> bodies;
  private final Supplier<Boolean> hasOwnErrorPage;
  private final Supplier<UnboundBodies> unbound;

  /** Takes what reads JSON bodies: a message converter or a decoder. */
  Problems(ApplicationContext context, Supplier<Optional<?>> reader) {
    this.context = context;
    scope =
        Binder.get(context.getEnvironment()).bind(SETTING, Scope.class).orElseGet(() -> Scope.ALL);
    bodies = SingletonSupplier.of(() -> Naming.ofBodies(reader.get().orElse(null), context));
    hasOwnErrorPage = SingletonSupplier.of(() -> ErrorPages.areOwn(context));
    int limit = scope == Scope.NONE ? 0 : UnboundBodies.limitIn(context.getEnvironment());
    unbound =
        SingletonSupplier.of(
            () ->
                new UnboundBodies(reader.get().orElse(null), limit, context.getBean(Checks.class)));
  }

  UnboundBodies unboundBodies() {
    return unbound.get();
  }

  /** Returns the problem that a failure stands for, or null if it is not about invalid input. */
  @Nullable Problem of(
      Throwable failure, RequestState state, @Nullable RefusedForm form, Locale locale) {
    try {
      return read(failure, state, form, locale);
    } catch (RuntimeException e) {
      // An application may throw these exceptions itself, filled with anything.
      Warnings.LOG.log(
          System.Logger.Level.WARNING,
          "Cannot list the faults of a " + failure.getClass().getName(),
          e);
      return null;
    }
  }

  private @Nullable Problem read(
      Throwable failure, RequestState state, @Nullable RefusedForm form, Locale locale) {
    FaultList faults = new FaultList(new Wording(context, locale), bodies.get());
    Result refusal = Finding.refusalIn(failure);
    if (failure instanceof MethodArgumentNotValidException invalid) {
      addErrors(faults, invalid.getBindingResult(), invalid.getParameter(), state, locale);
      return new Problem(faults, invalid);
    } else if (failure instanceof WebExchangeBindException invalid) {
      addErrors(faults, invalid.getBindingResult(), invalid.getMethodParameter(), state, locale);
      return new Problem(faults, invalid);
    } else if (failure instanceof MethodValidationResult invalid) {
      if (invalid.isForReturnValue()) {
        return null;
      }
      boolean isWeb = failure instanceof HandlerMethodValidationException;
      if (isWeb || isHandler(state, invalid.getTarget(), invalid.getMethod().getName())) {
        invalid.getParameterValidationResults().forEach(faults::addResult);
        invalid.getCrossParameterValidationResults().forEach(faults::addGlobal);
      }
      if (!faults.hasFindings() && failure instanceof ErrorResponse response) {
        return new Problem(faults, response);
      }
    } else if (failure instanceof ConstraintViolationException invalid) {
      addViolations(faults, invalid, state);
    } else if (form != null) {
      Errors owner = new BeanPropertyBindingResult(null, form.name());
      form.findings().forEach(one -> faults.addFinding(one, owner, form.parameter(), Route.ROOT));
    } else if (refusal != null) {
      addRefusal(faults, failure, refusal, state);
    } else if (failure instanceof HttpMessageNotReadableException
        || failure instanceof ServerWebInputException) {
      addUnbound(faults, failure, state.body());
    }
    // Whichever way Spring reports a satisfier's findings, the body is that of an invalid argument.
    return faults.concernsSatisfier() && (faults.hasFindings() || refusal != null)
        ? new Problem(
            faults,
            new MethodArgumentNotValidException(
                new MethodParameter(Answer.METHOD, -1), faults.errors()))
        : null;
  }

  /** Returns whether the application wants a list of faults for this problem. */
  boolean lists(Problem problem) {
    return scope == Scope.ALL || (scope == Scope.SATISFIED && problem.faults().concernsSatisfier());
  }

  /** Returns our answer, or null where the setting or an error page comes before it. */
  @Nullable Answer answerTo(Problem problem, @Nullable List<String> accept, Locale locale) {
    ErrorResponse response = problem.response();
    if (!lists(problem)
        || ErrorPages.prefersHtml(accept)
        || hasOwnErrorPage.get()
        || AnnotatedElementUtils.hasAnnotation(response.getClass(), ResponseStatus.class)) {
      return null;
    }
    return new Answer(
        ResponseEntity.status(response.getStatusCode())
            .headers(response.getHeaders())
            .body(problem.faults().into(bodyOf(response, locale))));
  }

  /** Spring fails to word a body if one of its errors has a code and no message. */
  private ProblemDetail bodyOf(ErrorResponse response, Locale locale) {
    try {
      return response.updateAndGetBody(context, locale);
    } catch (NoSuchMessageException | IllegalArgumentException e) {
      return response.getBody();
    }
  }

  /** An application's subclass of the exception may have no parameter. */
  private static void addErrors(
      FaultList faults,
      BindingResult errors,
      @Nullable MethodParameter parameter,
      RequestState state,
      Locale locale) {
    ResolvableType type =
        parameter == null ? ResolvableType.NONE : Parameters.valueTypeOf(parameter);
    faults.addErrors(
        Secrets.hiddenIn(errors, type, locale),
        errors.getTarget(),
        parameter,
        elementOf(parameter, state, 1));
  }

  /** A controller that is {@code @Validated} itself refuses its arguments as a service does. */
  private static void addViolations(
      FaultList faults, ConstraintViolationException invalid, RequestState state) {
    List<MethodParameter> parameters = state.parameters().toList();
    for (ConstraintViolation<?> one :
        Objects.requireNonNullElse(
            invalid.getConstraintViolations(), Set.<ConstraintViolation<?>>of())) {
      int index = one == null || one.getPropertyPath() == null ? -1 : Violation.parameterOf(one);
      if (index >= 0
          && index < parameters.size()
          && isHandler(
              state, one.getRootBean(), one.getPropertyPath().iterator().next().getName())) {
        faults.addViolation(one, parameters.get(index));
      }
    }
  }

  private void addRefusal(FaultList faults, Throwable failure, Result refusal, RequestState state) {
    Throwable cause = failure.getCause();
    MethodParameter parameter =
        failure instanceof ServerWebInputException input ? input.getMethodParameter() : null;
    if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
      faults.addRefusal(mismatch.getName(), refusal);
    } else if (parameter != null && cause instanceof TypeMismatchException) {
      faults.addRefusal(RequestState.nameOf(parameter), refusal);
    } else if (failure instanceof HttpMessageNotReadableException
        || failure instanceof ServerWebInputException) {
      Naming.Place place = Naming.placeOf(failure);
      MethodParameter body =
          parameter != null
              ? parameter
              : state.parameters().filter(RequestState::isBody).findFirst().orElse(null);
      Class<?> type = body == null ? Object.class : Parameters.valueTypeOf(body).toClass();
      Errors owner = new BeanPropertyBindingResult(null, ClassUtils.getShortNameAsProperty(type));
      for (Finding finding : Finding.of(refusal, place.route(), place.refuser(), null)) {
        faults.addFinding(finding, owner, body, elementOf(parameter, state, 0));
      }
    }
  }

  private void addUnbound(FaultList faults, Throwable failure, @Nullable RecordedBody body) {
    if (body != null) {
      Errors owner =
          new BeanPropertyBindingResult(
              null, ClassUtils.getShortNameAsProperty(body.type.toClass()));
      for (Finding finding : unbound.get().faultsIn(body, failure)) {
        faults.addFinding(finding, owner, body.parameter, Route.ROOT);
      }
    }
  }

  /** WebFlux binds a {@code Flux} one element at a time, and only if it validates them. */
  private static Route elementOf(
      @Nullable MethodParameter parameter, RequestState state, int back) {
    ReactiveAdapter adapter = parameter == null ? null : Parameters.adapterOf(parameter);
    return parameter != null
            && adapter != null
            && adapter.isMultiValue()
            && Parameters.hintsOf(parameter) != null
        ? Route.ROOT.then(
            Route.Kind.INDEX,
            String.valueOf(Math.max(0, state.boundValues(parameter) - back)),
            null)
        : Route.ROOT;
  }

  private static boolean isHandler(
      RequestState state, @Nullable Object target, @Nullable String method) {
    HandlerMethod handler = state.handler();
    return handler != null
        && handler.getBeanType().isInstance(target)
        && handler.getMethod().getName().equals(method);
  }
}
