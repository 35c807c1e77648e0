package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * What a value of any class can hold, going by its fields and getters. Satisfiers do not look into
 * a class that has none, so this tells which rules they miss there, and which secrets a class's
 * {@code toString} could show.
 */
final class HeldTypes {
  private static final List<String> PLATFORM =
      List.of("java.", "javax.", "jdk.", "sun.", "com.sun.");
  private static final Pattern BETWEEN_NAMES = Pattern.compile("[^\\p{javaJavaIdentifierPart}]+");

  private final RoundContext context;
  private final Set<String> inSource;
  private final Set<String> ownDomains;
  private @Nullable Map<String, List<TypeElement>> subtypes;
  private final Map<String, Boolean> kept = new HashMap<>();
  private final Set<TypeElement> withoutRules = new HashSet<>();
  private final Set<TypeElement> withoutConstraints = new HashSet<>();
  private final Set<TypeElement> withoutSecrets = new HashSet<>();

  /** Takes the names of this compilation's source types. */
  HeldTypes(RoundContext context, Set<String> inSource) {
    this.context = context;
    this.inSource = inSource;
    this.ownDomains = inSource.stream().map(HeldTypes::domainOf).collect(Collectors.toSet());
  }

  /** Like {@link #withRulesIn}, but a record whose only rule is the one on null does not count. */
  @Nullable TypeElement withConstraintsIn(TypeMirror type) {
    return search(type, this::hasConstraints, withoutConstraints);
  }

  /** Returns a type with rules that a value of this type can be or hold, if any. */
  @Nullable TypeElement withRulesIn(TypeMirror type) {
    return search(type, this::hasRules, withoutRules);
  }

  /** Returns a type of this compilation that implements an interface and has rules, if any. */
  @Nullable TypeElement implementorWithRules(TypeElement type) {
    return subtypesOf(type).stream()
        .filter(subtype -> !subtype.getKind().isInterface() && hasRules(subtype))
        .findFirst()
        .orElse(null);
  }

  boolean canHoldSecret(TypeMirror type) {
    return search(type, this::hasSecret, withoutSecrets) != null;
  }

  /**
   * Returns whether a generic type holds values of a parameter, as a box does and a comparator does
   * not.
   */
  boolean storesParameter(TypeElement type, int index) {
    String key = Mirrors.nameOf(type) + " " + index;
    Boolean known = kept.get(key);
    if (known == null) {
      known = storesParameter(type, index, new HashSet<>());
      kept.put(key, known);
    }
    return known;
  }

  /**
   * Returns whether a value of {@code type} can be or hold one of a type parameter of {@code
   * holder}.
   */
  boolean canHoldParameter(TypeMirror type, TypeElement holder, int index) {
    return canHoldParameter(type, holder, index, new HashSet<>());
  }

  /**
   * Returns a type and those that it names and holds: its elements, its bounds and the arguments
   * that it keeps.
   */
  List<TypeMirror> namedIn(TypeMirror type) {
    List<TypeMirror> named = new ArrayList<>(List.of(type));
    Set<String> variables = new HashSet<>();
    for (int i = 0; i < named.size(); i++) {
      TypeMirror next = named.get(i);
      if (next.getKind() == TypeKind.DECLARED) {
        List<? extends TypeMirror> parts = Mirrors.partsOf(next);
        int arguments = ((DeclaredType) next).getTypeArguments().size();
        for (int j = 0; j < parts.size(); j++) {
          if (j < arguments ? storesParameter(Mirrors.elementOf(next), j) : isInner(next)) {
            named.add(parts.get(j));
          }
        }
      } else if (next.getKind() != TypeKind.TYPEVAR) {
        named.addAll(Mirrors.partsOf(next));
      } else if (variables.add(Mirrors.textOf(next))) {
        named.addAll(Mirrors.boundsOf((TypeVariable) next));
      }
    }
    return named;
  }

  private static boolean isInner(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    return element.getKind() == ElementKind.CLASS
        && !element.getModifiers().contains(Modifier.STATIC);
  }

