package apps;

import jakarta.jms.JMSException;
import jakarta.validation.Valid;
import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.springframework.amqp.core.MessageProperties;
import org.springframework.amqp.rabbit.annotation.EnableRabbit;
import org.springframework.amqp.rabbit.annotation.RabbitListener;
import org.springframework.amqp.rabbit.annotation.RabbitListenerAnnotationBeanPostProcessor;
import org.springframework.amqp.rabbit.annotation.RabbitListenerConfigurer;
import org.springframework.amqp.rabbit.config.SimpleRabbitListenerContainerFactory;
import org.springframework.amqp.rabbit.listener.RabbitListenerEndpointRegistrar;
import org.springframework.amqp.rabbit.listener.RabbitListenerEndpointRegistry;
import org.springframework.amqp.rabbit.listener.api.ChannelAwareMessageListener;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.jms.annotation.EnableJms;
import org.springframework.jms.annotation.JmsListener;
import org.springframework.jms.annotation.JmsListenerAnnotationBeanPostProcessor;
import org.springframework.jms.annotation.JmsListenerConfigurer;
import org.springframework.jms.config.JmsListenerEndpointRegistrar;
import org.springframework.jms.config.JmsListenerEndpointRegistry;
import org.springframework.jms.config.SimpleJmsListenerContainerFactory;
import org.springframework.jms.listener.SessionAwareMessageListener;
import org.springframework.jms.listener.SimpleMessageListenerContainer;
import org.springframework.kafka.annotation.EnableKafka;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.annotation.KafkaListenerAnnotationBeanPostProcessor;
import org.springframework.kafka.annotation.KafkaListenerConfigurer;
import org.springframework.kafka.config.ConcurrentKafkaListenerContainerFactory;
import org.springframework.kafka.config.KafkaListenerEndpointRegistrar;
import org.springframework.kafka.config.KafkaListenerEndpointRegistry;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.listener.AcknowledgingConsumerAwareMessageListener;
import org.springframework.messaging.handler.annotation.MessageMapping;
import org.springframework.messaging.handler.annotation.Payload;
import org.springframework.messaging.handler.annotation.support.DefaultMessageHandlerMethodFactory;
import org.springframework.messaging.simp.SimpMessageHeaderAccessor;
import org.springframework.messaging.simp.SimpMessageType;
import org.springframework.messaging.simp.SimpMessagingTemplate;
import org.springframework.messaging.simp.annotation.support.SimpAnnotationMethodMessageHandler;
import org.springframework.messaging.support.ExecutorSubscribableChannel;
import org.springframework.messaging.support.MessageBuilder;
import org.springframework.stereotype.Controller;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Listeners whose containers are never started: a controller hands them their messages. */
final class Listeners {
  @Configuration(proxyBeanMethods = false)
  @EnableKafka
  @EnableRabbit
  @EnableJms
  static class Brokerless {
    @Bean
    ConcurrentKafkaListenerContainerFactory<String, Object> kafkaListenerContainerFactory() {
      ConcurrentKafkaListenerContainerFactory<String, Object> factory =
          new ConcurrentKafkaListenerContainerFactory<>();
      factory.setConsumerFactory(new DefaultKafkaConsumerFactory<>(Map.of()));
      factory.setAutoStartup(false);
      return factory;
    }

    @Bean
    SimpleRabbitListenerContainerFactory rabbitListenerContainerFactory() {
      SimpleRabbitListenerContainerFactory factory = new SimpleRabbitListenerContainerFactory();
      factory.setConnectionFactory(
          stub(org.springframework.amqp.rabbit.connection.ConnectionFactory.class, null));
      factory.setAutoStartup(false);
      factory.setMessageConverter(
          new org.springframework.amqp.support.converter.SimpleMessageConverter() {
            @Override
            public Object fromMessage(org.springframework.amqp.core.Message message) {
              return message.getMessageProperties().getHeader("user");
            }
          });
      return factory;
    }

    @Bean
    SimpleJmsListenerContainerFactory jmsListenerContainerFactory() {
      SimpleJmsListenerContainerFactory factory = new SimpleJmsListenerContainerFactory();
      factory.setConnectionFactory(stub(jakarta.jms.ConnectionFactory.class, null));
      factory.setAutoStartup(false);
      factory.setMessageConverter(
          new org.springframework.jms.support.converter.SimpleMessageConverter() {
            @Override
            public Object fromMessage(jakarta.jms.Message message) throws JMSException {
              return message.getObjectProperty("user");
            }
          });
      return factory;
    }

    @Bean
    SimpAnnotationMethodMessageHandler stomp() {
      ExecutorSubscribableChannel channel = new ExecutorSubscribableChannel();
      return new SimpAnnotationMethodMessageHandler(
          channel, channel, new SimpMessagingTemplate(channel));
    }
  }

  @Controller
  static class Inbox {
    final List<User> received = new ArrayList<>();

    @KafkaListener(id = "kafka", topics = "users", groupId = "users")
    void kafka(@Valid @Payload User user) {
      received.add(user);
    }

    @RabbitListener(id = "rabbit", queues = "users")
    void rabbit(@Valid User user) {
      received.add(user);
    }

