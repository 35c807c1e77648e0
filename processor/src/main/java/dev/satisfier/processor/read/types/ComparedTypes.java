package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.TypeRef;
import dev.satisfier.processor.read.compiler.EqualsMethods;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Tells a builder which values can equal a component, as a list of classes in the order of the
 * source. {@code Map<String, int[]>} gives {@code Map, String, List, Integer}, since an array is
 * compared as a list.
 */
final class ComparedTypes {
  // A container of its own kind has no end.
  private static final int MAX_DEPTH = 5;
  private static final Set<String> ROOTS =
      Set.of("java.lang.Object", "java.lang.Record", "java.lang.Enum");

  private final TypeHierarchy hierarchy;
  private final Map<TypeElement, List<TypeElement>> definers = new HashMap<>();

  ComparedTypes(TypeHierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  List<TypeRef> of(TypeMirror type, TypeBeingRead owner) {
    List<TypeRef> classes = new ArrayList<>();
    add(type, owner, MAX_DEPTH, classes);
    return List.copyOf(classes);
  }

  private void add(
      @Nullable TypeMirror written, TypeBeingRead owner, int depth, List<TypeRef> classes) {
    TypeMirror type = written == null || depth == 0 ? null : owner.valueTypes().effective(written);
    if (type == null) {
      classes.add(ClassRef.OBJECT);
    } else if (type.getKind().isPrimitive()) {
      classes.add(new TypeRef.Primitive(Mirrors.textOf(type)).boxed());
    } else if (type.getKind() == TypeKind.WILDCARD) {
      add(((WildcardType) type).getExtendsBound(), owner, depth, classes);
    } else if (type.getKind() == TypeKind.ARRAY) {
      TypeMirror element = ((ArrayType) type).getComponentType();
      if (element.getKind() == TypeKind.BYTE) {
        classes.add(new TypeRef.Array(new TypeRef.Primitive("byte")));
      } else {
        classes.add(ClassRef.of(List.class));
        add(element, owner, depth - 1, classes);
      }
    } else if (type.getKind() == TypeKind.DECLARED) {
      addDeclared((DeclaredType) type, owner, depth, classes);
    } else {
      classes.add(ClassRef.OBJECT);
    }
  }

  private void addDeclared(
      DeclaredType type, TypeBeingRead owner, int depth, List<TypeRef> classes) {
    TypeElement element = Mirrors.elementOf(type);
    KnownContainers.Ancestor ancestor = KnownContainers.ancestorOf(element, hierarchy);
    if (KnownContainers.isOmissible(element)) {
      classes.add(owner.names().classOf(element));
      return;
    } else if (ancestor == null || ancestor.method() != null) {
      // Some libraries' maps equal the JDK's, which no common supertype shows.
      classes.add(ancestor == null ? widestEqual(element, owner) : ClassRef.OBJECT);
      return;
    }
    Class<?> container =
        Stream.of(Map.class, Set.class, List.class, Optional.class)
            .filter(known -> hierarchy.isA(element, known))
            .findFirst()
            .orElse(Iterable.class);
    classes.add(ClassRef.of(container == Iterable.class ? Collection.class : container));
    List<TypeMirror> parts = hierarchy.argumentsOf(type, container.getName());
    for (int i = 0; i < (container == Map.class ? 2 : 1); i++) {
      add(i < parts.size() ? parts.get(i) : null, owner, depth - 1, classes);
    }
  }

  /**
   * Where a supertype defines equality, as {@code Date} and {@code Multimap} do, any of its
   * subtypes can be equal.
   */
  private ClassRef widestEqual(TypeElement type, TypeBeingRead owner) {
    List<TypeElement> widest =
        Mirrors.isJdk(type) && type.getModifiers().contains(Modifier.FINAL)
            ? List.of()
            : definersOf(type);
    TypeElement chosen = widest.isEmpty() ? type : widest.get(0);
    // A supertype in another package may be in a module that the user's own does not read.
    boolean canName =
        owner.names().isVisible(chosen)
            && (Mirrors.isJdk(chosen)
                || Mirrors.packageName(chosen).equals(Mirrors.packageName(type)));
    return widest.size() <= 1 && canName ? owner.names().classOf(chosen) : ClassRef.OBJECT;
  }

  /** Returns the topmost types that declare {@code equals}, among a type and its supertypes. */
  private List<TypeElement> definersOf(TypeElement type) {
    List<TypeElement> found = definers.get(type);
    if (found == null) {
      definers.put(type, List.of());
      found =
          TypeHierarchy.parentsOf(type).stream()
              .filter(parent -> parent.getKind() == TypeKind.DECLARED)
              .map(Mirrors::elementOf)
              .filter(parent -> !ROOTS.contains(Mirrors.nameOf(parent)))
              .flatMap(parent -> definersOf(parent).stream())
              .distinct()
              .toList();
      found = found.isEmpty() && EqualsMethods.of(type) != null ? List.of(type) : found;
      definers.put(type, found);
    }
    return found;
  }
}
