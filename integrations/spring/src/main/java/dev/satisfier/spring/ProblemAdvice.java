package dev.satisfier.spring;

import dev.satisfier.Result;
import java.util.Locale;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;

/** Answers an invalid request with a problem body, unless the application's own advice does. */
@RestControllerAdvice
@Order(Ordered.LOWEST_PRECEDENCE)
final class ProblemAdvice {
  private final MessageSource messages;

  ProblemAdvice(MessageSource messages) {
    this.messages = messages;
  }

  @ExceptionHandler
  ProblemDetail invalid(MethodArgumentNotValidException failure) {
    return failure.updateAndGetBody(messages, LocaleContextHolder.getLocale());
  }

  @ExceptionHandler
  ProblemDetail invalid(HandlerMethodValidationException failure) {
    if (failure.isForReturnValue()) {
      throw failure; // Not the client's fault: Spring goes on to its other resolvers.
    }
    return failure.updateAndGetBody(messages, LocaleContextHolder.getLocale());
  }

  /** A path variable, a header or a single parameter that is converted into a record. */
  @ExceptionHandler
  ProblemDetail refused(MethodArgumentTypeMismatchException failure) {
    Result refusal = Finding.refusalIn(failure);
    if (refusal == null) {
      throw failure;
    }
    Locale locale = LocaleContextHolder.getLocale();
    ProblemDetail body =
        ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, "Invalid request content.");
    body.setProperty(
        ProblemFaults.PROPERTY,
        refusal.mismatches().stream()
            .map(
                one ->
                    ProblemFaults.fault(
                        "parameter", failure.getName(), one.code(), one.message(locale)))
            .toList());
    return body;
  }
}