    @JmsListener(id = "jms", destination = "users")
    void jms(@Validated User user) {
      received.add(user);
    }

    @MessageMapping("/users")
    void stomp(@Valid User user) {
      received.add(user);
    }
  }

  @RestController
  static class Post {
    @Autowired Inbox inbox;
    @Autowired KafkaListenerEndpointRegistry kafka;
    @Autowired RabbitListenerEndpointRegistry rabbit;
    @Autowired JmsListenerEndpointRegistry jms;
    @Autowired SimpAnnotationMethodMessageHandler stomp;

    /** Answers 200 if the listener got the user, and else names the exception's root cause. */
    @PostMapping("/{broker}")
    ResponseEntity<String> post(@PathVariable String broker, @RequestBody User user) {
      inbox.received.clear();
      try {
        deliver(broker, user);
      } catch (Exception e) {
        return ResponseEntity.status(422)
            .body(NestedExceptionUtils.getMostSpecificCause(e).getClass().getSimpleName());
      }
      return ResponseEntity.status(inbox.received.isEmpty() ? 422 : 200).build();
    }

    @SuppressWarnings("unchecked")
    private void deliver(String broker, User user) throws Exception {
      switch (broker) {
        case "kafka" ->
            ((AcknowledgingConsumerAwareMessageListener<String, Object>)
                    kafka
                        .getListenerContainer(broker)
                        .getContainerProperties()
                        .getMessageListener())
                .onMessage(new ConsumerRecord<>("users", 0, 0, "key", user), null, null);
        case "rabbit" -> {
          MessageProperties properties = new MessageProperties();
          properties.setHeader("user", user);
          ((ChannelAwareMessageListener) rabbit.getListenerContainer(broker).getMessageListener())
              .onMessage(new org.springframework.amqp.core.Message(new byte[0], properties), null);
        }
        case "jms" ->
            ((SessionAwareMessageListener<jakarta.jms.Message>)
                    ((SimpleMessageListenerContainer) jms.getListenerContainer(broker))
                        .getMessageListener())
                .onMessage(stub(jakarta.jms.Message.class, user), null);
        default -> {
          SimpMessageHeaderAccessor headers =
              SimpMessageHeaderAccessor.create(SimpMessageType.MESSAGE);
          headers.setDestination("/users");
          headers.setSessionId("1");
          headers.setSessionAttributes(new HashMap<>());
          stomp.handleMessage(MessageBuilder.withPayload(user).setHeaders(headers).build());
        }
      }
    }
  }

  @App
  @Import({Brokerless.class, Inbox.class, Post.class})
  static class Plain {}

  @App
  @Import(Plain.class)
  static class OwnValidator implements KafkaListenerConfigurer, RabbitListenerConfigurer {
    @Autowired LocalValidatorFactoryBean validator;

    @Override
    public void configureKafkaListeners(KafkaListenerEndpointRegistrar registrar) {
      registrar.setValidator(validator);
    }

    @Override
    public void configureRabbitListeners(RabbitListenerEndpointRegistrar registrar) {
      registrar.setValidator(validator);
    }
  }

  @App
  @Import(Plain.class)
  static class OwnFactory
      implements KafkaListenerConfigurer, RabbitListenerConfigurer, JmsListenerConfigurer {
    @Autowired LocalValidatorFactoryBean validator;

    @Override
    public void configureKafkaListeners(KafkaListenerEndpointRegistrar registrar) {
      registrar.setMessageHandlerMethodFactory(factory());
    }

    @Override
    public void configureRabbitListeners(RabbitListenerEndpointRegistrar registrar) {
      registrar.setMessageHandlerMethodFactory(factory());
    }

    @Override
    public void configureJmsListeners(JmsListenerEndpointRegistrar registrar) {
      registrar.setMessageHandlerMethodFactory(factory());
    }

    private DefaultMessageHandlerMethodFactory factory() {
      return factoryWith(validator);
    }
  }

  /** Its factories are not given to the registrars, but to the post-processors. */
  @App
  @Import(Plain.class)
  static class OwnProcessor {
    @Autowired
    void configure(
        JmsListenerAnnotationBeanPostProcessor jms,
        KafkaListenerAnnotationBeanPostProcessor<?, ?> kafka,
        RabbitListenerAnnotationBeanPostProcessor rabbit) {
      jms.setMessageHandlerMethodFactory(factoryWith(Validators.NO_ROOT));
      kafka.setMessageHandlerMethodFactory(factoryWith(Validators.NO_ROOT));
      rabbit.setMessageHandlerMethodFactory(factoryWith(Validators.NO_ROOT));
    }
  }

  private static DefaultMessageHandlerMethodFactory factoryWith(Validator validator) {
    DefaultMessageHandlerMethodFactory factory = new DefaultMessageHandlerMethodFactory();
    factory.setValidator(validator);
    factory.afterPropertiesSet();
    return factory;
  }

  /** Returns an object that does nothing, and has the user as each of its JMS properties. */
  private static <T> T stub(Class<T> type, User user) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                method.getName().equals("getObjectProperty")
                    ? user
                    : Array.get(
                        Array.newInstance(
                            method.getReturnType() == void.class
                                ? Object.class
                                : method.getReturnType(),
                            1),
                        0)));
  }
}
