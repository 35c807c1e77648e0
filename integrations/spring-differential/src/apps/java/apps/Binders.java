package apps;

import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.StartsWith;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.OptionalValidatorFactoryBean;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Applications whose {@code @InitBinder} methods depend on the state that a binder is in. */
final class Binders {
  /** Its validator is for methods only, so each binder starts with none. */
  @ConditionalOnClass(name = "org.hibernate.validator.HibernateValidator")
  static class ForMethodsOnly {
    @Bean
    static LocalValidatorFactoryBean validator() {
      return new OptionalValidatorFactoryBean() {
        @Override
        public boolean supports(Class<?> type) {
          return false;
        }
      };
    }
  }

  /** A form that Spring fills through setters. */
  public static class Signup {
    private String name;
    private Code code;

    public void setName(String name) {
      this.name = name;
    }

    public void setCode(Code code) {
      this.code = code;
    }
  }

  @Spec
  public record Code(@StartsWith("C-") String text) {}

  @RestController
  static class Signups {
    @PostMapping("/signup")
    void signup(@Validated Signup signup) {}

    @PostMapping("/query")
    void query(@Validated User user) {}
  }

  static final Validator NO_ROOT =
      Validator.forInstanceOf(
          Object.class,
          (target, errors) -> {
            Validators.NO_ROOT.validate(target, errors);
            if (target instanceof Signup signup && "root".equals(signup.name)) {
              errors.reject("reserved");
            }
          });

  @App
  @Import(ForMethodsOnly.class)
  static class SetIfNone {
    static class Base extends Signups {
      @InitBinder
      void set(WebDataBinder binder) {
        if (binder.getValidator() == null) {
          binder.setValidator(NO_ROOT);
        }
      }
    }

    @RestController
    static class Forms extends Base {}

    @RestController
    static class Own extends Api {
      @InitBinder
      void set(WebDataBinder binder) {
        Validator usual = binder.getValidator();
        if (usual == null) {
          binder.setValidator(NO_ROOT);
        }
      }
    }
  }

  @App
  @Import({ForMethodsOnly.class, Api.class, Signups.class})
  static class AddedIfEmpty {
    @ControllerAdvice
    static class Advice {
      @InitBinder
      void add(WebDataBinder binder) {
        if (binder.getValidators().isEmpty()) {
          binder.addValidators(NO_ROOT);
        }
      }
    }
  }

  /** Another library brings that advice, after our auto-configuration and with no order. */
  @App
  @Import({ForMethodsOnly.class, Api.class, Signups.class})
  @ImportAutoConfiguration(Library.class)
  static class AddedByLibrary {}

  @AutoConfiguration(afterName = "dev.satisfier.spring.SatisfierAutoConfiguration")
  static class Library {
    @Bean
    AddedIfEmpty.Advice advice() {
      return new AddedIfEmpty.Advice();
    }
  }

  /** Its controller takes the provider off its binders. */
  @App
  static class Stripped {
    @RestController
    static class Own extends Api {
      @InitBinder
      void strip(WebDataBinder binder) {
        binder.setValidator(null);
        binder.setAutoGrowCollectionLimit(10);
      }
    }
  }

  /** Its controller wraps what it takes for the advice's validator. */
  @App
  @Import({ForMethodsOnly.class, Signups.class})
  static class AddedThenWrapped {
    @ControllerAdvice
    static class Advice {
      @InitBinder
      void add(WebDataBinder binder) {
        binder.addValidators(NO_ROOT);
      }
    }

    @RestController
    static class Own extends Api {
      @InitBinder("user")
      void wrap(WebDataBinder binder) {
        binder.setValidator(Validator.forInstanceOf(User.class, binder.getValidator()::validate));
      }
    }
  }

  /** It sets its binders up in ways that have nothing to do with validators. */
  @App
  @Import({ForMethodsOnly.class, Api.class, Signups.class})
  static class Configured {
    @ControllerAdvice
    static class Advice {
      @InitBinder
      void configure(WebDataBinder binder) {
        binder.setAutoGrowCollectionLimit(10);
        binder.setNameResolver(component -> null);
      }
    }
  }

  /** Its own validator waits for the provider's verdict, and then refuses with a status. */
  @App
  static class AfterTheProvider {
    @RestController
    static class Own extends Api {
      @InitBinder("user")
      void add(WebDataBinder binder) {
        binder.addValidators(
            Validator.forInstanceOf(
                User.class,
                (user, errors) -> {
                  if (!errors.hasErrors() && "root".equals(user.nickName())) {
                    throw new ResponseStatusException(HttpStatus.FORBIDDEN);
                  }
                }));
      }
    }
  }

  /** Its validators know their classes, and the record that they check has a secret. */
  @App
  static class Casting {
    @Spec(allowNulls = true)
    record Login(@Sensitive @Size(min = 12) String password, Integer age) {}

    @Spec(allowNulls = true)
    record Relogin(@Sensitive @Size(min = 12) String password, Integer age) {}

    static class Account {
      private Login login;
    }

    static class Strict extends LocalValidatorFactoryBean {
      @Override
      public void validate(Object target, Errors errors) {
        super.validate(target, errors);
        BeanPropertyBindingResult bound = (BeanPropertyBindingResult) errors;
        if (bound.getSuppressedFields().length > 0) {
          errors.reject("tampered");
        } else if (target instanceof Login && "17".equals(bound.getFieldValue("age"))) {
          errors.rejectValue("age", "minor");
        }
      }
    }

    @Bean
    static Strict validator() {
      return new Strict();
    }

    @RestController
    static class Own {
      @InitBinder("login")
      void add(WebDataBinder binder) {
        if (binder.getValidator() instanceof InitializingBean) {
          binder.addValidators(
              Validator.forInstanceOf(
                  Login.class,
                  (login, errors) -> {
                    if ("passwordpassword".equals(login.password())) {
                      errors.reject("weak");
                    }
                  }));
        }
      }

      @InitBinder("relogin")
      void keepOnlyTheFirst(WebDataBinder binder) {
        Validator first = binder.getValidator();
        binder.setExcludedValidators(one -> one != first);
      }

      @PostMapping("/relogin")
      void relogin(@Valid @RequestBody Relogin relogin) {}

      @InitBinder("account")
      void disallow(WebDataBinder binder) {
        binder.setDisallowedFields("role");
      }

      @PostMapping("/account")
      void account(@Valid Account account) {}

      @PostMapping("/login")
      void login(@Valid @RequestBody Login login) {}
    }
  }

  /** Its binders have the provider itself, which also checks the arguments of a failed form. */
  @App
  static class ProviderForForms {
    @Spec(allowNulls = true)
    record Login(@Sensitive @Size(min = 12) String password, Integer age) {}

    @ControllerAdvice
    record Advice(LocalValidatorFactoryBean provider) {
      @InitBinder
      void set(WebDataBinder binder) {
        binder.setValidator(provider);
      }
    }

    @RestController
    static class Own {
      @PostMapping("/form")
      String form(@Valid Login login, BindingResult errors) {
        return errors.getErrorCount() + " faults " + errors.getAllErrors();
      }

      @PostMapping("/body")
      String body(@Valid @RequestBody Login login, BindingResult errors) {
        return form(login, errors);
      }
    }
  }
}
