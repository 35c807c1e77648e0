package apps;

import java.util.List;
import java.util.Map;
import org.springframework.boot.web.error.ErrorAttributeOptions;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.webmvc.error.DefaultErrorAttributes;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** Applications of Spring MVC with their own resolvers, exceptions and error pages. */
final class MvcErrors {
  @App
  @Import(Api.class)
  static class Resolver implements WebMvcConfigurer {
    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
      resolvers.add(
          1,
          (request, response, handler, failure) -> {
            response.setStatus(418);
            return new ModelAndView();
          });
    }
  }

  @App
  @Import({Api.class, Price.Prices.class})
  static class Page {
    @RestController
    static class Errors implements ErrorController {
      @RequestMapping("/error")
      String error() {
        return "our page";
      }
    }
  }

  @App
  @Import(Api.class)
  static class PageFor400 {
    @Bean
    static ErrorPageRegistrar pages() {
      return registry -> registry.addErrorPages(new ErrorPage(HttpStatus.BAD_REQUEST, "/400"));
    }

    @RestController
    static class Pages {
      @RequestMapping("/400")
      String error() {
        return "our page";
      }
    }
  }

  @App
  @Import(Api.class)
  static class Attributes {
    @Bean
    DefaultErrorAttributes attributes() {
      return new DefaultErrorAttributes() {
        @Override
        public Map<String, Object> getErrorAttributes(
            WebRequest request, ErrorAttributeOptions options) {
          return Map.of("cause", getError(request).getClass().getSimpleName());
        }
      };
    }
  }

  @App
  @Import(Api.class)
  static class OwnProblem {
    @ControllerAdvice
    static class Advice extends ResponseEntityExceptionHandler {
      @Override
      protected ResponseEntity<Object> handleExceptionInternal(
          Exception failure,
          Object body,
          HttpHeaders headers,
          HttpStatusCode status,
          WebRequest request) {
        return ResponseEntity.status(422).body(ProblemDetail.forStatus(422));
      }
    }
  }

  @App
  static class OwnExceptions {
    static class Invalid extends MethodArgumentNotValidException {
      Invalid(BindingResult errors) {
        super(null, errors);
      }

      @Override
      public String getMessage() {
        return "invalid";
      }
    }

    @ResponseStatus(HttpStatus.CONFLICT)
    static class Conflict extends Invalid {
      Conflict(BindingResult errors) {
        super(errors);
      }
    }

    @RestController
    static class Own {
      @PostMapping("/invalid")
      void invalid(@RequestBody User user) throws Invalid {
        throw new Invalid(errorsOf(user));
      }

      @PostMapping("/conflict")
      void conflict(@RequestBody User user) throws Invalid {
        throw new Conflict(errorsOf(user));
      }

      private static BindingResult errorsOf(User user) {
        BindingResult errors = new BeanPropertyBindingResult(user, "user");
        errors.rejectValue("nickName", "taken", "is taken");
        return errors;
      }
    }
  }
}
