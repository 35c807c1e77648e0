package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.Expectation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Calls the overloads of a generated builder's methods by reflection. */
final class Builders {
  private Builders() {}

  static Object withExpectation(Object builder, String name, Expectation<?> expectation) {
    Method method =
        overloads(builder, name)
            .filter(each -> takes(each) == Predicate.class || takes(each) == Expectation.class)
            .findFirst()
            .orElseThrow();
    return Compiled.invoke(method, builder, expectation);
  }

  static Object withValue(Object builder, String name, Object value) {
    Method method =
        overloads(builder, name)
            .filter(each -> !Predicate.class.isAssignableFrom(takes(each)))
            .filter(each -> takes(each) != UnaryOperator.class && takes(each) != Pattern.class)
            // Like javac, prefer the overload that does not widen a float.
            .max(Comparator.comparing(each -> takes(each).isInstance(value)))
            .orElseThrow();
    return Compiled.invoke(method, builder, value);
  }

  private static Stream<Method> overloads(Object builder, String name) {
    return Stream.of(builder.getClass().getDeclaredMethods())
        .filter(each -> each.getName().equals(name) || each.getName().equals(name + "_"))
        .filter(each -> each.getParameterCount() == 1);
  }

  private static Class<?> takes(Method method) {
    return MethodType.methodType(method.getParameterTypes()[0]).wrap().returnType();
  }
}
