package dev.satisfier.processor.read.types;

import dev.satisfier.internal.value.TimeType;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.NamedClass;
import dev.satisfier.processor.model.TypeRef;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import dev.satisfier.processor.read.elements.TypeNames;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Describes types, and the classes that annotations name, as rules see them. */
final class ValueTypes {
  static final String NO_PLAIN_CONSTRUCTOR = "it has no constructor without parameters";

  private final RoundContext context;
  private final TypeNames names;
  private final IdentityHashMap<ValueType, TypeMirror> mirrors = new IdentityHashMap<>();

  ValueTypes(RoundContext context, TypeNames names) {
    this.context = context;
    this.names = names;
  }

  ValueType of(TypeMirror type) {
    ValueType described = describe(type);
    mirrors.put(described, type);
    return described;
  }

  /** Returns the type that {@link #of} has made a description from. */
  TypeMirror mirrorOf(ValueType described) {
    return Objects.requireNonNull(mirrors.get(described));
  }

  private ValueType describe(TypeMirror type) {
    TypeMirror effective = effective(type);
    TypeRef name = names.of(type);
    String text = Mirrors.textOf(type);
    if (effective.getKind() != TypeKind.DECLARED) {
      boolean isNumber =
          effective.getKind() != TypeKind.BOOLEAN && effective.getKind() != TypeKind.CHAR;
      ValueType.Category category =
          effective.getKind() == TypeKind.ARRAY
              ? ValueType.Category.ARRAY
              : isNumber ? ValueType.Category.NUMBER : ValueType.Category.OTHER;
      return new ValueType(name, text, category, text, List.of(), context.graph.recurses(type));
    }
    TypeElement element = Mirrors.elementOf(effective);
    if (!names.isVisible(element)) {
      return new ValueType(
          name,
          text + " that its satisfier cannot see",
          ValueType.Category.OTHER,
          Mirrors.nameOf(element),
          List.of(),
          false);
    }
    List<String> constants =
        element.getKind() != ElementKind.ENUM
            ? List.of()
            : element.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(member -> member.getSimpleName().toString())
                .toList();
    return new ValueType(
        name,
        text,
        categoryOf(element),
        Mirrors.nameOf(element),
        constants,
        context.graph.recurses(effective));
  }

  /** Returns what a type variable is known to be: of its bounds, the first that rules can use. */
  TypeMirror effective(TypeMirror type) {
    if (type.getKind() != TypeKind.TYPEVAR) {
      return type;
    }
    List<? extends TypeMirror> bounds = Mirrors.boundsOf((TypeVariable) type);
    if (bounds.size() == 1) {
      return effective(bounds.get(0));
    }
    for (TypeMirror bound : bounds) {
      TypeElement element = Mirrors.elementOf(bound);
      if (categoryOf(element) != ValueType.Category.OTHER
          || Mirrors.isRecord(element)
          || Mirrors.isSealedInterface(element)
          || context.satisfiers.own(element) != null
          || KnownContainers.ancestorOf(element, context.hierarchy) != null) {
        return bound;
      }
    }
    return bounds.get(0);
  }

  /** Returns the bounds of a type variable that {@link #effective} leaves out. */
  List<TypeMirror> otherBounds(TypeVariable variable) {
    List<? extends TypeMirror> bounds = Mirrors.boundsOf(variable);
    if (bounds.size() == 1) {
      return List.of();
    }
    Element chosen = Mirrors.elementOf(effective(variable));
    return bounds.stream()
        .<TypeMirror>map(bound -> bound)
        .filter(bound -> !Mirrors.elementOf(bound).equals(chosen))
        .toList();
  }

  /** Returns the bound whose rules hold for a type variable: another variable, or a class. */
  TypeMirror checkedBound(TypeVariable variable) {
    TypeMirror upper = Mirrors.boundsOf(variable).get(0);
    return upper.getKind() == TypeKind.TYPEVAR ? upper : effective(variable);
  }

