package dev.satisfier.spring;

import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Role;
import org.springframework.core.env.Environment;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;

/**
 * Adds the satisfiers wherever Spring validates: requests, {@code @Validated} beans, message
 * listeners and configuration properties. Exclude it to turn the starter off.
 */
@AutoConfiguration(
    afterName = {
      "org.springframework.boot.validation.autoconfigure.ValidationAutoConfiguration",
      "org.springframework.boot.autoconfigure.validation.ValidationAutoConfiguration"
    },
    beforeName = {
      "org.springframework.boot.webflux.autoconfigure.error.ErrorWebFluxAutoConfiguration",
      "org.springframework.boot.autoconfigure.web.reactive.error.ErrorWebFluxAutoConfiguration"
    })
@Import({ServletSetup.class, ReactiveSetup.class})
public final class SatisfierAutoConfiguration {
  SatisfierAutoConfiguration() {}

  @Bean
  @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
  static Checks satisfierChecks(ApplicationContext context) {
    return new Checks(context);
  }

  /** It is no default candidate, so it changes nothing where a {@code Validator} is injected. */
  @Bean(defaultCandidate = false)
  static SmartValidator satisfierValidator(
      Checks checks, ObjectProvider<jakarta.validation.Validator> providers) {
    return new BesideValidator(
        () -> {
          jakarta.validation.Validator provider = providers.getIfUnique();
          return provider == null || provider instanceof Validator
              ? (Validator) provider
              : new SpringValidatorAdapter(provider);
        },
        checks);
  }

  @Bean
  static ServiceChecks satisfierServiceChecks(Checks checks) {
    return new ServiceChecks(checks);
  }

  @Bean
  @ConditionalOnMissingBean(
      value = MethodValidationPostProcessor.class,
      search = SearchStrategy.CURRENT)
  static ServiceProxies satisfierServiceProxies(Checks checks, Environment environment) {
    return new ServiceProxies(checks, environment);
  }

  @Bean
  static BeanPostProcessor satisfierWarnings() {
    return Warnings.forBeans();
  }

  @Bean
  @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
  static ConfigurationPropertiesBindHandlerAdvisor satisfierBindHandlerAdvisor(Checks checks) {
    return parent -> new PropertiesCheck(parent, checks.optionsFor(List.of()));
  }

  /** For a context that no {@code SpringApplication} has started. */
  @Bean
  static BeanFactoryPostProcessor satisfierMissingProvider() {
    return beans -> beans.addBeanPostProcessor(new MissingProvider());
  }
}
