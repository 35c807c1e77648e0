package dev.satisfier.spring;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Copies a JSON body as Spring MVC reads it. It has no order, and so comes after other advice. */
@ControllerAdvice
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
final class ServletBodyRecorder extends RequestBodyAdviceAdapter {
  private final ServletProblems problems;

  ServletBodyRecorder(ServletProblems problems) {
    this.problems = problems;
  }

  @Override
  public boolean supports(
      MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
    return true;
  }

  @Override
  public HttpInputMessage beforeBodyRead(
      HttpInputMessage message,
      MethodParameter parameter,
      Type type,
      Class<? extends HttpMessageConverter<?>> converter)
      throws IOException {
    if (!(RequestContextHolder.getRequestAttributes()
        instanceof ServletRequestAttributes request)) {
      return message;
    }
    UnboundBodies bodies = problems.unboundBodies();
    // Advice hands a view to the converter in a message of this class, which must stay as it is.
    boolean hasView = message.getClass().getSimpleName().equals("MappingJacksonInputMessage");
    RecordedBody body =
        hasView || !bodies.areReadBy(converter)
            ? null
            : bodies.record(
                parameter,
                ResolvableType.forType(
                    GenericTypeResolver.resolveType(type, parameter.getContainingClass())),
                message.getHeaders().getContentType());
    ServletSetup.stateOf(request.getRequest()).rememberBody(body);
    return body == null
        ? message
        : new Recording(body.recording(message.getBody()), message.getHeaders());
  }

  private record Recording(InputStream getBody, HttpHeaders getHeaders)
      implements HttpInputMessage {}
}