  /** Describes a class that is named by an annotation on a value of the type {@code subject}. */
  NamedClass namedClass(TypeMirror named, TypeMirror subject) {
    if (named.getKind() != TypeKind.DECLARED) {
      return new NamedClass(
          ClassRef.OBJECT,
          false,
          Mirrors.textOf(named),
          null,
          false,
          null,
          false,
          "it is not a class",
          false);
    }
    TypeElement element = Mirrors.elementOf(named);
    String tests = null;
    boolean takesValue = false;
    String hiddenType = null;
    if (context.hierarchy.isA(element, Predicate.class)) {
      Types types = context.types;
      List<TypeMirror> tested =
          context.hierarchy.argumentsOf((DeclaredType) element.asType(), Predicate.class.getName());
      TypeMirror value =
          subject.getKind().isPrimitive()
              ? types.boxedClass(types.getPrimitiveType(subject.getKind())).asType()
              : subject;
      boolean generic = !element.getTypeParameters().isEmpty();
      if (tested.isEmpty()) {
        names.lints().add("unchecked");
      }
      tests = tested.isEmpty() ? "Object" : Mirrors.textOf(tested.get(0));
      hiddenType = tested.isEmpty() || generic || names.isExact(tested.get(0)) ? null : tests;
      takesValue =
          tested.isEmpty()
              || types.isAssignable(value, generic ? types.erasure(tested.get(0)) : tested.get(0));
    }
    return new NamedClass(
        names.classOf(element),
        !element.getTypeParameters().isEmpty(),
        element.getSimpleName().toString(),
        tests,
        takesValue,
        hiddenType,
        !names.isExact(subject),
        obstacle(element),
        needsServices(element));
  }

  /**
   * Returns whether a class could be made if its constructor were given services, which are no
   * values of the JDK.
   */
  boolean needsServices(TypeElement type) {
    return NO_PLAIN_CONSTRUCTOR.equals(obstacle(type))
        && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .anyMatch(
                constructor ->
                    constructor.getParameters().stream()
                        .map(parameter -> of(parameter.asType()))
                        .noneMatch(ValueType::isScalar));
  }

  /** Returns why generated code cannot make a class with {@code new}, or null if it can. */
  @Nullable String obstacle(TypeElement type) {
    if (!names.isVisible(type)) {
      return "it cannot be seen from the record's package";
    } else if (type.getKind() == ElementKind.ENUM) {
      return "it is an enum";
    } else if (type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT)) {
      return "it is abstract";
    } else if (type.getNestingKind().isNested()
        && !type.getModifiers().contains(Modifier.STATIC)
        && !Mirrors.isRecord(type)) {
      return "it is an inner class";
    }
    for (ExecutableElement constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      if (constructor.getParameters().isEmpty()) {
        names.noteUse(constructor);
        if (!names.isVisible(constructor)) {
          return "that constructor cannot be seen from the record's package";
        }
        return context.throwsChecked(constructor)
            ? "that constructor throws a checked exception"
            : null;
      }
    }
    return NO_PLAIN_CONSTRUCTOR;
  }

  private ValueType.Category categoryOf(TypeElement type) {
    String name = Mirrors.nameOf(type);
    TypeHierarchy hierarchy = context.hierarchy;
    if (type.getKind() == ElementKind.ENUM) {
      return ValueType.Category.ENUM;
    } else if (hierarchy.isA(type, CharSequence.class)) {
      return ValueType.Category.TEXT;
    } else if (hierarchy.isA(type, Number.class)) {
      return ValueType.Category.NUMBER;
    } else if (hierarchy.isA(type, Collection.class)) {
      return ValueType.Category.COLLECTION;
    } else if (hierarchy.isA(type, Map.class)) {
      return ValueType.Category.MAP;
    } else if (name.startsWith("java.util.Optional")) {
      return ValueType.Category.OPTIONAL;
    }
    return name.startsWith("java.time.") && TimeType.named(name) != null
        ? ValueType.Category.TIME
        : ValueType.Category.OTHER;
  }
}
