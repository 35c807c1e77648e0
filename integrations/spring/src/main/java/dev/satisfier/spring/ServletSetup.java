package dev.satisfier.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** The beans for Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(RequestMappingHandlerAdapter.class)
@Import(ServletBodyRecorder.class)
class ServletSetup {
  @Bean
  static AdapterSetup satisfierAdapterSetup(Checks checks) {
    return new AdapterSetup(
        bean ->
            bean instanceof RequestMappingHandlerAdapter adapter
                ? adapter.getWebBindingInitializer()
                : null,
        false,
        checks);
  }

  @Bean
  ServletProblems satisfierProblems(ApplicationContext context) {
    return new ServletProblems(context);
  }

  @Bean
  BinderSetup satisfierBinderSetup(AdapterSetup adapters, ApplicationContext context) {
    return new BinderSetup(new Stack(), adapters, context);
  }

  @Bean
  SmartInitializingSingleton satisfierHandlerSurvey(ApplicationContext context) {
    return () -> HandlerSurvey.run(new Stack().handlersIn(context), context);
  }

  static RequestState stateOf(HttpServletRequest request) {
    RequestState state =
        RequestState.of(
            request.getAttribute(RequestState.ATTRIBUTE),
            request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
    request.setAttribute(RequestState.ATTRIBUTE, state);
    return state;
  }

  private static final class Stack implements BinderSetup.Stack {
    @Override
    public List<HandlerMethod> handlersIn(ApplicationContext context) {
      return context.getBeansOfType(RequestMappingHandlerMapping.class).values().stream()
          .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
          .toList();
    }

    @Override
    public @Nullable Object adapterOf(HandlerMethod handler, ApplicationContext context) {
      return context
          .getBeanProvider(RequestMappingHandlerAdapter.class)
          .orderedStream()
          .filter(adapter -> adapter.supports(handler))
          .findFirst()
          .orElse(null);
    }

    @Override
    public Class<?> advice() {
      return BinderAdvice.class;
    }

    @Override
    public String cachePath() {
      return "initBinderCache";
    }

    @Override
    public Method lastMethod() {
      return ClassUtils.getMethod(
          LastMethod.class, "finish", WebDataBinder.class, HttpServletRequest.class);
    }
  }

  /** It has no order, and so comes after the application's advice. */
  @ControllerAdvice
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static final class BinderAdvice {
    private final BinderSetup setup;

    BinderAdvice(BinderSetup setup) {
      this.setup = setup;
    }

    @InitBinder
    public void join(WebDataBinder binder, HttpServletRequest request) {
      setup.join(binder, stateOf(request));
    }
  }

  /** No bean: {@link BinderSetup} lists its method behind those of a controller. */
  static final class LastMethod {
    private LastMethod() {}

    @InitBinder
    public static void finish(WebDataBinder binder, HttpServletRequest request) {
      stateOf(request).finishBinder(binder);
    }
  }

  /** It comes first, so that the application's own advice sees the whole body. */
  @ControllerAdvice
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @Order(Ordered.HIGHEST_PRECEDENCE)
  static final class BodyAdvice implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(
        MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
      return result.getDeclaringClass() == ResponseEntityExceptionHandler.class;
    }

    /**
     * Spring's stock handler makes a new body for a constructor's refusal, which lacks the list.
     */
    @Override
    public @Nullable Object beforeBodyWrite(
        @Nullable Object body,
        MethodParameter result,
        MediaType type,
        Class<? extends HttpMessageConverter<?>> converter,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      return body instanceof ProblemDetail problem
              && request.getAttributes().get(ServletProblems.FAULTS) instanceof FaultList faults
          ? faults.into(problem)
          : body;
    }
  }
}
