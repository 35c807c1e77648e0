package dev.satisfier.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.MessageSource;
import org.springframework.validation.Validator;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Puts the satisfiers into Spring MVC's handler adapter, whoever declared it. */
final class AdapterSetup implements BeanPostProcessor {
  private final Map<String, Validator> originals = new ConcurrentHashMap<>();
  private final MessageSource messages;

  AdapterSetup(MessageSource messages) {
    this.messages = messages;
  }

  /** The adapter takes its method validator from the initializer while it is being set up. */
  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    ConfigurableWebBindingInitializer initializer = initializerOf(bean);
    Validator original = initializer == null ? null : initializer.getValidator();
    if (initializer == null || original == null) {
      return bean;
    }
    jakarta.validation.Validator provider = Remainder.behind(original);
    if (provider != null) {
      originals.put(name, original);
      // Without a provider Spring still has a validator, which throws if it is used for a method.
      initializer.setValidator(
          original.supports(Object.class) ? new Remainder(provider).forMethods() : null);
    }
    return bean;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    ConfigurableWebBindingInitializer initializer = initializerOf(bean);
    Validator original = initializer == null ? null : originals.remove(name);
    if (initializer != null && original != null) {
      initializer.setValidator(original);
    }
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      List<HandlerMethodArgumentResolver> resolvers =
          new ArrayList<>(Objects.requireNonNull(adapter.getArgumentResolvers()));
      resolvers.add(0, new CheckingResolver(List.copyOf(resolvers), messages));
      adapter.setArgumentResolvers(resolvers);
    }
    return bean;
  }

  private static @Nullable ConfigurableWebBindingInitializer initializerOf(Object bean) {
    return bean instanceof RequestMappingHandlerAdapter adapter
            && adapter.getWebBindingInitializer() instanceof ConfigurableWebBindingInitializer found
        ? found
        : null;
  }
}
