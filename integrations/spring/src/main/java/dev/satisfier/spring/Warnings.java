package dev.satisfier.spring;

import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.annotation.Validated;

/** Collects the rules that an application has written and nothing applies, to log at start-up. */
final class Warnings {
  static final System.Logger LOG = System.getLogger(SatisfierAutoConfiguration.class.getName());

  private static final String NO_PROVIDER =
      "Nothing enforces the Jakarta constraints of %s. Add spring-boot-starter-validation, or give each type a satisfier with @Spec or -Asatisfier.jakarta=all.";
  private static final String NO_SATISFIER =
      "Nothing enforces Satisfier's annotations on %s, for which no satisfier was generated. Add satisfier-processor to the annotation processors of the module with these types, and rebuild it.";
  private static final String DEFAULT_IN_FORM =
      "Spring's binder does not apply the @Default of %s in a form or a query. Make the component nullable, and set the default in the record's constructor.";
  private static final String DEFAULT_IN_PROPERTIES =
      "Spring's binder does not apply the @Default of %s in configuration properties. Add Spring Boot's @DefaultValue beside it.";

  private static final ClassValue<Set<String>> LOGGED =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          return ConcurrentHashMap.newKeySet();
        }
      };

  private final Map<String, Set<String>> names = new LinkedHashMap<>();
  private final boolean hasProvider = !MissingProvider.isMissing();

  /** Logs a warning about a class, whose name takes the place of {@code %s}. */
  static void once(Class<?> type, String text) {
    if (LOGGED.get(type).add(text)) {
      LOG.log(System.Logger.Level.WARNING, text.replace("%s", type.getName()));
    }
  }

  /** Returns a post-processor that looks over the methods of services and message listeners. */
  static BeanPostProcessor forBeans() {
    Set<Class<?>> seen = ConcurrentHashMap.newKeySet();
    return new BeanPostProcessor() {
      @Override
      public Object postProcessBeforeInitialization(Object bean, String name) {
        Class<?> type = ClassUtils.getUserClass(bean);
        if (!Property.isPlatform(type) && seen.add(type)) {
          Warnings warnings = new Warnings();
          TypeGraph.ifPresent(() -> warnings.noteMethods(type));
          warnings.log();
        }
        return bean;
      }
    };
  }

  void noteParameter(MethodParameter parameter) {
    if (!hasProvider && Parameters.annotationsOf(parameter).anyMatch(Property::isConstraint)) {
      note(
          NO_PROVIDER,
          parameter.getContainingClass().getName()
              + "."
              + parameter.getExecutable().getName()
              + "()");
    }
    if (Parameters.isValidated(parameter)) {
      noteValidated(Parameters.typeOf(parameter), true);
    }
  }

  void noteValidated(Type type, boolean asksForProvider) {
    for (Class<?> reached : TypeGraph.reachedFrom(type)) {
      if (!Property.isPlatform(reached) && !Satisfier.exists(reached)) {
        if (!reached.isInterface() && !reached.isEnum() && ClassFile.of(reached).hasRules()) {
          note(NO_SATISFIER, reached.getName());
        }
        if (asksForProvider
            && !hasProvider
            && Property.allOf(reached).stream()
                .flatMap(Property::annotations)
                .anyMatch(Property::isConstraint)) {
          note(NO_PROVIDER, reached.getName());
        }
      }
    }
  }

  /** Notes a type that Spring's binder makes: from properties, or else from a form. */
  void noteBound(Type type, boolean isProperties) {
    for (Class<?> reached : TypeGraph.reachedFrom(type)) {
      for (String name :
          reached.isRecord() ? ClassFile.of(reached).withDefault() : Set.<String>of()) {
        if (!isProperties || !hasDefaultValue(reached, name)) {
          note(
              isProperties ? DEFAULT_IN_PROPERTIES : DEFAULT_IN_FORM,
              reached.getName() + "." + name);
        }
      }
    }
  }

  void log() {
    names.forEach(
        (text, all) ->
            LOG.log(System.Logger.Level.WARNING, text.replace("%s", String.join(", ", all))));
  }

  private void noteMethods(Class<?> type) {
    boolean isService =
        AnnotatedElementUtils.hasAnnotation(type, Validated.class)
            && !AnnotatedElementUtils.hasAnnotation(type, Controller.class);
    ReflectionUtils.doWithMethods(
        type,
        method -> Parameters.of(method, type).forEach(this::noteParameter),
        method ->
            method.getParameterCount() > 0
                && !method.isSynthetic()
                && !Property.isPlatform(method.getDeclaringClass())
                && (isService
                    || MergedAnnotations.from(method)
                        .isPresent(
                            "org.springframework.messaging.handler.annotation.MessageMapping")));
  }

  private void note(String text, String name) {
    names.computeIfAbsent(text, unused -> new TreeSet<>()).add(name);
  }

  private static boolean hasDefaultValue(Class<?> record, String name) {
    return Arrays.stream(record.getDeclaredConstructors())
        .flatMap(constructor -> Arrays.stream(constructor.getParameters()))
        .anyMatch(one -> one.getName().equals(name) && one.isAnnotationPresent(DefaultValue.class));
  }
}
