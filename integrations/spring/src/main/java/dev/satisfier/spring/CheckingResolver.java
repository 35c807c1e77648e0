package dev.satisfier.spring;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.context.MessageSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;

/**
 * Stands in front of Spring's resolvers for bodies, parts and forms, and checks what they bind.
 *
 * <p>A {@code Validator} would not do. Spring skips it for {@code List<@Valid Line>}, while method
 * validation applies, and once any field has failed to convert.
 */
final class CheckingResolver implements HandlerMethodArgumentResolver {
  private final List<HandlerMethodArgumentResolver> resolvers;
  private final MessageSource messages;
  private final Map<MethodParameter, HandlerMethodArgumentResolver> chosen =
      new ConcurrentHashMap<>();

  CheckingResolver(List<HandlerMethodArgumentResolver> resolvers, MessageSource messages) {
    this.resolvers = resolvers;
    this.messages = messages;
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    HandlerMethodArgumentResolver first = resolverOf(parameter);
    return first instanceof AbstractMessageConverterMethodArgumentResolver
        || first instanceof ModelAttributeMethodProcessor;
  }

  @Override
  public @Nullable Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest request,
      @Nullable WebDataBinderFactory binders)
      throws Exception {
    HandlerMethodArgumentResolver resolver = Objects.requireNonNull(resolverOf(parameter));
    if (binders == null) {
      return resolver.resolveArgument(parameter, model, request, null);
    }
    Argument argument = new Argument(parameter, request, binders, messages);
    Object value;
    try {
      value = resolver.resolveArgument(parameter, model, request, argument);
    } catch (MethodArgumentNotValidException e) {
      argument.check(e.getBindingResult());
      throw argument.failure(e.getBindingResult());
    } catch (HttpMessageNotReadableException e) {
      throw argument.unreadable(e);
    } catch (BeanInstantiationException e) {
      BindingResult errors = argument.refused(e);
      if (model == null || !argument.hasBindingResult()) {
        throw argument.failure(errors);
      }
      model.removeAttributes(errors.getModel()).addAllAttributes(errors.getModel());
      return parameter.getParameterType() == Optional.class ? Optional.empty() : null;
    }
    argument.finish();
    return value;
  }

  private @Nullable HandlerMethodArgumentResolver resolverOf(MethodParameter parameter) {
    return chosen.computeIfAbsent(
        parameter,
        unused ->
            resolvers.stream()
                .filter(resolver -> resolver.supportsParameter(parameter))
                .findFirst()
                .orElse(null));
  }
}
