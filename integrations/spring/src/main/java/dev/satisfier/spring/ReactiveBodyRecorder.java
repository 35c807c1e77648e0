package dev.satisfier.spring;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Copies a JSON body as WebFlux reads it. It has no order, and so comes after other filters. */
final class ReactiveBodyRecorder implements WebFilter {
  private final ReactiveProblems problems;

  ReactiveBodyRecorder(ReactiveProblems problems) {
    this.problems = problems;
  }

  @Override
  public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
    String media = exchange.getRequest().getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
    if (media == null || !media.toLowerCase(Locale.ROOT).contains("json")) {
      return chain.filter(exchange);
    }
    ServerHttpRequestDecorator request =
        new ServerHttpRequestDecorator(exchange.getRequest()) {
          @Override
          public Flux<DataBuffer> getBody() {
            RecordedBody body = start(exchange);
            return body == null
                ? super.getBody()
                : super.getBody().doOnNext(buffer -> add(buffer, body));
          }
        };
    return chain.filter(exchange.mutate().request(request).build());
  }

  /** By the time that the body is asked for, the handler is known. */
  private @Nullable RecordedBody start(ServerWebExchange exchange) {
    RequestState state = ReactiveSetup.stateOf(exchange);
    MethodParameter parameter =
        state
            .parameters()
            .filter(one -> one.hasParameterAnnotation(RequestBody.class))
            .findFirst()
            .orElse(null);
    ReactiveAdapter adapter = parameter == null ? null : Parameters.adapterOf(parameter);
    // A Flux is bound as it arrives, and so fails before all of it is there.
    if (parameter == null || (adapter != null && adapter.isMultiValue())) {
      return null;
    }
    RecordedBody body =
        problems
            .unboundBodies()
            .record(
                parameter,
                Parameters.valueTypeOf(parameter),
                exchange.getRequest().getHeaders().getContentType());
    state.rememberBody(body);
    return body;
  }

  private static void add(DataBuffer buffer, RecordedBody body) {
    int count = buffer.readableByteCount();
    if (body.hasRoomFor(count)) {
      byte[] bytes = new byte[count];
      buffer.toByteBuffer(buffer.readPosition(), ByteBuffer.wrap(bytes), 0, count);
      body.add(bytes, 0, count);
    }
  }
}
