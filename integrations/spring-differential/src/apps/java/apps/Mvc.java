package apps;

import jakarta.validation.Valid;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.MethodParameter;
import org.springframework.core.PriorityOrdered;
import org.springframework.http.HttpStatus;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;

/** Applications that reach into Spring MVC's own set-up. */
final class Mvc {
  @App
  @Import(Api.class)
  static class SpringValidator implements WebMvcConfigurer {
    @Override
    public Validator getValidator() {
      return Validators.NO_ROOT;
    }
  }

  /** No method validation takes the place of the provider that its controller adds. */
  @App
  static class ProviderByController implements WebMvcConfigurer {
    @Override
    public Validator getValidator() {
      return Validators.NO_ROOT;
    }

    @RestController
    static class Own extends Api {
      @Autowired LocalValidatorFactoryBean provider;

      @InitBinder("user")
      void add(WebDataBinder binder) {
        binder.addValidators(provider);
      }
    }
  }

  @App
  @Import(Api.class)
  static class OwnInitializer {
    @Bean
    ConfigurableWebBindingInitializer initializer() {
      ConfigurableWebBindingInitializer initializer = new ConfigurableWebBindingInitializer();
      initializer.setValidator(Validators.NO_ROOT);

      return initializer;
    }
  }

  /** It gives binders another validator once the adapter has taken one for methods. */
  @App
  @Import({Api.class, Handlers.Advice.class})
  static class LateInitializer {
    @Bean
    SmartInitializingSingleton late(RequestMappingHandlerAdapter adapter) {
      return () ->
          ((ConfigurableWebBindingInitializer) adapter.getWebBindingInitializer())
              .setValidator(Validators.NO_ROOT);
    }
  }

  /** It maps a handler with an {@code @InitBinder} method when it is already running. */
  @App
  @Import(Binders.ForMethodsOnly.class)
  static class LateHandler {
    @ResponseBody
    static class Own {
      @InitBinder
      void set(WebDataBinder binder) {
        if (binder.getValidator() == null) {
          binder.setValidator(Validators.NO_ROOT);
        }
      }

      void body(@Validated @RequestBody User user) {}
    }

    @Bean
    ApplicationRunner late(RequestMappingHandlerMapping mapping) {
      return unused ->
          mapping.registerMapping(
              RequestMappingInfo.paths("/body").options(mapping.getBuilderConfiguration()).build(),
              new Own(),
              Own.class.getDeclaredMethod("body", User.class));
    }
  }

  @App
  @Import(Api.class)
  static class OwnConfiguration extends WebMvcConfigurationSupport {}

  @App
  @Import(Api.class)
  static class DecoratedEarly {
    @Bean
    static BeanPostProcessor decorator() {
      return new Early();
    }

    static class Early implements BeanPostProcessor, PriorityOrdered {
      @Override
      public int getOrder() {
        return HIGHEST_PRECEDENCE;
      }

      @Override
      public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
          decorate(adapter);
        }
        return bean;
      }
    }
  }

  @App
  @Import(Api.class)
  static class DecoratedLate {
    @Bean
    SmartInitializingSingleton decorator(RequestMappingHandlerAdapter adapter) {
      return () -> decorate(adapter);
    }
  }

  @App
  static class Lazy {
    static class Team {
      @Valid public User lead;
      public List<User> guests;

      final List<User> members =
          new AbstractList<>() {
            @Override
            public User get(int index) {
              throw new AssertionError("loaded");
            }

            @Override
            public int size() {
              throw new AssertionError("loaded");
            }
          };

      final List<User> former =
          Collections.unmodifiableList(
              new AbstractList<>() {
                @Override
                public User get(int index) {
                  throw new IllegalStateException("no session");
                }

                @Override
                public int size() {
                  throw new IllegalStateException("no session");
                }
              });
    }

    @RestController
    static class Own {
      @PostMapping("/team")
      void team(@Valid @RequestBody Team team) {}

      @PostMapping("/parts")
      void parts(
          @Valid @RequestPart User user,
          @RequestPart List<User> unchecked,
          @RequestPart List<@Valid User> checked) {}
    }
  }

  private static void decorate(RequestMappingHandlerAdapter adapter) {
    adapter.setArgumentResolvers(
        adapter.getArgumentResolvers().stream()
            .map(one -> one instanceof RequestResponseBodyMethodProcessor ? new Guard(one) : one)
            .toList());
  }

  private record Guard(HandlerMethodArgumentResolver guarded)
      implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return guarded.supportsParameter(parameter);
    }

    @Override
    public Object resolveArgument(
        MethodParameter parameter,
        ModelAndViewContainer model,
        NativeWebRequest request,
        WebDataBinderFactory binders)
        throws Exception {
      Object value = guarded.resolveArgument(parameter, model, request, binders);
      if (value instanceof User user && "root".equals(user.nickName())) {
        throw new ResponseStatusException(HttpStatus.FORBIDDEN);
      }
      return value;
    }
  }
}