  /** Returns the types of this compilation that inherit from one that is not the platform's. */
  List<TypeElement> subtypesOf(TypeElement type) {
    if (isPlatform(type)
        || type.getModifiers().contains(Modifier.FINAL)
        || Mirrors.isRecord(type)) {
      return List.of();
    }
    if (subtypes == null) {
      subtypes = new HashMap<>();
      for (String name : new TreeSet<>(inSource)) {
        TypeElement subtype = context.elements.getTypeElement(name);
        for (String ancestor :
            subtype == null ? Set.<String>of() : context.hierarchy.ancestorsOf(subtype)) {
          subtypes.computeIfAbsent(ancestor, unused -> new ArrayList<>()).add(subtype);
        }
      }
    }
    return subtypes.getOrDefault(Mirrors.nameOf(type), List.of());
  }

  private boolean hasRules(TypeElement type) {
    return (Mirrors.isRecord(type) || Mirrors.isClassOrInterface(type))
        && (context.satisfiers.own(type) != null
            || context.annotationsOf(type).findAny().isPresent());
  }

  private boolean hasConstraints(TypeElement type) {
    return !Mirrors.isSealedInterface(type)
        && hasRules(type)
        && (context
                .annotationsOf(type)
                .anyMatch(
                    found -> found.is(Check.class) || SatisfierAnnotations.isRule(found.name()))
            || context.jakartaAnnotationsOf(type).findAny().isPresent()
            || context.satisfiers.compiledMayHaveConstraints(type));
  }

  private boolean hasSecret(TypeElement type) {
    return (Mirrors.isRecord(type) || Mirrors.isClassOrInterface(type))
        && (Mirrors.lineageOf(type).stream()
                .flatMap(context::annotationsOf)
                .anyMatch(found -> found.is(Sensitive.class))
            || context.satisfiers.compiledHasSecret(type));
  }

  /** {@code barren} remembers the types from which an earlier search found nothing. */
  private @Nullable TypeElement search(
      TypeMirror root, Predicate<TypeElement> wanted, Set<TypeElement> barren) {
    Set<TypeElement> seen = new HashSet<>();
    Deque<TypeMirror> pending = new ArrayDeque<>(List.of(root));
    for (boolean isRoot = true; !pending.isEmpty(); isRoot = false) {
      for (TypeMirror named : namedIn(pending.remove())) {
        TypeElement type = named.getKind() == TypeKind.DECLARED ? Mirrors.elementOf(named) : null;
        if (type == null
            || isPlatform(type)
            || barren.contains(type)
            || !(isRoot || isWorthOpening(type))
            || !seen.add(type)) {
          continue;
        }
        if (wanted.test(type)) {
          return type;
        }
        pending.addAll(type.getPermittedSubclasses());
        subtypesOf(type).forEach(subtype -> pending.add(subtype.asType()));
        addState(type, type.getModifiers().contains(Modifier.ABSTRACT), pending);
      }
    }
    barren.addAll(seen);
    return null;
  }

  /**
   * Leaves out the inner workings of other people's libraries. They know nothing of the user's
   * records, and javac warns of each class that it loads whose annotations are not on the class
   * path.
   */
  private boolean isWorthOpening(TypeElement type) {
    return Mirrors.isRecord(type)
        || Mirrors.isSealedInterface(type)
        || ownDomains.contains(domainOf(Mirrors.nameOf(type)));
  }

  /**
   * Returns "com.example" for {@code com.example.shop.Order}, and nothing for a class without a
   * package.
   */
  private static String domainOf(String className) {
    return Stream.of(className.split("\\.", -1))
        .takeWhile(part -> !Character.isUpperCase(part.charAt(0)))
        .limit(2)
        .collect(Collectors.joining("."));
  }

  /**
   * Adds the types of the instance fields, inherited ones too. Those of an abstract type are known
   * by its getters.
   */
  private void addState(TypeElement type, boolean withGetters, Collection<TypeMirror> state) {
    if (isPlatform(type) || type.getKind() == ElementKind.ENUM) {
      return;
    }
    state.addAll(fieldTypesOf(type));
    if (withGetters) {
      Mirrors.propertiesOf(type).stream()
          .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
          .forEach(getter -> state.add(getter.getReturnType()));
    }
    for (TypeMirror parent :
        Mirrors.isRecord(type) ? List.<TypeMirror>of() : TypeHierarchy.parentsOf(type)) {
      if (parent.getKind() == TypeKind.DECLARED) {
        List<? extends TypeMirror> arguments = ((DeclaredType) parent).getTypeArguments();
        IntStream.range(0, arguments.size())
            .filter(i -> storesParameter(Mirrors.elementOf(parent), i))
            .forEach(i -> state.add(arguments.get(i)));
        addState(Mirrors.elementOf(parent), withGetters, state);
      }
    }
  }

