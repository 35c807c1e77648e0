package shop;

import jakarta.validation.Valid;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.Validator;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Controllers whose application has its own answers to an invalid request. */
final class Advised {
  private Advised() {}

  @RestController
  static class Own {
    @PostMapping("/own")
    void place(@Valid @RequestBody Order order) {}
  }

  @RestControllerAdvice(assignableTypes = Own.class)
  static class OwnAdvice {
    @ExceptionHandler
    ResponseEntity<String> invalid(MethodArgumentNotValidException failure) {
      return ResponseEntity.status(422).body(failure.getErrorCount() + " faults");
    }
  }

  @RestController
  static class Standard {
    @PostMapping("/standard")
    void place(@Valid @RequestBody Order order) {}

    @InitBinder("order")
    void addRule(WebDataBinder binder) {
      binder.addValidators(
          Validator.forInstanceOf(
              Order.class, (order, errors) -> errors.rejectValue("email", "taken", "is taken")));
    }
  }

  @RestControllerAdvice(assignableTypes = Standard.class)
  static class StandardAdvice extends ResponseEntityExceptionHandler {}
}
