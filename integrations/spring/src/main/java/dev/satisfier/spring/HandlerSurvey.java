package dev.satisfier.spring;

import java.util.Arrays;
import java.util.List;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggerConfiguration;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.method.HandlerMethod;

/** Looks over the handlers' signatures at start-up, for secrets and for rules that go unused. */
final class HandlerSurvey {
  // At DEBUG or TRACE, these print whole bodies, arguments and models with toString.
  private static final List<String> PRINTERS =
      List.of(
          "org.springframework.web.method.HandlerMethod",
          "org.springframework.web.servlet.mvc.method.annotation.HttpEntityMethodProcessor",
          "org.springframework.web.servlet.mvc.method.annotation.RequestPartMethodArgumentResolver",
          "org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor",
          "org.springframework.web.servlet.view");

  private final Warnings warnings = new Warnings();
  private boolean hasSecrets;

  private HandlerSurvey() {}

  static void run(List<HandlerMethod> handlers, ApplicationContext context) {
    HandlerSurvey survey = new HandlerSurvey();
    for (HandlerMethod handler : handlers) {
      TypeGraph.ifPresent(() -> survey.noteSecrets(handler.getReturnType()));
      for (MethodParameter parameter : handler.getMethodParameters()) {
        TypeGraph.ifPresent(() -> survey.note(parameter));
      }
    }
    if (survey.hasSecrets) {
      context.getBeanProvider(LoggingSystem.class).ifUnique(HandlerSurvey::quieten);
    }
    survey.warnings.log();
  }

  private void noteSecrets(MethodParameter parameter) {
    hasSecrets = hasSecrets || TypeGraph.hasSecrets(Parameters.typeOf(parameter));
  }

  private void note(MethodParameter parameter) {
    noteSecrets(parameter);
    warnings.noteParameter(parameter);
    boolean isForm =
        Arrays.stream(parameter.getParameterAnnotations())
            .allMatch(
                one ->
                    one instanceof ModelAttribute
                        || one.annotationType().getPackage() != ModelAttribute.class.getPackage());
    if (isForm && !RequestState.isBody(parameter)) {
      warnings.noteBound(Parameters.typeOf(parameter), false);
    }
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
