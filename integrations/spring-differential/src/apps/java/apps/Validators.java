package apps;

import dev.satisfier.annotation.Spec;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.defs.PatternDef;
import org.springframework.boot.validation.autoconfigure.ValidationConfigurationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.ClassPathResource;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/**
 * Applications that configure validation, in MVC and WebFlux alike. Most refuse the name "root".
 */
final class Validators {
  static final Validator NO_ROOT =
      new Validator() {
        @Override
        public boolean supports(Class<?> type) {
          return true;
        }

        @Override
        public void validate(Object target, Errors errors) {
          if (target instanceof User user && "root".equals(user.nickName())) {
            errors.rejectValue("nickName", "reserved", "is reserved");
          }
        }
      };

  @App
  @Import(Api.class)
  static class Plain {}

  @App
  @Import(Api.class)
  static class Subclass {
    @Bean
    static LocalValidatorFactoryBean validator() {
      return new LocalValidatorFactoryBean() {
        @Override
        public void validate(Object target, Errors errors) {
          super.validate(target, errors);
          NO_ROOT.validate(target, errors);
        }

        @Override
        protected String determineErrorCode(ConstraintDescriptor<?> rule) {
          return "own" + super.determineErrorCode(rule);
        }
      };
    }
  }

  /** Its validator is for binders of one type, and for all methods. */
  @App
  @Import(Api.class)
  static class Narrow {
    @Bean
    static LocalValidatorFactoryBean validator() {
      return new LocalValidatorFactoryBean() {
        @Override
        public boolean supports(Class<?> type) {
          return type == User.class;
        }
      };
    }
  }

  @App
  @Import(Api.class)
  static class Xml {
    @Bean
    static LocalValidatorFactoryBean validator() {
      LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
      validator.setMappingLocations(new ClassPathResource("constraints.xml"));
      return validator;
    }
  }

  @App
  @Import(Api.class)
  static class Customizer {
    @Bean
    ValidationConfigurationCustomizer noRoot() {
      return configuration -> Mapping.addRule((HibernateValidatorConfiguration) configuration);
    }
  }

  @App
  @Import(Api.class)
  static class BareProvider {
    @Bean
    static jakarta.validation.Validator validator() {
      return Mapping.addRule(Validation.byProvider(HibernateValidator.class).configure())
          .failFast(true)
          .buildValidatorFactory()
          .getValidator();
    }
  }

  @App
  @Import(Api.class)
  static class AddedByAdvice {
    @ControllerAdvice
    static class Binders {
      @InitBinder("user")
      void add(WebDataBinder binder) {
        binder.addValidators(NO_ROOT);
      }
    }
  }

  @App
  static class SetByController {
    @RestController
    static class Own extends Api {
      @InitBinder("user")
      void set(WebDataBinder binder) {
        binder.setValidator(NO_ROOT);
      }
    }
  }

  @App
  static class WrappedByController {
    @RestController
    static class Own extends Api {
      @InitBinder("user")
      void wrap(WebDataBinder binder) {
        Validator usual = binder.getValidator();
        binder.setAutoGrowCollectionLimit(10);
        binder.setValidator(
            Validator.forInstanceOf(
                User.class,
                (user, errors) -> {
                  usual.validate(user, errors);
                  NO_ROOT.validate(user, errors);
                }));
      }
    }
  }

  /** Its clock is in the next century, and it has groups that take turns or are converted. */
  @App
  static class Groups {
    interface Strict {}

    interface Later {}

    @Spec(allowNulls = true)
    record Phone(
        @Size(max = 3) String label,
        @NotNull(groups = Strict.class) String number,
        @Past LocalDate since) {}

    static class Contact {
      @Valid
      @ConvertGroup(from = Default.class, to = Strict.class)
      public Phone phone;
    }

    @GroupSequence({Account.class, Later.class})
    static class Account {
      @NotNull(groups = Later.class)
      public String owner;

      @Valid public User user;
    }

    @Bean
    ValidationConfigurationCustomizer nextCentury() {
      return configuration ->
          configuration.clockProvider(
              () -> Clock.fixed(Instant.parse("2200-01-01T00:00:00Z"), ZoneOffset.UTC));
    }

    @RestController
    static class Own {
      @PostMapping("/contact")
      void contact(@Valid @RequestBody Contact contact) {}

      @PostMapping("/phones")
      void phones(
          @RequestBody
              List<@Valid @ConvertGroup(from = Default.class, to = Strict.class) Phone> phones) {}

      @PostMapping("/phone")
      void phone(@Valid @RequestBody Phone phone) {}

      @PostMapping("/account")
      void account(@Valid @RequestBody Account account) {}
    }
  }

  /** Apart, so that an application without Hibernate Validator can load the outer class. */
  static class Mapping {
    static HibernateValidatorConfiguration addRule(HibernateValidatorConfiguration to) {
      ConstraintMapping mapping = to.createConstraintMapping();
      mapping.type(User.class).field("nickName").constraint(new PatternDef().regexp("(?!root).*"));
      return to.addMapping(mapping);
    }
  }
}
