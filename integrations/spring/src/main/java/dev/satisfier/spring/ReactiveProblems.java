package dev.satisfier.spring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityResultHandler;
import org.springframework.web.server.NotAcceptableStatusException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/** Answers invalid input under WebFlux, if no handler or filter of the application has. */
final class ReactiveProblems implements WebExceptionHandler, Ordered {
  private final ApplicationContext context;
  private final Problems problems;

  ReactiveProblems(ApplicationContext context) {
    this.context = context;
    this.problems =
        new Problems(
            context,
            () ->
                context.getBeanProvider(RequestMappingHandlerAdapter.class).stream()
                    .flatMap(adapter -> adapter.getMessageReaders().stream())
                    .filter(
                        reader ->
                            reader.canRead(
                                ResolvableType.forClass(Route.class), MediaType.APPLICATION_JSON))
                    .findFirst()
                    .map(
                        reader ->
                            reader instanceof DecoderHttpMessageReader<?> decoding
                                ? decoding.getDecoder()
                                : reader));
  }

  UnboundBodies unboundBodies() {
    return problems.unboundBodies();
  }

  /** That of Boot's own handler, which is registered after this one and so comes after it. */
  @Override
  public int getOrder() {
    return -1;
  }

  @Override
  public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
    if (exchange.getResponse().isCommitted()) {
      return Mono.error(failure);
    }
    RequestState state = ReactiveSetup.stateOf(exchange);
    if (!(failure instanceof BeanInstantiationException) || state.unfinishedForm() == null) {
      return answer(exchange, failure, state, null);
    }
    return WebExchangeDataBinder.extractValuesToBind(exchange)
        .flatMap(
            values -> {
              Map<String, String[]> fields = new LinkedHashMap<>();
              values.forEach(
                  (name, value) ->
                      fields.put(
                          name,
                          (value instanceof List<?> all ? all.stream() : Stream.of(value))
                              .map(String::valueOf)
                              .toArray(String[]::new)));
              return answer(exchange, failure, state, RefusedForm.of(failure, state, fields));
            });
  }

  /** Lists the faults in an exception's own body. */
  void listIn(ResponseStatusException failure, ServerWebExchange exchange) {
    Problems.Problem problem =
        problems.of(failure, ReactiveSetup.stateOf(exchange), null, localeOf(exchange));
    if (problem != null && problems.lists(problem)) {
      problem.faults().into(failure.getBody());
    }
  }

  private static Locale localeOf(ServerWebExchange exchange) {
    return Objects.requireNonNullElseGet(
        exchange.getLocaleContext().getLocale(), Locale::getDefault);
  }

  private Mono<Void> answer(
      ServerWebExchange exchange,
      Throwable failure,
      RequestState state,
      @Nullable RefusedForm form) {
    Locale locale = localeOf(exchange);
    Problems.Problem problem = problems.of(failure, state, form, locale);
    if (problem == null) {
      return Mono.error(failure);
    }
    Problems.Answer answer =
        problems.answerTo(
            problem,
            exchange.getRequest().getHeaders().getValuesAsList(HttpHeaders.ACCEPT),
            locale);
    ResponseEntityResultHandler writer =
        context
            .getBeanProvider(ResponseEntityResultHandler.class)
            .orderedStream()
            .findFirst()
            .orElse(null);
    Mono<Void> otherwise =
        Mono.error(
            failure instanceof ErrorResponse
                ? failure
                : new ServerWebInputException("Invalid request content.", null, failure));
    if (answer == null || writer == null) {
      return otherwise;
    }
    exchange.getAttributes().remove(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
    exchange.getResponse().getHeaders().clearContentHeaders();
    return writer
        .handleResult(
            exchange,
            new HandlerResult(
                answer, answer.entity(), new MethodParameter(Problems.Answer.METHOD, -1)))
        .onErrorResume(NotAcceptableStatusException.class, unused -> otherwise);
  }
}
