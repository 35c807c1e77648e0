package dev.satisfier.spring;

import jakarta.validation.Constraint;
import jakarta.validation.Valid;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/** A field of an application's class, or a getter that asks for validation. */
record Property(String name, Type type, Member member, boolean cascades) {
  private static final List<String> PLATFORM =
      List.of(
          "java.",
          "javax.",
          "jakarta.",
          "jdk.",
          "sun.",
          "com.sun.",
          "com.fasterxml.",
          "tools.jackson.",
          "org.hibernate.",
          "reactor.core.",
          "org.springframework.");

  private static final ClassValue<Map<String, Property>> BY_NAME =
      new ClassValue<>() {
        @Override
        protected Map<String, Property> computeValue(Class<?> type) {
          return read(type);
        }
      };

  static Collection<Property> allOf(Class<?> type) {
    return BY_NAME.get(type).values();
  }

  static @Nullable Property of(Class<?> type, String name) {
    return BY_NAME.get(type).get(name);
  }

  static boolean isPlatform(Class<?> type) {
    return PLATFORM.stream().anyMatch(type.getName()::startsWith)
        && !type.getName().startsWith("org.springframework.samples.");
  }

  /** Returns the annotations on a type and on its type arguments, at any depth. */
  static Stream<Annotation> annotationsIn(AnnotatedType type) {
    Stream<AnnotatedType> parts = Stream.empty();
    if (type instanceof AnnotatedParameterizedType generic) {
      parts = Arrays.stream(generic.getAnnotatedActualTypeArguments());
    } else if (type instanceof AnnotatedArrayType array) {
      parts = Stream.of(array.getAnnotatedGenericComponentType());
    }
    return Stream.concat(
        Arrays.stream(type.getAnnotations()), parts.flatMap(Property::annotationsIn));
  }

  static boolean isConstraint(Annotation annotation) {
    return annotation.annotationType().isAnnotationPresent(Constraint.class);
  }

  Stream<Annotation> annotations() {
    return annotationsOf(member);
  }

  @Nullable Object valueIn(Object owner) {
    if (member instanceof Field field) {
      ReflectionUtils.makeAccessible(field);
      return ReflectionUtils.getField(field, owner);
    }
    ReflectionUtils.makeAccessible((Method) member);
    return ReflectionUtils.invokeMethod((Method) member, owner);
  }

  private static Stream<Annotation> annotationsOf(Member member) {
    AnnotatedType type =
        member instanceof Field field
            ? field.getAnnotatedType()
            : ((Method) member).getAnnotatedReturnType();
    return Stream.concat(
        Arrays.stream(((AnnotatedElement) member).getAnnotations()), annotationsIn(type));
  }

  private static boolean isValid(Member member) {
    return annotationsOf(member).anyMatch(Valid.class::isInstance);
  }

  private static Map<String, Property> read(Class<?> type) {
    Map<String, Property> found = new LinkedHashMap<>();
    if (isPlatform(type) || type.isEnum() || type.isArray()) {
      return found;
    }
    Consumer<Member> add =
        member ->
            TypeGraph.ifPresent(
                () -> {
                  if (member instanceof Field field) {
                    found.putIfAbsent(
                        field.getName(),
                        new Property(
                            field.getName(), field.getGenericType(), field, isValid(field)));
                  } else if (member instanceof Method getter && isValid(getter)) {
                    String name = StringUtils.uncapitalizeAsProperty(getter.getName().substring(3));
                    found.put(
                        name, new Property(name, getter.getGenericReturnType(), getter, true));
                  }
                });
    for (Class<?> next = type; next != null && !isPlatform(next); next = next.getSuperclass()) {
      Class<?> owner = next;
      TypeGraph.ifPresent(
          () -> Arrays.stream(owner.getDeclaredFields()).filter(Property::isOwn).forEach(add));
    }
    if (!type.isRecord()) {
      TypeGraph.ifPresent(
          () ->
              ReflectionUtils.doWithMethods(
                  type,
                  add::accept,
                  method ->
                      isOwn(method)
                          && method.getName().startsWith("get")
                          && method.getParameterCount() == 0));
    }
    return found;
  }

  private static boolean isOwn(Member member) {
    return !Modifier.isStatic(member.getModifiers())
        && !member.isSynthetic()
        && !isPlatform(member.getDeclaringClass());
  }
}
