package dev.satisfier.spring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpEntity;
import org.springframework.validation.DataBinder;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;

/** What is known about the binding of one request, in Spring MVC or WebFlux. */
final class RequestState {
  static final String ATTRIBUTE = RequestState.class.getName();

  private final @Nullable HandlerMethod handler;
  private final Map<Integer, Integer> boundValues = new ConcurrentHashMap<>();
  private volatile @Nullable DataBinder form;
  private volatile @Nullable RefusedForm refused;
  private volatile @Nullable RecordedBody body;
  private volatile Consumer<DataBinder> lastStep = unused -> {};

  RequestState(@Nullable Object handler) {
    this.handler = handler instanceof HandlerMethod method ? method : null;
  }

  /** Returns the state that a request has stored, unless it has since gone to another handler. */
  static RequestState of(@Nullable Object stored, @Nullable Object handler) {
    return stored instanceof RequestState state
            && state.handler != null
            && handler instanceof HandlerMethod method
            && state.handler.getMethod().equals(method.getMethod())
        ? state
        : new RequestState(handler);
  }

  static boolean isBody(MethodParameter parameter) {
    return parameter.hasParameterAnnotation(RequestBody.class)
        || parameter.hasParameterAnnotation(RequestPart.class)
        || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
  }

  /** Returns the name in the request, as given by {@code @RequestParam} and its like. */
  static String nameOf(MethodParameter parameter) {
    return MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
        .filter(given -> given.getType().getPackage() == RequestBody.class.getPackage())
        .flatMap(given -> given.getValue("name", String.class).stream())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(Objects.requireNonNullElse(parameter.getParameterName(), ""));
  }

  @Nullable HandlerMethod handler() {
    return handler;
  }

  Stream<MethodParameter> parameters() {
    return handler == null ? Stream.empty() : Arrays.stream(handler.getMethodParameters());
  }

  void finishBindersWith(Consumer<DataBinder> step) {
    lastStep = step;
  }

  /**
   * Does what our advice has put off until the controller's {@code @InitBinder} methods had run.
   */
  void finishBinder(DataBinder binder) {
    lastStep.accept(binder);
  }

  /** Takes note of a new binder, and returns the handler's parameter that it binds, if any. */
  @Nullable MethodParameter enter(DataBinder binder) {
    Object target = binder.getTarget();
    if (target == null) {
      MethodParameter parameter = parameterToConstruct(binder);
      if (parameter != null && !isBody(parameter)) {
        form = binder;
      }
      return parameter;
    }
    // A binder that is given its target does not tell the parameter.
    MethodParameter parameter =
        parameters()
            .filter(one -> isBody(one) || Parameters.isValidated(one))
            .filter(one -> Parameters.valueTypeOf(one).toClass().isInstance(target))
            .min(Comparator.comparing(one -> distance(one, binder.getObjectName())))
            .orElse(null);
    if (parameter != null) {
      boundValues.merge(parameter.getParameterIndex(), 1, Integer::sum);
    }
    return parameter;
  }

  /** Returns how many values of a parameter were bound: more than one for a {@code Flux}. */
  int boundValues(MethodParameter parameter) {
    return boundValues.getOrDefault(parameter.getParameterIndex(), 0);
  }

  /** Returns the binder of a form whose constructor has thrown, or null if there is none. */
  @Nullable DataBinder unfinishedForm() {
    DataBinder last = form;
    return last != null && last.getTarget() == null && !last.getBindingResult().hasErrors()
        ? last
        : null;
  }

  /** Returns the copy of the body or the part that was read last, if one was made. */
  @Nullable RecordedBody body() {
    return body;
  }

  void rememberBody(@Nullable RecordedBody last) {
    body = last;
  }

  @Nullable RefusedForm refused() {
    return refused;
  }

  void remember(RefusedForm form) {
    refused = form;
  }

  static @Nullable MethodParameter parameterToConstruct(DataBinder binder) {
    ResolvableType type = binder.getTargetType();
    return type != null && type.getSource() instanceof MethodParameter parameter ? parameter : null;
  }

  /** A part or a named form gives its binder its name, and a body is named after its type. */
  private static int distance(MethodParameter parameter, String objectName) {
    if (parameter.hasParameterAnnotation(RequestBody.class)) {
      return 1;
    }
    return nameOf(parameter).equals(objectName) ? 0 : 2;
  }
}
