package dev.satisfier.spring;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Says what a value of a declared type can hold. */
final class TypeGraph {
  private static final ClassValue<List<Property>> LEADS =
      new ClassValue<>() {
        @Override
        protected List<Property> computeValue(Class<?> owner) {
          return Property.allOf(owner).stream().filter(part -> leadsOn(owner, part)).toList();
        }
      };

  private static final Map<Type, Boolean> HAS_SECRETS = new ConcurrentReferenceHashMap<>();

  private TypeGraph() {}

  /** Reads a signature, or passes over one that names a class of an optional dependency. */
  static void ifPresent(Runnable reading) {
    try {
      reading.run();
    } catch (TypeNotPresentException | MalformedParameterizedTypeException | LinkageError e) {
      Warnings.LOG.log(System.Logger.Level.DEBUG, "A signature names an absent class", e);
    } catch (IllegalStateException e) {
      // This is how Spring's reflection reports the same.
      if (!(e.getCause() instanceof LinkageError)) {
        throw e;
      }
    }
  }

  static boolean isContainer(Class<?> type) {
    return Object[].class.isAssignableFrom(type)
        || Iterable.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  /** Returns whether a value of exactly this class may have a satisfier or hold one that has. */
  static boolean mayHoldRules(Class<?> type) {
    return Satisfier.nearest(type) != null || isContainer(type) || !leadsOf(type).isEmpty();
  }

  /** Returns whether a member of the owner with this declared type may lead to a satisfier. */
  static boolean mayLeadToRules(Type type, Class<?> owner) {
    return reaches(type, reached -> Satisfier.exists(reached) || isOpen(reached, owner));
  }

  /** Returns whether a type, or a type argument or an element type of it, has a satisfier. */
  static boolean namesSatisfied(Type type) {
    return (type instanceof Class<?> plain && Satisfier.exists(plain))
        || (!(type instanceof TypeVariable) && partsOf(type).anyMatch(TypeGraph::namesSatisfied));
  }

  /**
   * Returns the properties that may lead to a record with a satisfier which nothing else checks.
   * The others are never read, so lazy associations stay unloaded.
   */
  static List<Property> leadsOf(Class<?> owner) {
    return LEADS.get(owner);
  }

  static boolean hasSecrets(Type type) {
    return HAS_SECRETS.computeIfAbsent(
        type, unused -> reaches(type, reached -> !Satisfier.secretsOf(reached).isEmpty()));
  }

  static boolean reaches(Type type, Predicate<Class<?>> wanted) {
    return reachedFrom(type).stream().anyMatch(wanted);
  }

  private static boolean leadsOn(Class<?> owner, Property property) {
    if (Satisfier.coversParts(owner)) {
      // It checks all that the record holds, except what its type arguments stand for.
      return hasVariable(property.type());
    }
    return property.cascades()
        || reaches(
            property.type(),
            reached -> Satisfier.holdsWithoutValid(reached) || isOpen(reached, owner));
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

  static Set<Class<?>> reachedFrom(Type root) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    // Even a wildcard's hash code loads the classes of its bounds.
    Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Type> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Type next = pending.remove();
      if (next instanceof Class<?> type && !type.isArray()) {
        classes.add(type);
        ifPresent(() -> heldBy(type).filter(seen::add).forEach(pending::add));
      } else {
        ifPresent(() -> partsOf(next).filter(seen::add).forEach(pending::add));
      }
    }
    return classes;
  }

  private static Stream<Type> heldBy(Class<?> type) {
    if (Property.isPlatform(type)) {
      return Stream.empty();
    }
    return Stream.<Supplier<Stream<? extends Type>>>of(
            () -> Property.allOf(type).stream().map(Property::type),
            () -> Stream.ofNullable(type.getPermittedSubclasses()).flatMap(Arrays::stream),
            // class Lines extends ArrayList<Line>
            () ->
                Stream.ofNullable(type.getGenericSuperclass())
                    .filter(ParameterizedType.class::isInstance))
        .flatMap(Supplier::get);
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
