package dev.satisfier.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.amqp.rabbit.annotation.RabbitListenerAnnotationBeanPostProcessor;
import org.springframework.amqp.rabbit.annotation.RabbitListenerConfigurer;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.jms.annotation.JmsListenerAnnotationBeanPostProcessor;
import org.springframework.jms.annotation.JmsListenerConfigurer;
import org.springframework.kafka.annotation.KafkaListenerAnnotationBeanPostProcessor;
import org.springframework.kafka.annotation.KafkaListenerConfigurer;
import org.springframework.messaging.handler.annotation.reactive.MessageMappingMessageHandler;
import org.springframework.messaging.handler.annotation.support.DefaultMessageHandlerMethodFactory;
import org.springframework.messaging.handler.annotation.support.MessageHandlerMethodFactory;
import org.springframework.messaging.simp.annotation.support.SimpAnnotationMethodMessageHandler;

/** Checks the {@code @Valid} payloads of message listeners, after any validator that they had. */
@AutoConfiguration(after = SatisfierAutoConfiguration.class)
// Each registrar takes a validator or a factory and not both, so every other configurer goes first.
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@ConditionalOnBean(Checks.class)
@ConditionalOnClass(MessageHandlerMethodFactory.class)
class ListenerChecks {
  /** For {@code @MessageMapping} methods, over STOMP and RSocket. */
  @Bean
  static BeanPostProcessor satisfierMessageMappings(Checks checks) {
    return new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof SimpAnnotationMethodMessageHandler stomp) {
          stomp.setValidator(BesideValidator.of(stomp.getValidator(), checks));
        } else if (bean instanceof MessageMappingMessageHandler rsocket) {
          rsocket.setValidator(BesideValidator.of(rsocket.getValidator(), checks));
        }
        return bean;
      }
    };
  }

  /** Returns a factory that was given to a broker's post-processor, and not to its registrar. */
  private static @Nullable MessageHandlerMethodFactory factoryOf(
      Class<?> processorType, String field, BeanFactory beans) {
    for (Object processor : beans.getBeanProvider(processorType)) {
      if (SpringInternals.field(processor, "messageHandlerMethodFactory." + field)
          instanceof MessageHandlerMethodFactory own) {
        return own;
      }
    }
    return null;
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(KafkaListenerConfigurer.class)
  static class Kafka {
    @Bean
    KafkaListenerConfigurer satisfierKafkaListeners(Checks checks, BeanFactory beans) {
      return registrar -> {
        MessageHandlerMethodFactory own = registrar.getMessageHandlerMethodFactory();
        if (own == null && registrar.getValidator() == null) {
          own =
              factoryOf(
                  KafkaListenerAnnotationBeanPostProcessor.class, "handlerMethodFactory", beans);
        }
        if (own == null) {
          registrar.setValidator(BesideValidator.of(registrar.getValidator(), checks));
        } else {
          registrar.setMessageHandlerMethodFactory(new CheckedListeners(own, checks));
        }
      };
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(RabbitListenerConfigurer.class)
  static class Rabbit {
    @Bean
    RabbitListenerConfigurer satisfierRabbitListeners(Checks checks, BeanFactory beans) {
      return registrar -> {
        MessageHandlerMethodFactory own = registrar.getMessageHandlerMethodFactory();
        if (own == null && registrar.getValidator() == null) {
          own = factoryOf(RabbitListenerAnnotationBeanPostProcessor.class, "factory", beans);
        }
        if (own == null) {
          registrar.setValidator(BesideValidator.of(registrar.getValidator(), checks));
        } else {
          registrar.setMessageHandlerMethodFactory(new CheckedListeners(own, checks));
        }
      };
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(JmsListenerConfigurer.class)
  static class Jms {
    @Bean
    JmsListenerConfigurer satisfierJmsListeners(Checks checks, BeanFactory beans) {
      return registrar -> {
        MessageHandlerMethodFactory own = registrar.getMessageHandlerMethodFactory();
        if (own == null) {
          own =
              factoryOf(
                  JmsListenerAnnotationBeanPostProcessor.class,
                  "messageHandlerMethodFactory",
                  beans);
        }
        if (own == null) {
          // This registrar takes no validator, so it gets Spring's default factory with one.
          DefaultMessageHandlerMethodFactory usual = new DefaultMessageHandlerMethodFactory();
          usual.setBeanFactory(beans);
          usual.setValidator(BesideValidator.of(null, checks));
          usual.afterPropertiesSet();
          registrar.setMessageHandlerMethodFactory(usual);
        } else {
          registrar.setMessageHandlerMethodFactory(new CheckedListeners(own, checks));
        }
      };
    }
  }
}
