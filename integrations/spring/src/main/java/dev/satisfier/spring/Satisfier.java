package dev.satisfier.spring;

import dev.satisfier.Expectation;
import dev.satisfier.SpecOptions;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.SpecParser;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.value.TypeModel;
import jakarta.validation.GroupSequence;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** A type's generated satisfier, found by its name once for each class. */
final class Satisfier {
  static final String SUFFIX = "Satisfier";

  private static final ClassValue<Optional<Satisfier>> FOUND =
      new ClassValue<>() {
        @Override
        protected Optional<Satisfier> computeValue(Class<?> type) {
          try {
            return Optional.ofNullable(lookUp(type));
          } catch (NoClassDefFoundError | TypeNotPresentException e) {
            Warnings.once(
                type,
                "The satisfier of %s is not used, as it needs an absent class: " + e.getMessage());
            return Optional.empty();
          }
        }
      };

  private static final ClassValue<Optional<Satisfier>> NEAREST =
      new ClassValue<>() {
        @Override
        protected Optional<Satisfier> computeValue(Class<?> type) {
          return Optional.ofNullable(findNearest(type));
        }
      };

  private final Method spec;
  private final @Nullable TypeModel model;
  private final boolean needsValid;

  private Satisfier(Method spec, Class<?> type) {
    this.spec = spec;
    this.needsValid =
        !type.isRecord()
            && Stream.concat(Stream.of(type), supertypesOf(type))
                .noneMatch(host -> ClassFile.of(host).hasRulesBeyondSecrets());
    this.model = CoreAccess.checkOf(rules(List.of())).subject();
  }

  static @Nullable Satisfier of(Class<?> type) {
    boolean mayHaveOne =
        type.isRecord()
            || (!type.isInterface()
                && !type.isEnum()
                && !type.isArray()
                && !type.isPrimitive()
                && !Property.isPlatform(type));
    return mayHaveOne ? FOUND.get(type).orElse(null) : null;
  }

  /**
   * Returns the satisfier for a value of this class: its own or, for a proxy or a hidden subclass,
   * that of the nearest supertype. A subclass of a type with only Jakarta's rules may have been
   * left to the provider, and gets none.
   */
  static @Nullable Satisfier nearest(Class<?> type) {
    return NEAREST.get(type).orElse(null);
  }

  private static @Nullable Satisfier findNearest(Class<?> type) {
    Satisfier own = of(type);
    return own != null || type.isRecord()
        ? own
        : supertypesOf(type)
            .map(parent -> FOUND.get(parent).orElse(null))
            .filter(found -> found != null && !found.needsValid)
            .findFirst()
            .orElse(null);
  }

  /**
   * Returns the application's own classes that a type extends, the nearest first, and then its
   * interfaces.
   */
  private static Stream<Class<?>> supertypesOf(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>iterate(type.getSuperclass(), Objects::nonNull, Class::getSuperclass),
            ClassUtils.getAllInterfacesForClassAsSet(type).stream().filter(one -> !one.isSealed()))
        .filter(parent -> !Property.isPlatform(parent));
  }

  /**
   * Returns whether this is a class with only Jakarta's rules, which hold only where {@code @Valid}
   * leads.
   */
  boolean needsValid() {
    return needsValid;
  }

  static boolean exists(Class<?> type) {
    return of(type) != null;
  }

  /**
   * Returns whether a type's satisfier answers for what it holds. A class may have fields that it
   * cannot read.
   */
  static boolean coversParts(Class<?> type) {
    return type.isRecord() && exists(type);
  }

  static boolean holdsWithoutValid(Class<?> type) {
    Satisfier satisfier = nearest(type);
    return satisfier != null && !satisfier.needsValid;
  }

  /** Returns the names of a type's sensitive components. */
  static List<String> secretsOf(Class<?> type) {
    Satisfier satisfier = nearest(type);
    TypeModel model = satisfier == null ? null : satisfier.model;
    return model == null
        ? List.of()
        : model.properties().stream()
            .filter(one -> one.isSensitive())
            .map(one -> one.name())
            .toList();
  }

  /** Returns the method that gives the rules, or null if this is no satisfier. */
  static @Nullable Method entranceOf(Class<?> candidate) {
    Method spec = ClassUtils.getStaticMethod(candidate, "spec", SpecOptions.class);
    return spec != null && spec.getReturnType() == Expectation.class ? spec : null;
  }

  /**
   * Returns a type's parser, or null if it has none, or one that cannot honour Jackson's
   * annotations.
   */
  static @Nullable SpecParser<?> parserOf(Class<?> type, ParseOptions options) {
    Satisfier satisfier = type.isRecord() || type.isSealed() ? FOUND.get(type).orElse(null) : null;
    Method parser = satisfier == null ? null : parserEntranceOf(satisfier.spec.getDeclaringClass());
    if (parser == null || parser.isAnnotationPresent(Deprecated.class)) {
      return null;
    }
    ReflectionUtils.makeAccessible(parser);
    return (SpecParser<?>) ReflectionUtils.invokeMethod(parser, null, options);
  }

  static @Nullable Method parserEntranceOf(Class<?> satisfier) {
    return ClassUtils.getStaticMethod(satisfier, "parser", ParseOptions.class);
  }

  Expectation<Object> rules(List<Class<?>> groups) {
    return rules(groups, SpecOptions.defaults());
  }

  @SuppressWarnings("unchecked") // Declared rules take a value of any type.
  Expectation<Object> rules(List<Class<?>> groups, SpecOptions options) {
    return (Expectation<Object>)
        Objects.requireNonNull(
            ReflectionUtils.invokeMethod(spec, null, withGroups(options, groups)));
  }

  static SpecOptions withGroups(SpecOptions options, List<Class<?>> groups) {
    Set<Class<?>> steps = new LinkedHashSet<>();
    groups.forEach(group -> addWithSteps(group, steps));
    return options.groups(steps.toArray(new Class<?>[0]));
  }

  /** A sequence passes if all of its steps do, so checking them together gives its verdict. */
  private static void addWithSteps(Class<?> group, Set<Class<?>> steps) {
    GroupSequence sequence = group.getAnnotation(GroupSequence.class);
    if (steps.add(group) && sequence != null) {
      Arrays.stream(sequence.value()).forEach(step -> addWithSteps(step, steps));
    }
  }

  private static @Nullable Satisfier lookUp(Class<?> type) {
    Method spec;
    try {
      spec = entranceOf(Class.forName(flatName(type) + SUFFIX, false, type.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return null;
    }
    if (spec == null) {
      return null;
    }
    ReflectionUtils.makeAccessible(spec);
    Satisfier found = new Satisfier(spec, type);
    // Outer.Inner and a top-level Outer_Inner lead to the same name.
    return found.model != null && found.model.type() == type ? found : null;
  }

  private static String flatName(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return outer == null ? type.getName() : flatName(outer) + "_" + type.getSimpleName();
  }
}
