package dev.satisfier.spring;

import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ApplicationContext;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.validation.annotation.ValidationAnnotationUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.annotation.HttpEntityMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestPartMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import org.springframework.web.servlet.view.AbstractView;

/** Looks over the handlers' signatures at start-up, for secrets and for unenforced constraints. */
final class HandlerSurvey implements SmartInitializingSingleton {
  // At DEBUG or TRACE, these print whole bodies, arguments and models with toString.
  private static final List<String> PRINTERS =
      List.of(
          HandlerMethod.class.getName(),
          HttpEntityMethodProcessor.class.getName(),
          RequestPartMethodArgumentResolver.class.getName(),
          RequestResponseBodyMethodProcessor.class.getName(),
          AbstractView.class.getPackageName());

  private final ApplicationContext context;

  HandlerSurvey(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public void afterSingletonsInstantiated() {
    List<HandlerMethod> handlers =
        context.getBeanProvider(RequestMappingHandlerMapping.class).stream()
            .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
            .toList();
    if (handlers.stream()
        .flatMap(HandlerSurvey::typesOf)
        .distinct()
        .anyMatch(TypeGraph::hasSecrets)) {
      context.getBeanProvider(LoggingSystem.class).ifUnique(HandlerSurvey::quieten);
    }
    if (MissingProvider.isMissing()) {
      MissingProvider.warnOf(
          handlers.stream()
              .flatMap(handler -> Arrays.stream(handler.getMethodParameters()))
              .flatMap(HandlerSurvey::unenforcedIn));
    }
  }

  private static Stream<Type> typesOf(HandlerMethod handler) {
    return Stream.concat(
            Arrays.stream(handler.getMethodParameters()), Stream.of(handler.getReturnType()))
        .map(
            parameter ->
                GenericTypeResolver.resolveType(
                    parameter.getGenericParameterType(), handler.getBeanType()));
  }

  private static Stream<String> unenforcedIn(MethodParameter parameter) {
    List<Annotation> annotations =
        Stream.concat(
                Arrays.stream(parameter.getParameterAnnotations()),
                Property.annotationsIn(parameter.getParameter().getAnnotatedType()))
            .toList();
    if (annotations.stream().anyMatch(Property::isConstraint)) {
      return Stream.of(
          parameter.getContainingClass().getName()
              + "."
              + parameter.getExecutable().getName()
              + "()");
    }
    return annotations.stream()
            .anyMatch(one -> ValidationAnnotationUtils.determineValidationHints(one) != null)
        ? TypeGraph.needingProvider(parameter.getGenericParameterType()).map(Class::getName)
        : Stream.empty();
  }

  /** Pins each printer's level, unless the application has set a level for that very logger. */
  private static void quieten(LoggingSystem logging) {
    for (String name : PRINTERS) {
      LoggerConfiguration logger = logging.getLoggerConfiguration(name);
      if (logger == null || logger.getConfiguredLevel() == null) {
        logging.setLogLevel(name, LogLevel.INFO);
      }
    }
  }
}
