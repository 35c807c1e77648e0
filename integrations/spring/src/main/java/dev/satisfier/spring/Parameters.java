package dev.satisfier.spring;

import jakarta.validation.Valid;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.annotation.ValidationAnnotationUtils;

/** Reads what a method's parameter asks for. */
final class Parameters {
  private record Declaration(Method method, Class<?> owner) {}

  private static final Map<Declaration, List<MethodParameter>> CASCADING =
      new ConcurrentReferenceHashMap<>();

  private static final Map<MethodParameter, List<Annotation>> ANNOTATIONS =
      new ConcurrentReferenceHashMap<>();

  private Parameters() {}

  /** Returns the parameters that have Jakarta's {@code @Valid}, here or in an overridden method. */
  static List<MethodParameter> cascading(Method method, Class<?> owner) {
    return CASCADING.computeIfAbsent(
        new Declaration(method, owner),
        unused ->
            of(method, owner)
                .filter(one -> annotationsOf(one).anyMatch(Valid.class::isInstance))
                .toList());
  }

  static Stream<MethodParameter> of(Method method, Class<?> owner) {
    Method specific = BridgeMethodResolver.getMostSpecificMethod(method, owner);
    if (specific.getDeclaringClass().getName().startsWith("java.")) {
      return Stream.empty(); // Spring would try to open the JDK's method.
    }
    AnnotatedMethod inOwner =
        new AnnotatedMethod(specific) {
          @Override
          protected Class<?> getContainingClass() {
            return owner;
          }
        };
    List<MethodParameter> parameters = List.of(inOwner.getMethodParameters());
    parameters.forEach(one -> one.initParameterNameDiscovery(new DefaultParameterNameDiscoverer()));
    return parameters.stream();
  }

  static boolean cascades(MethodParameter parameter) {
    Method method = parameter.getMethod();
    return method != null
        && cascading(method, parameter.getContainingClass()).stream()
            .anyMatch(one -> one.getParameterIndex() == parameter.getParameterIndex());
  }

  /** Returns the hints with which Spring's binder validates a parameter, or null if it does not. */
  static Object @Nullable [] hintsOf(MethodParameter parameter) {
    return Arrays.stream(parameter.getParameterAnnotations())
        .map(ValidationAnnotationUtils::determineValidationHints)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** Returns whether the next parameter takes the errors of this one. */
  static boolean hasBindingResult(MethodParameter parameter) {
    Class<?>[] types = parameter.getExecutable().getParameterTypes();
    int next = parameter.getParameterIndex() + 1;
    return next < types.length && Errors.class.isAssignableFrom(types[next]);
  }

  static boolean isValidated(MethodParameter parameter) {
    return hintsOf(parameter) != null || cascades(parameter);
  }

  /** Includes the type arguments, and looks at supertypes, where an API may have them. */
  static Stream<Annotation> annotationsOf(MethodParameter parameter) {
    return ANNOTATIONS.computeIfAbsent(parameter, Parameters::read).stream();
  }

  private static List<Annotation> read(MethodParameter parameter) {
    Method method = Objects.requireNonNull(parameter.getMethod());
    Class<?> owner = parameter.getContainingClass();
    Stream<Annotation> onElements =
        Stream.concat(
                Stream.<Class<?>>iterate(owner, Objects::nonNull, Class::getSuperclass),
                ClassUtils.getAllInterfacesForClassAsSet(owner).stream())
            .map(
                type ->
                    ReflectionUtils.findMethod(type, method.getName(), method.getParameterTypes()))
            .filter(Objects::nonNull)
            .map(found -> found.getAnnotatedParameterTypes()[parameter.getParameterIndex()])
            .flatMap(Property::annotationsIn);
    List<Annotation> all = new ArrayList<>(List.of(parameter.getParameterAnnotations()));
    TypeGraph.ifPresent(() -> onElements.forEach(all::add));
    return all;
  }

  /** Returns a parameter's type, with the type variables that its class fills in. */
  static Type typeOf(MethodParameter parameter) {
    return GenericTypeResolver.resolveType(
        parameter.getGenericParameterType(), parameter.getContainingClass());
  }

  /** Returns the type of the value that is bound, inside any {@code Optional} or publisher. */
  static ResolvableType valueTypeOf(MethodParameter parameter) {
    ResolvableType type = ResolvableType.forType(typeOf(parameter));
    return type.resolve() == Optional.class || adapterOf(parameter) != null
        ? type.getGeneric()
        : type;
  }

  static @Nullable ReactiveAdapter adapterOf(MethodParameter parameter) {
    return ReactiveAdapterRegistry.getSharedInstance().getAdapter(parameter.getParameterType());
  }
}
