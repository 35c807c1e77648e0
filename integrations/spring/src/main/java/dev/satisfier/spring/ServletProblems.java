package dev.satisfier.spring;

import dev.satisfier.internal.value.ValueText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.MethodParameter;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.annotation.ResponseStatusExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

/**
 * Sees each exception of Spring MVC first. One about invalid input goes, without its secrets, to
 * the application's resolvers in their order, and gets our body if none of them answers.
 */
final class ServletProblems implements HandlerExceptionResolver, PriorityOrdered {
  /** The request attribute with the faults of an exception that has no body to list them in. */
  static final String FAULTS = FaultList.class.getName();

  private static final String IS_RESOLVING = ServletProblems.class.getName();

  private final ApplicationContext context;
  private final Problems problems;

  ServletProblems(ApplicationContext context) {
    this.context = context;
    this.problems =
        new Problems(
            context,
            () ->
                context.getBeanProvider(RequestMappingHandlerAdapter.class).stream()
                    .limit(1)
                    .flatMap(adapter -> adapter.getMessageConverters().stream())
                    .filter(converter -> converter.canRead(Route.class, MediaType.APPLICATION_JSON))
                    .findFirst());
  }

  UnboundBodies unboundBodies() {
    return problems.unboundBodies();
  }

  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception failure) {
    if (request.getAttribute(IS_RESOLVING) != null) {
      return null;
    }
    request.setAttribute(IS_RESOLVING, true);
    try {
      return resolve(request, response, handler, failure, false);
    } finally {
      request.removeAttribute(IS_RESOLVING);
    }
  }

  private @Nullable ModelAndView resolve(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception failure,
      boolean isNew) {
    RequestState state = RequestState.of(request.getAttribute(RequestState.ATTRIBUTE), handler);
    Locale locale = LocaleContextHolder.getLocale();
    RefusedForm form =
        failure instanceof BeanInstantiationException
            ? RefusedForm.of(failure, state, request.getParameterMap())
            : null;
    if (form != null
        && handler != null
        && Parameters.hasBindingResult(form.parameter())
        && state.refused() == null) {
      state.remember(form);
      try {
        return handleAgain(request, response, handler);
      } catch (Exception e) {
        return resolve(request, response, handler, e, true);
      }
    }
    Exception safe = withoutSecrets(failure, request, state, locale);
    Problems.Problem problem = problems.of(safe, state, form, locale);
    if (problem == null && safe == failure && !isNew) {
      return null;
    }
    if (problem != null && problems.lists(problem)) {
      if (safe instanceof ErrorResponse withBody) {
        problem.faults().into(withBody.getBody());
      } else {
        request.setAttribute(FAULTS, problem.faults());
      }
    }
    List<HandlerExceptionResolver> resolvers = resolversOf(request);
    // Spring's last two resolvers only set a status, and only for exceptions that they know.
    boolean hasStatus =
        safe instanceof ErrorResponse
            || safe instanceof HttpMessageNotReadableException
            || safe instanceof TypeMismatchException;
    for (HandlerExceptionResolver resolver : resolvers) {
      ModelAndView view = null;
      if (problem != null
          && hasStatus
          && (resolver.getClass() == ResponseStatusExceptionResolver.class
              || resolver.getClass() == DefaultHandlerExceptionResolver.class)) {
        view = answer(request, response, safe, problem, resolvers);
        problem = null;
      }
      view = view != null ? view : resolver.resolveException(request, response, handler, safe);
      if (view != null) {
        return view;
      }
    }
    if (problem == null) {
      if (isNew) {
        ReflectionUtils.rethrowRuntimeException(failure);
      }
      return null;
    }
    ModelAndView view = answer(request, response, safe, problem, resolvers);
    return view != null
        ? view
        : new DefaultHandlerExceptionResolver()
            .resolveException(
                request, response, handler, new ErrorResponseException(HttpStatus.BAD_REQUEST));
  }

  private @Nullable ModelAndView answer(
      HttpServletRequest request,
      HttpServletResponse response,
      Exception failure,
      Problems.Problem problem,
      List<HandlerExceptionResolver> resolvers) {
    List<String> accept = Collections.list(request.getHeaders(HttpHeaders.ACCEPT));
    Problems.Answer answer = problems.answerTo(problem, accept, LocaleContextHolder.getLocale());
    for (HandlerExceptionResolver resolver : resolvers) {
      if (answer != null && resolver instanceof ExceptionHandlerExceptionResolver writer) {
        return writer.resolveException(
            request, response, new HandlerMethod(answer, Problems.Answer.METHOD), failure);
      }
    }
    return null;
  }

  /**
   * Spring has no way to give a constructor's refusal to a {@code BindingResult} parameter. The
   * handler was not reached, so the request is bound once more, with the faults known in advance.
   */
  private ModelAndView handleAgain(
      HttpServletRequest request, HttpServletResponse response, Object handler) throws Exception {
    HandlerAdapter adapter =
        contextOf(request)
            .getBeanProvider(HandlerAdapter.class)
            .orderedStream()
            .filter(one -> one.supports(handler))
            .findFirst()
            .orElseThrow();
    return Objects.requireNonNullElseGet(
        adapter.handle(request, response, handler), ModelAndView::new);
  }

  /** Spring logs these exceptions' messages as warnings. */
  private static Exception withoutSecrets(
      Exception failure, HttpServletRequest request, RequestState state, Locale locale) {
    if (failure instanceof MethodArgumentNotValidException invalid
        && failure.getClass() == MethodArgumentNotValidException.class) {
      MethodParameter parameter = invalid.getParameter();
      ResolvableType type =
          parameter == null ? ResolvableType.NONE : Parameters.valueTypeOf(parameter);
      BindingResult safe = Secrets.hiddenIn(invalid.getBindingResult(), type, locale);
      return safe == invalid.getBindingResult()
          ? failure
          : new MethodArgumentNotValidException(invalid.getParameter(), safe);
    }
    Throwable cause = failure.getCause();
    if (cause != null
        && failure.getClass() == HttpMessageNotReadableException.class
        && state
            .parameters()
            .filter(RequestState::isBody)
            .map(Parameters::typeOf)
            .anyMatch(TypeGraph::hasSecrets)) {
      return new HttpMessageNotReadableException(
          "Cannot read the body at '%s': %s. Its message is left out, as it may quote a sensitive value."
              .formatted(
                  ValueText.line(Naming.placeOf(failure).route().field()),
                  cause.getClass().getSimpleName()),
          cause,
          new ServletServerHttpRequest(request));
    }
    return failure;
  }

  /** Returns the resolvers as the dispatcher orders them, with its composite taken apart. */
  private List<HandlerExceptionResolver> resolversOf(HttpServletRequest request) {
    return BeanFactoryUtils.beansOfTypeIncludingAncestors(
            contextOf(request), HandlerExceptionResolver.class, true, false)
        .values()
        .stream()
        .sorted(AnnotationAwareOrderComparator.INSTANCE)
        .flatMap(
            one ->
                one.getClass() == HandlerExceptionResolverComposite.class
                    ? ((HandlerExceptionResolverComposite) one).getExceptionResolvers().stream()
                    : Stream.of(one))
        .toList();
  }

  private ApplicationContext contextOf(HttpServletRequest request) {
    return Objects.requireNonNullElse(
        RequestContextUtils.findWebApplicationContext(request), context);
  }
}
