/** Makes Spring Boot check requests and configuration properties with their satisfiers. */
module dev.satisfier.spring {
  requires transitive dev.satisfier;
  requires transitive jakarta.validation;
  requires org.apache.commons.logging;
  requires spring.beans;
  requires spring.boot;
  requires spring.boot.autoconfigure;
  requires spring.context;
  requires spring.core;
  requires static org.apache.tomcat.embed.core;
  requires static org.jspecify;
  requires static spring.web;
  requires static spring.webmvc;
  requires static tools.jackson.databind;

  exports dev.satisfier.spring;

  opens dev.satisfier.spring;
}