  private boolean storesParameter(TypeElement type, int index, Set<String> seen) {
    String name = Mirrors.nameOf(type);
    if (Mirrors.isJdk(type) && KnownContainers.ancestorOf(type, context.hierarchy) != null) {
      return true;
    }
    // A Class can make instances and list enum constants, but it stands for a type and holds no
    // value.
    if (name.equals(Class.class.getName()) || !seen.add(name + " " + index)) {
      return false;
    }
    List<TypeMirror> sources = new ArrayList<>(fieldTypesOf(type));
    if (!Mirrors.isRecord(type)) {
      sources.addAll(TypeHierarchy.parentsOf(type));
      sources.addAll(resultsOf(type));
    }
    return sources.stream()
            .filter(source -> mayMention(source, type.getTypeParameters()))
            .anyMatch(source -> canHoldParameter(source, type, index, seen))
        || type.getPermittedSubclasses().stream()
            .anyMatch(member -> memberKeeps(Mirrors.elementOf(member), name, index, seen));
  }

  private boolean memberKeeps(TypeElement member, String sealed, int index, Set<String> seen) {
    List<TypeMirror> passed = context.hierarchy.argumentsOf((DeclaredType) member.asType(), sealed);
    return index < passed.size()
        && Mirrors.allOf(passed.get(index))
            .map(part -> TypeHierarchy.indexOfVariable(part, member))
            .anyMatch(own -> own >= 0 && storesParameter(member, own, seen));
  }

  /**
   * Leaves out the methods that compute their result: a function's, and those that take more than
   * an index or a key.
   */
  private List<TypeMirror> resultsOf(TypeElement type) {
    boolean isFunction = context.elements.isFunctionalInterface(type);
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(
            method ->
                !method.getModifiers().contains(Modifier.STATIC)
                    && method.getTypeParameters().isEmpty())
        .filter(
            method ->
                method.getParameters().stream()
                    .allMatch(parameter -> !isFunction && isKey(parameter.asType())))
        .map(ExecutableElement::getReturnType)
        .toList();
  }

  private static boolean isKey(TypeMirror type) {
    return type instanceof PrimitiveType || type.toString().endsWith(String.class.getName());
  }

  private boolean canHoldParameter(
      TypeMirror type, TypeElement holder, int index, Set<String> seen) {
    if (type.getKind() == TypeKind.TYPEVAR) {
      int own = TypeHierarchy.indexOfVariable(type, holder);
      return own == index
          || (own >= 0
              && seen.add(Mirrors.nameOf(holder) + " " + index + " by " + own)
              && Mirrors.boundsOf((TypeVariable) type).stream()
                  .anyMatch(bound -> canHoldParameter(bound, holder, index, seen)));
    } else if (type.getKind() != TypeKind.DECLARED) {
      return Mirrors.partsOf(type).stream()
          .anyMatch(part -> canHoldParameter(part, holder, index, seen));
    }
    List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
    // The search of each argument gets a copy of what was seen, so that none cuts another short.
    return IntStream.range(0, arguments.size())
        .anyMatch(
            i ->
                canHoldParameter(arguments.get(i), holder, index, new HashSet<>(seen))
                    && storesParameter(Mirrors.elementOf(type), i, seen));
  }

  /** Goes by the type's text, since asking a type for its kind makes javac load its class. */
  private static boolean mayMention(
      TypeMirror type, List<? extends TypeParameterElement> variables) {
    List<String> words = List.of(BETWEEN_NAMES.split(type.toString(), -1));
    return variables.stream()
        .anyMatch(variable -> words.contains(variable.getSimpleName().toString()));
  }

  private static List<TypeMirror> fieldTypesOf(TypeElement type) {
    List<TypeMirror> fields =
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
            .map(VariableElement::asType)
            .toList();
    return !fields.isEmpty()
        ? fields
        : type.getRecordComponents().stream().map(Element::asType).toList();
  }

  private static boolean isPlatform(TypeElement type) {
    return PLATFORM.stream().anyMatch(Mirrors.nameOf(type)::startsWith);
  }
}
