package dev.satisfier.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.Collections;
import java.util.List;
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

/** Spells types for a satisfier's package. A type that cannot be seen from there becomes Object. */
final class TypeNames {
  static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);

  private final String from;

  TypeNames(String from) {
    this.from = from;
  }

  TypeName of(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(of(((ArrayType) type).getComponentType()));
      case DECLARED -> declared((DeclaredType) type);
      case TYPEVAR -> TypeVariableName.get(variable(Mirrors.textOf(type)));
      case WILDCARD -> argument(type);
      default ->
          type.getKind().isPrimitive() ? TypeName.get(type).withoutAnnotations() : ClassName.OBJECT;
    };
  }

  /** Returns a type variable with its bounds. */
  TypeVariableName declare(TypeParameterElement parameter) {
    return TypeVariableName.get(
        variable(parameter.getSimpleName().toString()),
        parameter.getBounds().stream().map(this::of).toArray(TypeName[]::new));
  }

  /**
   * Renames a type variable that may hide a package or a class of generated code. JavaPoet spells
   * out the other classes that a variable hides, which it cannot do for those without a package.
   */
  private String variable(String name) {
    boolean hides =
        !Character.isUpperCase(name.codePointAt(0))
            || name.matches("Expect|Internal|.*(Satisfier|Rules|_)")
            || (from.isEmpty() && name.length() > 1);
    return hides ? name + "_" : name;
  }

  /** Returns whether all of the type can be spelt. */
  boolean isExact(TypeMirror type) {
    return Mirrors.allOf(type)
        .allMatch(
            part -> part.getKind() != TypeKind.DECLARED || isVisible(Mirrors.elementOf(part)));
  }

  boolean isVisible(Element element) {
    return Mirrors.isVisible(element, from);
  }

  /** Returns the class with a wildcard for each type argument. */
  static TypeName wild(TypeElement type) {
    return parameterized(
        ClassName.get(type), Collections.nCopies(type.getTypeParameters().size(), ANY));
  }

  static TypeName parameterized(ClassName type, List<TypeName> arguments) {
    return arguments.isEmpty()
        ? type
        : ParameterizedTypeName.get(type, arguments.toArray(new TypeName[0]));
  }

  private TypeName declared(DeclaredType type) {
    TypeElement element = Mirrors.elementOf(type);
    if (!isVisible(element)) {
      return ClassName.OBJECT;
    }
    List<TypeName> arguments = type.getTypeArguments().stream().map(this::argument).toList();
    boolean inner =
        type.getEnclosingType().getKind() == TypeKind.DECLARED
            && !element.getModifiers().contains(Modifier.STATIC);
    if (inner && of(type.getEnclosingType()) instanceof ParameterizedTypeName outer) {
      return outer.nestedClass(element.getSimpleName().toString(), arguments);
    }
    String first = Mirrors.topLevelOf(element).getSimpleName().toString();
    if (element.getKind() == ElementKind.ENUM
        && (first.equals("TYPE") || Character.isLowerCase(first.charAt(0)))) {
      // An enum is named in expressions, where a variable would hide it. This spells it in full.
      return ClassName.get("", Mirrors.nameOf(element));
    }
    return parameterized(ClassName.get(element), arguments);
  }

  private TypeName argument(TypeMirror type) {
    if (type.getKind() != TypeKind.WILDCARD) {
      return isExact(type) ? of(type) : WildcardTypeName.subtypeOf(of(type));
    }
    TypeMirror upper = ((WildcardType) type).getExtendsBound();
    TypeMirror lower = ((WildcardType) type).getSuperBound();
    if (lower != null && isExact(lower)) {
      return WildcardTypeName.supertypeOf(of(lower));
    }
    return upper == null ? ANY : WildcardTypeName.subtypeOf(of(upper));
  }
}
