package dev.satisfier.spring;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;

/** The beans for WebFlux. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(RequestMappingHandlerAdapter.class)
class ReactiveSetup {
  @Bean
  static AdapterSetup satisfierAdapterSetup(Checks checks) {
    return new AdapterSetup(
        bean ->
            bean instanceof RequestMappingHandlerAdapter adapter
                ? adapter.getWebBindingInitializer()
                : null,
        true,
        checks);
  }

  @Bean
  ReactiveProblems satisfierProblems(ApplicationContext context) {
    return new ReactiveProblems(context);
  }

  @Bean
  ReactiveBodyRecorder satisfierBodyRecorder(ReactiveProblems problems) {
    return new ReactiveBodyRecorder(problems);
  }

  @Bean
  BinderSetup satisfierBinderSetup(AdapterSetup adapters, ApplicationContext context) {
    return new BinderSetup(new Stack(), adapters, context);
  }

  @Bean
  SmartInitializingSingleton satisfierHandlerSurvey(ApplicationContext context) {
    return () -> HandlerSurvey.run(new Stack().handlersIn(context), context);
  }

  static RequestState stateOf(ServerWebExchange exchange) {
    Object handler = exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
    return (RequestState)
        exchange
            .getAttributes()
            .compute(RequestState.ATTRIBUTE, (name, stored) -> RequestState.of(stored, handler));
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
      return "methodResolver.initBinderMethodCache";
    }

    @Override
    public Method lastMethod() {
      return ClassUtils.getMethod(
          LastMethod.class, "finish", WebDataBinder.class, ServerWebExchange.class);
    }
  }

  /** It has no order, and so comes after the application's advice. */
  @ControllerAdvice
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  static final class BinderAdvice {
    private final BinderSetup setup;

    BinderAdvice(BinderSetup setup) {
      this.setup = setup;
    }

    @InitBinder
    public void join(WebDataBinder binder, ServerWebExchange exchange) {
      setup.join(binder, stateOf(exchange));
    }
  }

  /** No bean: {@link BinderSetup} lists its method behind those of a controller. */
  static final class LastMethod {
    private LastMethod() {}

    @InitBinder
    public static void finish(WebDataBinder binder, ServerWebExchange exchange) {
      stateOf(exchange).finishBinder(binder);
    }
  }

  /**
   * Comes just before the advice that Boot's property turns on, and lists the faults in the body
   * that this advice then answers with.
   */
  @ControllerAdvice
  @Order(0)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @ConditionalOnProperty(name = "spring.webflux.problemdetails.enabled", havingValue = "true")
  @ConditionalOnMissingBean(ResponseEntityExceptionHandler.class)
  static final class BeforeBootsAdvice {
    private final ReactiveProblems problems;
    private final ObjectProvider<ResponseEntityExceptionHandler> boots;

    BeforeBootsAdvice(
        ReactiveProblems problems, ObjectProvider<ResponseEntityExceptionHandler> boots) {
      this.problems = problems;
      this.boots = boots;
    }

    @ExceptionHandler({ServerWebInputException.class, HandlerMethodValidationException.class})
    public Mono<ResponseEntity<Object>> list(
        ResponseStatusException failure, ServerWebExchange exchange) {
      // Without Boot's WebFlux configuration there is none, and the exception goes on its way.
      ResponseEntityExceptionHandler next =
          boots.orderedStream().findFirst().orElseThrow(() -> failure);
      problems.listIn(failure, exchange);
      return next.handleException(failure, exchange);
    }
  }
}
