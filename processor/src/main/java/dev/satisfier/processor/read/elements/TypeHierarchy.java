package dev.satisfier.processor.read.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Finds out what a type extends. */
public final class TypeHierarchy {
  private final Types types;
  private final Map<TypeElement, Set<String>> ancestors = new HashMap<>();

  public TypeHierarchy(Types types) {
    this.types = types;
  }

  /** Returns whether a class is, or inherits from, the class with this name. */
  public boolean isA(TypeElement type, Class<?> ancestor) {
    return ancestorsOf(type).contains(ancestor.getName());
  }

  public Set<String> ancestorsOf(TypeElement type) {
    Set<String> names = ancestors.get(type);
    if (names == null) {
      names = new HashSet<>(Set.of(Mirrors.nameOf(type)));
      ancestors.put(type, names);
      for (TypeMirror parent : parentsOf(type)) {
        if (parent.getKind() == TypeKind.DECLARED) {
          names.addAll(ancestorsOf(Mirrors.elementOf(parent)));
        }
      }
    }
    return names;
  }

  public static List<TypeMirror> parentsOf(TypeElement type) {
    List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
    if (type.getSuperclass().getKind() != TypeKind.NONE) {
      parents.add(type.getSuperclass());
    }
    return parents;
  }

  /**
   * Returns the type arguments that a type gives to an ancestor: none if it is raw. Those that it
   * passes straight on are returned as they were written, annotations and all.
   */
  public List<TypeMirror> argumentsOf(DeclaredType type, String ancestor) {
    TypeElement element = Mirrors.elementOf(type);
    List<? extends TypeMirror> written = type.getTypeArguments();
    if (Mirrors.nameOf(element).equals(ancestor)) {
      return List.copyOf(written);
    }
    List<TypeMirror> arguments = new ArrayList<>(substituted(type, ancestor));
    List<? extends TypeMirror> declared = substituted((DeclaredType) element.asType(), ancestor);
    for (int i = 0; i < arguments.size() && !written.isEmpty(); i++) {
      int passed = indexOfVariable(declared.get(i), element);
      if (passed >= 0) {
        arguments.set(i, written.get(passed));
      }
    }
    return arguments;
  }

  /** Returns which of the owner's type parameters the type is, or -1. */
  public static int indexOfVariable(TypeMirror type, TypeElement owner) {
    if (type.getKind() != TypeKind.TYPEVAR) {
      return -1;
    }
    // By name: a compiler may hand out a new element for a variable that is annotated.
    String name = Mirrors.textOf(type);
    return owner.getTypeParameters().stream()
        .map(parameter -> parameter.getSimpleName().toString())
        .toList()
        .indexOf(name);
  }

  private List<? extends TypeMirror> substituted(DeclaredType type, String ancestor) {
    if (Mirrors.nameOf(Mirrors.elementOf(type)).equals(ancestor)) {
      return type.getTypeArguments();
    }
    for (TypeMirror parent : types.directSupertypes(type)) {
      if (parent.getKind() == TypeKind.DECLARED
          && ancestorsOf(Mirrors.elementOf(parent)).contains(ancestor)) {
        return substituted((DeclaredType) parent, ancestor);
      }
    }
    return List.of();
  }
}
