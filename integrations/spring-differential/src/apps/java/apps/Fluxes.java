package apps;

import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.webflux.error.ErrorWebExceptionHandler;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Service;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Applications of WebFlux. */
final class Fluxes {
  @App
  @Import({Api.class, Price.Prices.class})
  static class Streams {
    @RestController
    static class Own {
      @Autowired Feed feed;

      @PostMapping("/mono")
      Mono<String> mono(@Valid @RequestBody Mono<User> user) {
        return user.thenReturn("ok");
      }

      @PostMapping("/flux")
      Mono<String> flux(@Valid @RequestBody Flux<User> users) {
        return users.then(Mono.just("ok"));
      }

      @PostMapping("/recovered")
      Mono<String> recovered(@Valid @RequestBody Mono<User> user) {
        return user.thenReturn("ok").onErrorReturn(WebExchangeBindException.class, "recovered");
      }

      @PostMapping("/feed")
      Mono<String> feed(@RequestBody Flux<User> users) {
        return feed.take(users).onErrorReturn(ConstraintViolationException.class, "violated");
      }

      @PostMapping("/feed-one")
      Mono<String> feedOne(@RequestBody User user) {
        return feed(Flux.just(user));
      }
    }

    @Service
    @Validated
    static class Feed {
      Mono<String> take(@Valid Flux<User> users) {
        return users.then(Mono.just("ok"));
      }
    }
  }

  @App
  @Import(Api.class)
  static class SpringValidator implements WebFluxConfigurer {
    @Override
    public Validator getValidator() {
      return Validators.NO_ROOT;
    }
  }

  @App
  @Import(Api.class)
  static class Filter {
    @Bean
    WebFilter teapot() {
      return (exchange, chain) -> chain.filter(exchange).onErrorResume(failure -> teapot(exchange));
    }

    static Mono<Void> teapot(ServerWebExchange exchange) {
      exchange.getResponse().setRawStatusCode(418);
      return exchange.getResponse().setComplete();
    }
  }

  /** Its handler has no order, so it comes after ours. */
  @App
  @Import(Api.class)
  static class ErrorHandler {
    @Bean
    ErrorWebExceptionHandler errors() {
      return (exchange, failure) -> Filter.teapot(exchange);
    }
  }

  @App
  static class Functional {
    @Bean
    RouterFunction<ServerResponse> users(@Qualifier("satisfierValidator") Validator validator) {
      return RouterFunctions.route()
          .POST(
              "/users",
              request ->
                  request
                      .bodyToMono(User.class)
                      .map(validator::validateObject)
                      .flatMap(
                          errors ->
                              errors.hasErrors()
                                  ? ServerResponse.badRequest()
                                      .bodyValue(errors.getErrorCount() + " faults")
                                  : ServerResponse.ok().build()))
          .build();
    }
  }
}
