package dev.satisfier.spring;

import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Makes request bodies, forms, queries and configuration properties use their satisfiers. Exclude
 * it to turn the starter off.
 */
@AutoConfiguration
public final class SatisfierAutoConfiguration {
  SatisfierAutoConfiguration() {}

  @Bean
  static ConfigurationPropertiesBindHandlerAdvisor satisfierBindHandlerAdvisor() {
    return PropertiesCheck::new;
  }

  @Bean
  static BeanFactoryPostProcessor satisfierMissingProvider() {
    return beans -> beans.addBeanPostProcessor(new MissingProvider());
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ConditionalOnClass(RequestMappingHandlerAdapter.class)
  static class Mvc {
    @Bean
    static AdapterSetup satisfierAdapterSetup(ApplicationContext context) {
      return new AdapterSetup(context);
    }

    @Bean
    ProblemFaults satisfierProblemFaults(ApplicationContext context) {
      return new ProblemFaults(context, Naming.ofBodies(context));
    }

    @Bean
    ProblemAdvice satisfierProblemAdvice(ApplicationContext context) {
      return new ProblemAdvice(context);
    }

    @Bean
    HandlerSurvey satisfierHandlerSurvey(ApplicationContext context) {
      return new HandlerSurvey(context);
    }
  }
}
