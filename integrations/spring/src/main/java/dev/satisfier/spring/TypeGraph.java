package dev.satisfier.spring;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Says what a value of a declared type can hold. */
final class TypeGraph {
  private static final ClassValue<List<Property>> LEADS =
      new ClassValue<>() {
        @Override
        protected List<Property> computeValue(Class<?> owner) {
          return Property.allOf(owner).stream().filter(part -> leadsOn(owner, part)).toList();
        }
      };

  private TypeGraph() {}

  /**
   * Returns the properties that may lead to a record with a satisfier which nothing else checks.
   * The others are never read, so lazy associations stay unloaded.
   */
  static List<Property> leadsOf(Class<?> owner) {
    return LEADS.get(owner);
  }

  static boolean hasSecrets(Type type) {
    return reaches(type, reached -> !Satisfier.secretsOf(reached).isEmpty());
  }

  /** Returns the classes that the type can hold whose Jakarta constraints need a provider. */
  static Stream<Class<?>> needingProvider(Type type) {
    return reachedFrom(type).stream()
        .filter(reached -> !Satisfier.exists(reached))
        .filter(
            reached ->
                Property.allOf(reached).stream()
                    .flatMap(Property::annotations)
                    .anyMatch(Property::isConstraint));
  }

  static boolean reaches(Type type, Predicate<Class<?>> wanted) {
    return reachedFrom(type).stream().anyMatch(wanted);
  }

  private static boolean leadsOn(Class<?> owner, Property property) {
    if (Satisfier.exists(owner)) {
      // A satisfier checks all that its record holds, except what its type arguments stand for.
      return hasVariable(property.type());
    }
    return property.cascades()
        || reaches(property.type(), type -> Satisfier.exists(type) || isOpen(type, owner));
  }

  /** Returns whether only a value can tell: Object, or an abstract type of the owner's project. */
  private static boolean isOpen(Class<?> type, Class<?> owner) {
    return type == Object.class
        || (Modifier.isAbstract(type.getModifiers())
            && !type.isPrimitive()
            && !type.isEnum()
            && projectOf(type).equals(projectOf(owner)));
  }

  private static List<String> projectOf(Class<?> type) {
    return Arrays.stream(type.getPackageName().split("\\.")).limit(2).toList();
  }

  private static boolean hasVariable(Type type) {
    return type instanceof TypeVariable || partsOf(type).anyMatch(TypeGraph::hasVariable);
  }

  private static Set<Class<?>> reachedFrom(Type root) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    Set<Type> seen = new HashSet<>(Set.of(root));
    Deque<Type> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Type next = pending.remove();
      Stream<Type> following = partsOf(next);
      if (next instanceof Class<?> type && !type.isArray()) {
        classes.add(type);
        following = heldBy(type);
      }
      following.filter(seen::add).forEach(pending::add);
    }
    return classes;
  }

  private static Stream<Type> heldBy(Class<?> type) {
    if (Property.isPlatform(type)) {
      return Stream.empty();
    }
    return Stream.<Stream<? extends Type>>of(
            Property.allOf(type).stream().map(Property::type),
            Stream.ofNullable(type.getPermittedSubclasses()).flatMap(Arrays::stream),
            // class Lines extends ArrayList<Line>
            Stream.ofNullable(type.getGenericSuperclass())
                .filter(ParameterizedType.class::isInstance))
        .flatMap(types -> types);
  }

  private static Stream<Type> partsOf(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.concat(
          Stream.of(generic.getRawType()), Arrays.stream(generic.getActualTypeArguments()));
    } else if (type instanceof GenericArrayType array) {
      return Stream.of(array.getGenericComponentType());
    } else if (type instanceof WildcardType wildcard) {
      return Arrays.stream(wildcard.getUpperBounds());
    } else if (type instanceof TypeVariable<?> variable) {
      return Arrays.stream(variable.getBounds());
    }
    return Stream.ofNullable(type instanceof Class<?> plain ? plain.getComponentType() : null);
  }
}
