package dev.satisfier.processor.read.elements;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.TypeRef;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Spells types for a satisfier's package. A type that cannot be seen from there becomes Object. It
 * notes the warnings that the spelt types would draw from a compiler.
 */
public final class TypeNames {
  private static final Pattern GENERATED_NAME =
      Pattern.compile("Expect|Internal|.*(Satisfier|Rules|_)");

  /** What generated code calls on a user's predicate, text or container. */
  private static final Set<String> CALLED =
      Set.of("test", "size", "isEmpty", "length", "charAt", "toString", "entrySet");

  private final String from;
  private final Elements elements;
  private final Set<String> lints = new TreeSet<>();
  private final Set<TypeElement> spelt = new HashSet<>();

  public TypeNames(String from, Elements elements) {
    this.from = from;
    this.elements = elements;
  }

  /** Returns a class's name, for code that does not spell it. */
  public static ClassRef nameOf(TypeElement type) {
    Deque<String> names = new ArrayDeque<>();
    for (Element next = type; next instanceof TypeElement; next = next.getEnclosingElement()) {
      names.push(next.getSimpleName().toString());
    }
    return new ClassRef(Mirrors.packageName(type), List.copyOf(names));
  }

  public ClassRef classOf(TypeElement type) {
    if (spelt.add(type)) {
      for (Element next = type; next instanceof TypeElement; next = next.getEnclosingElement()) {
        noteUse(next);
      }
      if (!Mirrors.topLevelOf(type).getModifiers().contains(Modifier.PUBLIC)) {
        lints.add("auxiliaryclass");
      }
      if (type.getKind() == ElementKind.ENUM) {
        type.getEnclosedElements().forEach(this::noteUse);
      } else if (!Mirrors.isJdk(type) && !Mirrors.isRecord(type)) {
        ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
            .filter(method -> CALLED.contains(method.getSimpleName().toString()))
            .forEach(this::noteUse);
      }
    }
    return nameOf(type);
  }

  /** Notes that generated code names a class or a member. */
  public void noteUse(Element element) {
    if (elements.isDeprecated(element)) {
      AnnotationMirror deprecated = Mirrors.find(element, Deprecated.class.getName());
      lints.add(
          Boolean.TRUE.equals(Mirrors.written(deprecated, "forRemoval"))
              ? "removal"
              : "deprecation");
    }
  }

  /** Returns the warnings that were noted, by their names in {@code @SuppressWarnings}. */
  public Set<String> lints() {
    return lints;
  }

  public TypeRef of(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> new TypeRef.Array(of(((ArrayType) type).getComponentType()));
      case DECLARED -> declared((DeclaredType) type);
      case TYPEVAR -> new TypeRef.Variable(variable(Mirrors.textOf(type)));
      case WILDCARD -> argument(type);
      default ->
          type.getKind().isPrimitive()
              ? new TypeRef.Primitive(Mirrors.textOf(type))
              : ClassRef.OBJECT;
    };
  }

  /** Returns the bounds of a type parameter, apart from {@code Object}. */
  public List<TypeRef> boundsOf(TypeParameterElement parameter) {
    return parameter.getBounds().stream()
        .map(this::of)
        .filter(bound -> !bound.equals(ClassRef.OBJECT))
        .toList();
  }

  /**
   * Renames a type variable that may hide a package or a class of generated code. The emitter
   * spells out the other classes that a variable hides, which it cannot do for those without a
   * package.
   */
  public String variable(String name) {
    boolean hides =
        !Character.isUpperCase(name.codePointAt(0))
            || GENERATED_NAME.matcher(name).matches()
            || (from.isEmpty() && name.length() > 1);
    return hides ? name + "_" : name;
  }

  /** Returns whether all of the type can be spelt. */
  public boolean isExact(TypeMirror type) {
    return Mirrors.allOf(type)
        .allMatch(
            part -> part.getKind() != TypeKind.DECLARED || isVisible(Mirrors.elementOf(part)));
  }

  public boolean isVisible(Element element) {
    return Mirrors.isVisible(element, from);
  }

  /** Returns the class with a wildcard for each type argument. */
  public TypeRef withWildcards(TypeElement type) {
    return classOf(type)
        .with(Collections.nCopies(type.getTypeParameters().size(), TypeRef.Wildcard.ANY));
  }

  private TypeRef declared(DeclaredType type) {
    TypeElement element = Mirrors.elementOf(type);
    if (!isVisible(element)) {
      return ClassRef.OBJECT;
    }
    ClassRef name = classOf(element);
    List<TypeRef> arguments = type.getTypeArguments().stream().map(this::argument).toList();
    if (arguments.size() < element.getTypeParameters().size()) {
      lints.addAll(List.of("rawtypes", "unchecked"));
    }
    boolean inner =
        type.getEnclosingType().getKind() == TypeKind.DECLARED
            && !element.getModifiers().contains(Modifier.STATIC);
    if (inner && of(type.getEnclosingType()) instanceof TypeRef.Generic outer) {
      return new TypeRef.Generic(name, arguments, outer);
    }
    String first = name.simpleNames().get(0);
    if (element.getKind() == ElementKind.ENUM
        && (first.equals("TYPE") || Character.isLowerCase(first.charAt(0)))) {
      // An enum is named in expressions, where a variable would hide it. This spells it in full.
      return ClassRef.of("", Mirrors.nameOf(element));
    }
    return name.with(arguments);
  }

  /** Spells a type argument, as a wildcard where it cannot be spelt exactly. */
  public TypeRef argument(TypeMirror type) {
    if (type.getKind() != TypeKind.WILDCARD) {
      return isExact(type) ? of(type) : new TypeRef.Wildcard(of(type), false);
    }
    TypeMirror upper = ((WildcardType) type).getExtendsBound();
    TypeMirror lower = ((WildcardType) type).getSuperBound();
    if (lower != null && isExact(lower)) {
      return new TypeRef.Wildcard(of(lower), true);
    }
    return upper == null ? TypeRef.Wildcard.ANY : new TypeRef.Wildcard(of(upper), false);
  }
}
