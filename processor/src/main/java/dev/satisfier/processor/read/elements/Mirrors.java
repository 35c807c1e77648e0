package dev.satisfier.processor.read.elements;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Questions about elements and mirrors that need no context. */
public final class Mirrors {
  private Mirrors() {}

  public static TypeElement elementOf(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  public static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }

  public static String nameOf(AnnotationMirror annotation) {
    return nameOf(elementOf(annotation.getAnnotationType()));
  }

  public static @Nullable AnnotationMirror find(Element element, String annotation) {
    return element.getAnnotationMirrors().stream()
        .filter(mirror -> nameOf(mirror).equals(annotation))
        .findFirst()
        .orElse(null);
  }

  /** Returns the value that was written for an attribute, or null if it was left to its default. */
  public static @Nullable Object written(@Nullable AnnotationMirror annotation, String attribute) {
    if (annotation != null) {
      for (var entry : annotation.getElementValues().entrySet()) {
        if (entry.getKey().getSimpleName().contentEquals(attribute)) {
          return entry.getValue().getValue();
        }
      }
    }
    return null;
  }

  /** Returns the items that were written for an array attribute. */
  public static List<Object> items(@Nullable AnnotationMirror annotation, String attribute) {
    Object value = written(annotation, attribute);
    if (value instanceof List<?> items) {
      return items.stream().map(item -> ((AnnotationValue) item).getValue()).toList();
    }
    return value == null ? List.of() : List.of(value);
  }

  public static boolean isRecord(Element element) {
    return element.getKind() == ElementKind.RECORD;
  }

  /** Returns whether it is a class or an interface, and no record, enum or annotation. */
  public static boolean isClassOrInterface(Element element) {
    return element.getKind() == ElementKind.CLASS || element.getKind() == ElementKind.INTERFACE;
  }

  /** Returns whether every value of a type is one of the subtypes that it permits. */
  public static boolean isClosed(TypeElement type) {
    return isSealedInterface(type)
        || (!type.getPermittedSubclasses().isEmpty()
            && type.getModifiers().contains(Modifier.ABSTRACT)
            && type.getKind() == ElementKind.CLASS);
  }

  public static boolean isSealedInterface(Element element) {
    return element.getKind() == ElementKind.INTERFACE
        && !((TypeElement) element).getPermittedSubclasses().isEmpty();
  }

  /**
   * Returns the types that a sealed interface permits, looking through those that are sealed too.
   */
  public static Stream<TypeElement> membersOf(TypeElement type) {
    return isClosed(type)
        ? type.getPermittedSubclasses().stream().map(Mirrors::elementOf).flatMap(Mirrors::membersOf)
        : Stream.of(type);
  }

  public static boolean isJdk(TypeElement type) {
    return nameOf(type).startsWith("java.");
  }

  /** Returns whether the type and all that enclose it are public. */
  public static boolean isPublic(TypeElement type) {
    return type.getModifiers().contains(Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }

  public static TypeElement topLevelOf(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? topLevelOf(outer) : type;
  }

  public static PackageElement packageOf(Element element) {
    return element instanceof PackageElement found
        ? found
        : packageOf(Objects.requireNonNull(element.getEnclosingElement()));
  }

  /** Returns whether a top-level class of the package {@code from} can name the element. */
  public static boolean isVisible(Element element, String from) {
    Set<Modifier> modifiers = element.getModifiers();
    boolean visible =
        modifiers.contains(Modifier.PUBLIC)
            || (!modifiers.contains(Modifier.PRIVATE)
                && packageOf(element).getQualifiedName().contentEquals(from));
    return visible
        && (!(element.getEnclosingElement() instanceof TypeElement outer)
            || isVisible(outer, from));
  }

  /** Returns the types directly inside a type: its arguments, elements or wildcard bound. */
  public static List<? extends TypeMirror> partsOf(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> List.of(((ArrayType) type).getComponentType());
      case DECLARED -> {
        List<TypeMirror> parts = new ArrayList<>(((DeclaredType) type).getTypeArguments());
        TypeMirror outer = ((DeclaredType) type).getEnclosingType();
        // Eclipse's compiler gives a nested record an enclosing type too, as if it were inner.
        if (outer.getKind() == TypeKind.DECLARED && !isRecord(elementOf(type))) {
          parts.add(outer);
        }
        yield parts;
      }
      case WILDCARD ->
          Stream.of(((WildcardType) type).getExtendsBound(), ((WildcardType) type).getSuperBound())
              .filter(Objects::nonNull)
              .toList();
      case INTERSECTION -> ((IntersectionType) type).getBounds();
      default -> List.of();
    };
  }

