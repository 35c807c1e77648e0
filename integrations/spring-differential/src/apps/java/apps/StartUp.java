package apps;

import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Spec;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.stereotype.Component;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Applications that must start, and those that must be warned. */
final class StartUp {
  static class Bounded {
    public User user;
    List<? extends Absent> plugins;
  }

  static class Listed {
    public User user;
    List<Absent> plugins;
  }

  static class Direct {
    Absent plugin;
  }

  static class Box<T> {}

  static class Inherited extends Box<Absent> {}

  @ConfigurationProperties("plugins")
  static class Plugins {
    Bounded bounded;
    Inherited inherited;
    Direct direct;
  }

  @App
  @EnableConfigurationProperties(Plugins.class)
  @Import(Api.class)
  static class AbsentClasses {
    record Reply(Bounded bounded, Listed listed, Direct direct, Inherited inherited) {}

    @RestController
    static class Own {
      @GetMapping("/reply")
      Reply reply() {
        return null;
      }

      @GetMapping("/generic")
      List<? extends Absent> generic() {
        return null;
      }

      @PostMapping("/bounded")
      void bounded(@Validated Bounded form) {}
    }
  }

  @Validated
  @ConfigurationProperties("pool")
  record Pool(@DefaultValue("1") int size) {}

  @App
  @EnableConfigurationProperties(Pool.class)
  static class ValidatedProperties {}

  @Validated
  @ConfigurationProperties("limits")
  @Spec(allowNulls = true)
  record Limits(@Size(min = 2) String name, @InRange(min = 0) int depth) {}

  @App
  @EnableConfigurationProperties(Limits.class)
  static class OwnPropertiesValidator {
    @Bean
    static Validator configurationPropertiesValidator() {
      return Validator.forInstanceOf(
          Limits.class,
          (limits, errors) -> {
            if (limits.depth() == 13) {
              errors.reject("unlucky", "is unlucky");
            }
          });
    }
  }

  @Spec
  record Search(@dev.satisfier.annotation.Default("10") Integer size) {}

  @Spec
  @ConfigurationProperties("cache")
  record Cache(
      @dev.satisfier.annotation.Default("5") int size,
      @dev.satisfier.annotation.Default("7") @DefaultValue("7") int days) {}

  @App
  @EnableConfigurationProperties(Cache.class)
  static class Warned {
    @RestController
    static class Own {
      @PostMapping("/forgotten")
      void forgotten(@Valid @RequestBody forgotten.Ticket ticket) {}

      @PostMapping("/unchecked")
      void unchecked(@RequestBody forgotten.Ticket.Unchecked ticket) {}

      @GetMapping("/search")
      void search(Search search) {}
    }

    @Component
    @Validated
    static class Desk {
      void file(@Valid forgotten.Ticket.Note note) {}
    }

    @Component
    @Validated
    static final class Sealed {
      void greet(@Valid User user) {}
    }
  }
}
