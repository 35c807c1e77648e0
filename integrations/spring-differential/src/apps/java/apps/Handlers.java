package apps;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Valid;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.method.MethodValidationException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/** Applications that answer invalid requests themselves. */
final class Handlers {
  /** Reads each of Spring's exceptions as handlers commonly do. */
  @RestControllerAdvice
  static class Advice {
    @ExceptionHandler({BindException.class, WebExchangeBindException.class})
    ResponseEntity<String> binding(Exception failure) {
      return answer(
          failure, ((BindingResult) failure).getFieldErrors().stream().map(Advice::describe));
    }

    @ExceptionHandler
    ResponseEntity<String> method(HandlerMethodValidationException failure) {
      return answer(
          failure,
          failure.getBeanResults().stream()
              .flatMap(
                  bean ->
                      bean.getFieldErrors().stream()
                          .map(one -> bean.getContainerIndex() + " " + describe(one))));
    }

    @ExceptionHandler
    ResponseEntity<String> violations(ConstraintViolationException failure) {
      return answer(
          failure,
          failure.getConstraintViolations().stream()
              .map(
                  one ->
                      one.getPropertyPath()
                          + " "
                          + one.getConstraintDescriptor()
                              .getAnnotation()
                              .annotationType()
                              .getSimpleName()
                          + " "
                          + one.getMessage()));
    }

    @ExceptionHandler
    ResponseEntity<String> adapted(MethodValidationException failure) {
      return answer(
          failure, failure.getAllErrors().stream().map(one -> describe((FieldError) one)));
    }

    @ExceptionHandler
    ResponseEntity<String> unreadable(HttpMessageNotReadableException failure) {
      return answer(failure, Stream.empty());
    }

    private static String describe(FieldError error) {
      return error.getField()
          + " "
          + error.getCode()
          + " "
          + error.unwrap(ConstraintViolation.class).getMessage();
    }

    private static ResponseEntity<String> answer(Exception failure, Stream<String> faults) {
      return ResponseEntity.status(422)
          .body(failure.getClass().getSimpleName() + faults.sorted().toList());
    }
  }

  @App
  @Import({Api.class, Advice.class, Price.Prices.class})
  static class Own {}

  @App
  @Import({Validators.Subclass.class, Advice.class})
  static class OwnCodes {}

  @App
  @Import({Api.class, Price.Prices.class})
  static class None {}

  @App
  @Import(Price.Prices.class)
  static class CatchAll {
    @RestControllerAdvice
    static class Names {
      @ExceptionHandler
      ResponseEntity<String> any(Exception failure) {
        return ResponseEntity.status(422).body(failure.getClass().getSimpleName());
      }
    }
  }

  /** Another library brings the advice, after our auto-configuration and with no order. */
  @App
  @Import(Api.class)
  @ImportAutoConfiguration(Library.class)
  static class FromLibrary {}

  @AutoConfiguration(afterName = "dev.satisfier.spring.SatisfierAutoConfiguration")
  static class Library {
    @Bean
    Advice advice() {
      return new Advice();
    }
  }

  /** As a generator writes it: the annotations are on an interface, with a type to fill in. */
  @App
  @Import(Advice.class)
  static class Generated {
    @Validated
    interface Resource<T> {
      @PostMapping("/body")
      String one(@Valid @RequestBody T item);

      @PostMapping("/list")
      String all(@Valid @RequestBody List<@Valid T> items);
    }

    abstract static class Base<T> implements Resource<T> {
      @Override
      public String one(T item) {
        return "ok";
      }

      @Override
      public String all(List<T> items) {
        return "ok";
      }
    }

    @RestController
    static class Users extends Base<User> {}
  }

  /** Spring validates the arguments of such a controller as it does a service's. */
  @App
  static class ValidatedController {
    @RestController
    @Validated
    static class Checked extends Api {}
  }

  @App
  @Import({ValidatedController.class, Advice.class})
  static class AdvisedValidatedController {}
}
