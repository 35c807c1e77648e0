package dev.satisfier.spring;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.BindParam;

/** Gives the steps of a route the names that a client used. */
interface Naming {
  boolean HAS_JACKSON =
      ClassUtils.isPresent("tools.jackson.databind.json.JsonMapper", Naming.class.getClassLoader());

  List<String> namesOf(List<Route.Step> steps);

  /** The names of form fields and query parameters. */
  static Naming ofParameters() {
    return steps -> steps.stream().map(Naming::parameterName).toList();
  }

  /** The names in a request's body. */
  static Naming ofBodies(BeanFactory beans) {
    return HAS_JACKSON ? new JacksonNaming(beans) : ofParameters();
  }

  private static String parameterName(Route.Step step) {
    return Stream.ofNullable(step.property())
        .flatMap(Property::annotations)
        .map(annotation -> annotation instanceof BindParam bound ? bound.value() : "")
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(step.text());
  }
}
