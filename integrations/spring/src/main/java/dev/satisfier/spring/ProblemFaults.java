package dev.satisfier.spring;

import dev.satisfier.Mismatch;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.ValueText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpEntity;
import org.springframework.http.ProblemDetail;
import org.springframework.util.StringUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Lists the faults in the problem body of Spring's validation exceptions. It runs first and
 * resolves nothing, so whichever handler answers with that body has the list.
 */
final class ProblemFaults implements HandlerExceptionResolver, Ordered {
  static final String PROPERTY = "errors";

  private final MessageSource messages;
  private final Naming bodies;

  ProblemFaults(MessageSource messages, Naming bodies) {
    this.messages = messages;
    this.bodies = bodies;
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
    if (failure instanceof MethodArgumentNotValidException invalid) {
      MethodParameter parameter = invalid.getParameter();
      ResolvableType type = ResolvableType.forMethodParameter(parameter);
      ProblemDetail body = invalid.getBody();
      body.setProperty(
          PROPERTY,
          faultsOf(invalid.getBindingResult(), parameter, Route.ROOT, type, invalid.getTarget()));
      if (invalid.getAllErrors().stream().anyMatch(ProblemFaults::hasMore)) {
        body.setProperty("truncated", true);
      }
    } else if (failure instanceof HandlerMethodValidationException invalid
        && !invalid.isForReturnValue()) {
      List<Map<String, Object>> faults = new ArrayList<>();
      invalid.getParameterValidationResults().forEach(result -> faults.addAll(faultsOf(result)));
      invalid
          .getCrossParameterValidationResults()
          .forEach(error -> faults.add(fault("pointer", "", codeOf(error), detailOf(error))));
      invalid.getBody().setProperty(PROPERTY, faults);
    }
    return null;
  }

  /** Returns one entry of the list, which is at a "pointer" or at a "parameter". */
  static Map<String, Object> fault(String kind, String place, String code, String detail) {
    Map<String, Object> fault = new LinkedHashMap<>();
    fault.put(kind, place);
    fault.put("code", code);
    fault.put("detail", detail);
    return fault;
  }

  private List<Map<String, Object>> faultsOf(ParameterValidationResult result) {
    MethodParameter parameter = result.getMethodParameter();
    Object element =
        result.getContainerIndex() != null ? result.getContainerIndex() : result.getContainerKey();
    Route start = Route.ROOT;
    if (element != null) {
      start = start.then(Route.Kind.KEY, ValueText.ofKey(element, TypeCatalog.EMPTY), null);
    } else if (result.getContainer() instanceof Iterable) {
      start = start.then(Route.Kind.MEMBER, "", null);
    }
    if (result instanceof ParameterErrors errors) {
      return faultsOf(errors, parameter, start, ResolvableType.NONE, result.getArgument());
    }
    String kind = isBody(parameter) ? "pointer" : "parameter";
    String place = isBody(parameter) ? start.pointer(bodies) : nameOf(parameter);
    return result.getResolvableErrors().stream()
        .map(error -> fault(kind, place, codeOf(error), detailOf(error)))
        .toList();
  }

  private List<Map<String, Object>> faultsOf(
      Errors errors,
      MethodParameter parameter,
      Route start,
      ResolvableType type,
      @Nullable Object target) {
    Naming naming = isBody(parameter) ? bodies : Naming.ofParameters();
    List<Map<String, Object>> faults = new ArrayList<>();
    for (ObjectError error : errors.getAllErrors()) {
      String pointer = BindingErrors.routeOf(error, start, type, target).pointer(naming);
      Mismatch mismatch =
          error.contains(Finding.class) ? error.unwrap(Finding.class).mismatch() : null;
      String code = mismatch != null ? mismatch.code() : codeOf(error);
      Map<String, Object> fault = fault("pointer", pointer, code, detailOf(error));
      if (mismatch != null && mismatch.path().isKey()) {
        fault.put("key", true);
      }
      faults.add(fault);
    }
    return faults;
  }

  private String detailOf(MessageSourceResolvable error) {
    Locale locale = LocaleContextHolder.getLocale();
    String[] codes = Objects.requireNonNullElse(error.getCodes(), new String[0]);
    String otherwise = error.getDefaultMessage();
    if (error instanceof FieldError field
        && field.isBindingFailure()
        && !field.contains(Route.class)) {
      otherwise = BindingErrors.describeUnbound(field, locale);
    }
    // An empty default tells a missing entry apart, and keeps our text away from MessageFormat.
    String entry =
        messages.getMessage(
            new DefaultMessageSourceResolvable(codes, error.getArguments(), ""), locale);
    return entry.isEmpty() ? Objects.requireNonNullElse(otherwise, codeOf(error)) : entry;
  }

  private static String codeOf(MessageSourceResolvable error) {
    String[] codes = error.getCodes();
    return codes == null || codes.length == 0
        ? "invalid"
        : StringUtils.uncapitalize(codes[codes.length - 1]);
  }

  private static boolean hasMore(ObjectError error) {
    return error.contains(Finding.class) && error.unwrap(Finding.class).hasMore();
  }

  private static boolean isBody(MethodParameter parameter) {
    return parameter.hasParameterAnnotation(RequestBody.class)
        || parameter.hasParameterAnnotation(RequestPart.class)
        || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
  }

  /** Returns the name in the request, as given by {@code @RequestParam} and its like. */
  private static String nameOf(MethodParameter parameter) {
    return MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
        .filter(given -> given.getType().getPackage() == RequestBody.class.getPackage())
        .flatMap(given -> given.getValue("name", String.class).stream())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(Objects.requireNonNullElse(parameter.getParameterName(), ""));
  }
}
