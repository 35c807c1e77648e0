/** Adds the satisfiers wherever Spring validates. */
module dev.satisfier.spring {
  requires transitive dev.satisfier;
  requires transitive jakarta.validation;
  requires spring.aop;
  requires spring.beans;
  requires spring.boot;
  requires spring.boot.autoconfigure;
  requires spring.context;
  requires spring.core;
  requires static com.fasterxml.jackson.databind;
  requires static org.apache.tomcat.embed.core;
  requires static org.jspecify;
  requires static org.reactivestreams;
  requires static reactor.core;
  requires static spring.jms;
  requires static spring.kafka;
  requires static spring.messaging;
  requires static spring.rabbit;
  requires static spring.web;
  requires static spring.webflux;
  requires static spring.webmvc;
  requires static tools.jackson.databind;

  exports dev.satisfier.spring;

  opens dev.satisfier.spring;
}
