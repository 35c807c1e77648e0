package dev.satisfier.spring;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** The beans for Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(RequestMappingHandlerAdapter.class)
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
  SmartInitializingSingleton satisfierHandlerSurvey(ApplicationContext context) {
    return () ->
        HandlerSurvey.run(
            context.getBeanProvider(RequestMappingHandlerMapping.class).stream()
                .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                .toList(),
            context);
  }

  /** It comes first, so that what the application's own advice does to a binder stands. */
  @ControllerAdvice
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @Order(Ordered.HIGHEST_PRECEDENCE)
  static final class Advice implements ResponseBodyAdvice<Object> {
    private final AdapterSetup setup;

    Advice(AdapterSetup setup) {
      this.setup = setup;
    }

    @InitBinder
    public void join(WebDataBinder binder, HttpServletRequest request) {
      RequestState state =
          RequestState.of(
              request.getAttribute(RequestState.ATTRIBUTE),
              request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
      request.setAttribute(RequestState.ATTRIBUTE, state);
      BinderCheck.join(binder, state, setup);
    }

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
