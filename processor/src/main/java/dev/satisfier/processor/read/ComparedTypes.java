package dev.satisfier.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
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
import javax.lang.model.util.Types;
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

  private final Types types;
  private final Hierarchy hierarchy;
  private final Map<TypeElement, List<TypeElement>> definers = new HashMap<>();

  ComparedTypes(Types types, Hierarchy hierarchy) {
    this.types = types;
    this.hierarchy = hierarchy;
  }

  List<TypeName> of(TypeMirror type, Owner owner) {
    List<TypeName> classes = new ArrayList<>();
    add(type, owner, MAX_DEPTH, classes);
    return List.copyOf(classes);
  }

  private void add(@Nullable TypeMirror written, Owner owner, int depth, List<TypeName> classes) {
    TypeMirror type = written == null || depth == 0 ? null : owner.valueTypes().effective(written);
    if (type == null) {
      classes.add(ClassName.OBJECT);
    } else if (type.getKind().isPrimitive()) {
      classes.add(ClassName.get(types.boxedClass(types.getPrimitiveType(type.getKind()))));
    } else if (type.getKind() == TypeKind.WILDCARD) {
      add(((WildcardType) type).getExtendsBound(), owner, depth, classes);
    } else if (type.getKind() == TypeKind.ARRAY) {
      TypeMirror element = ((ArrayType) type).getComponentType();
      if (element.getKind() == TypeKind.BYTE) {
        classes.add(ArrayTypeName.of(TypeName.BYTE));
      } else {
        classes.add(ClassName.get(List.class));
        add(element, owner, depth - 1, classes);
      }
    } else if (type.getKind() == TypeKind.DECLARED) {
      addDeclared((DeclaredType) type, owner, depth, classes);
    } else {
      classes.add(ClassName.OBJECT);
    }
  }

  private void addDeclared(DeclaredType type, Owner owner, int depth, List<TypeName> classes) {
    TypeElement element = Mirrors.elementOf(type);
    Class<?> container =
        Mirrors.nameOf(element).equals(Iterable.class.getName())
            ? Iterable.class
            : Stream.of(Map.class, Set.class, List.class, Collection.class, Optional.class)
                .filter(known -> hierarchy.isA(element, known))
                .findFirst()
                .orElse(null);
    if (container == null) {
      classes.add(widestEqual(element, owner));
      return;
    }
    classes.add(ClassName.get(container == Iterable.class ? Collection.class : container));
    List<TypeMirror> parts = hierarchy.argumentsOf(type, container.getName());
    for (int i = 0; i < (container == Map.class ? 2 : 1); i++) {
      add(i < parts.size() ? parts.get(i) : null, owner, depth - 1, classes);
    }
  }

  /**
   * Where a supertype defines equality, as {@code Date} and {@code Multimap} do, any of its
   * subtypes can be equal.
   */
  private ClassName widestEqual(TypeElement type, Owner owner) {
    List<TypeElement> widest =
        Mirrors.isJdk(type) && type.getModifiers().contains(Modifier.FINAL)
            ? List.of()
            : definersOf(type);
    TypeElement chosen = widest.isEmpty() ? type : widest.get(0);
    // A supertype in another package may be in a module that the user's own does not read.
    boolean canName =
        owner.names().isVisible(chosen)
            && (Mirrors.isJdk(chosen)
                || Satisfiers.packageName(chosen).equals(Satisfiers.packageName(type)));
    return widest.size() <= 1 && canName ? ClassName.get(chosen) : ClassName.OBJECT;
  }

  /** Returns the topmost types that declare {@code equals}, among a type and its supertypes. */
  private List<TypeElement> definersOf(TypeElement type) {
    List<TypeElement> found = definers.get(type);
    if (found == null) {
      definers.put(type, List.of());
      found =
          Hierarchy.parentsOf(type).stream()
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