  /**
   * Returns the bounds of a type variable, of which there is at least one. Eclipse's compiler gives
   * {@code T extends Object & Comparable<T>} itself as its upper bound, so they are taken from its
   * declaration.
   */
  public static List<? extends TypeMirror> boundsOf(TypeVariable variable) {
    return variable.asElement() instanceof TypeParameterElement parameter
            && !parameter.getBounds().isEmpty()
        ? parameter.getBounds()
        : List.of(variable.getUpperBound());
  }

  /** Returns a type and all inside it, without following type variables to their bounds. */
  public static Stream<TypeMirror> allOf(TypeMirror type) {
    return Stream.concat(Stream.of(type), partsOf(type).stream().flatMap(Mirrors::allOf));
  }

  /** Spells a type for people: simple names, and no annotations. */
  public static String textOf(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> textOf(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED, ERROR -> {
        List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
        yield elementOf(type).getSimpleName()
            + (arguments.isEmpty()
                ? ""
                : arguments.stream()
                    .map(Mirrors::textOf)
                    .collect(Collectors.joining(", ", "<", ">")));
      }
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) type;
        TypeMirror upper = wildcard.getExtendsBound();
        TypeMirror lower = wildcard.getSuperBound();
        yield upper != null
            ? "? extends " + textOf(upper)
            : lower != null ? "? super " + textOf(lower) : "?";
      }
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  public static String packageName(Element element) {
    return packageOf(element).getQualifiedName().toString();
  }

  /** Returns the innermost element type of an array, or the type itself. */
  public static TypeMirror leafOf(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY ? leafOf(((ArrayType) type).getComponentType()) : type;
  }

  /** Returns a record and then each interface that it inherits from, apart from the JDK's. */
  public static List<TypeElement> selfAndInterfaces(TypeElement record) {
    List<TypeElement> hosts = new ArrayList<>(List.of(record));
    for (int i = 0; i < hosts.size(); i++) {
      for (TypeMirror parent : hosts.get(i).getInterfaces()) {
        if (parent.getKind() == TypeKind.DECLARED
            && !isJdk(elementOf(parent))
            && !hosts.contains(elementOf(parent))) {
          hosts.add(elementOf(parent));
        }
      }
    }
    return hosts;
  }

  /**
   * Returns a type's supertypes, apart from the JDK's, with each before its subtypes, and then the
   * type.
   */
  public static List<TypeElement> lineageOf(TypeElement type) {
    Set<TypeElement> lineage = new LinkedHashSet<>();
    addLineage(type, lineage, new HashSet<>());
    return List.copyOf(lineage);
  }

  private static void addLineage(
      TypeElement type, Set<TypeElement> lineage, Set<TypeElement> seen) {
    if (seen.add(type)) {
      Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
          .filter(parent -> parent.getKind() == TypeKind.DECLARED && !isJdk(elementOf(parent)))
          .forEach(parent -> addLineage(elementOf(parent), lineage, seen));
      lineage.add(type);
    }
  }

  /** Returns the instance fields, without those that tools add. */
  public static List<VariableElement> fieldsOf(TypeElement host) {
    return ElementFilter.fieldsIn(host.getEnclosedElements()).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .filter(field -> field.getSimpleName().charAt(0) != '$')
        .toList();
  }

  /** Returns the type that declares a field or a method. */
  public static TypeElement hostOf(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** Returns the type of a field, or of a method's result. */
  public static TypeMirror valueTypeOf(Element member) {
    return member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
  }

  /** Returns the JavaBeans name of a getter's property, or null for another method. */
  public static @Nullable String beanNameOf(ExecutableElement getter) {
    String method = getter.getSimpleName().toString();
    TypeKind result = getter.getReturnType().getKind();
    for (String prefix :
        result == TypeKind.BOOLEAN ? List.of("get", "is", "has") : List.of("get")) {
      if (method.startsWith(prefix) && !method.equals(prefix) && result != TypeKind.VOID) {
        String name = method.substring(prefix.length());
        return name.length() > 1 && Character.isUpperCase(name.charAt(1))
            ? name
            : Character.toLowerCase(name.charAt(0)) + name.substring(1);
      }
    }
    return null;
  }

  /** Returns the instance methods without parameters. */
  public static List<ExecutableElement> propertiesOf(TypeElement host) {
    return ElementFilter.methodsIn(host.getEnclosedElements()).stream()
        .filter(method -> method.getParameters().isEmpty())
        .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
        .toList();
  }
}
