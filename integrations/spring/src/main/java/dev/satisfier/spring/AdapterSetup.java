package dev.satisfier.spring;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.OptionalValidatorFactoryBean;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebBindingInitializer;

/**
 * Adds the satisfiers to the method validation of a handler adapter, whoever declared it. The
 * adapter takes that validator from its binding initializer while it is being set up, so ours is
 * there for that moment only, and binders keep the application's.
 */
final class AdapterSetup implements BeanPostProcessor {
  private record Swap(Validator original, @Nullable ArgumentValidator standIn) {}

  private final Map<String, Swap> swaps = new ConcurrentHashMap<>();
  private final Map<Object, ArgumentValidator> joined = new ConcurrentHashMap<>();
  private final Function<Object, @Nullable WebBindingInitializer> initializers;
  private final boolean isNeededWithoutProvider;
  private final Checks checks;

  /**
   * Takes a function from any bean to its initializer, if it is an adapter, and whether {@code
   * List<@Valid Line>} can be reached only through method validation.
   */
  AdapterSetup(
      Function<Object, @Nullable WebBindingInitializer> initializers,
      boolean isNeededWithoutProvider,
      Checks checks) {
    this.initializers = initializers;
    this.isNeededWithoutProvider = isNeededWithoutProvider;
    this.checks = checks;
  }

  Checks checks() {
    return checks;
  }

  /** Returns our method validation, if an adapter runs it. */
  @Nullable ArgumentValidator methodValidationOf(Object adapter) {
    return joined.get(adapter);
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (initializers.apply(bean) instanceof ConfigurableWebBindingInitializer initializer) {
      Validator original = initializer.getValidator();
      jakarta.validation.Validator provider = original == null ? null : providerBehind(original);
      if (original != null && provider != null) {
        boolean works = works(provider);
        ArgumentValidator standIn =
            works || isNeededWithoutProvider
                ? new ArgumentValidator(original, works ? provider : null, checks)
                : null;
        swaps.put(name, new Swap(original, standIn));
        initializer.setValidator(standIn);
      }
    }
    return bean;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    Swap swap = swaps.remove(name);
    if (swap != null
        && initializers.apply(bean) instanceof ConfigurableWebBindingInitializer initializer
        && initializer.getValidator() == swap.standIn()) {
      initializer.setValidator(swap.original());
      if (swap.standIn() != null) {
        joined.put(bean, swap.standIn());
      }
    }
    return bean;
  }

  /** Finds the Jakarta validator where Spring's method validation looks for it. */
  private static jakarta.validation.@Nullable Validator providerBehind(Validator validator) {
    if (validator instanceof jakarta.validation.Validator direct) {
      return direct;
    }
    return validator instanceof SmartValidator smart
        ? smart.unwrap(jakarta.validation.Validator.class)
        : null;
  }

  /** With no provider Spring still has a validator, which throws if it is used for a method. */
  private static boolean works(jakarta.validation.Validator provider) {
    if (provider instanceof OptionalValidatorFactoryBean) {
      try {
        provider.forExecutables();
      } catch (IllegalStateException e) {
        return false;
      }
    }
    return true;
  }
}
