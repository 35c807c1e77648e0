package dev.satisfier.processor.emit.source;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.TypeRef;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the model's types into JavaPoet's. */
public final class JavaTypes {
  private static final Map<String, TypeName> PRIMITIVES =
      Stream.of(
              TypeName.BOOLEAN,
              TypeName.BYTE,
              TypeName.SHORT,
              TypeName.INT,
              TypeName.LONG,
              TypeName.CHAR,
              TypeName.FLOAT,
              TypeName.DOUBLE)
          .collect(Collectors.toUnmodifiableMap(TypeName::toString, type -> type));

  private JavaTypes() {}

  public static ClassName of(ClassRef type) {
    List<String> names = type.simpleNames();
    return ClassName.get(
        type.packageName(), names.get(0), names.subList(1, names.size()).toArray(String[]::new));
  }

  public static TypeName of(TypeRef type) {
    if (type instanceof ClassRef name) {
      return of(name);
    } else if (type instanceof TypeRef.Primitive primitive) {
      return Objects.requireNonNull(PRIMITIVES.get(primitive.keyword()));
    } else if (type instanceof TypeRef.Array array) {
      return ArrayTypeName.of(of(array.element()));
    } else if (type instanceof TypeRef.Wildcard wildcard) {
      return wildcard.isSuper()
          ? WildcardTypeName.supertypeOf(of(wildcard.bound()))
          : WildcardTypeName.subtypeOf(of(wildcard.bound()));
    } else if (type instanceof TypeRef.Generic generic) {
      List<TypeName> arguments = generic.arguments().stream().map(JavaTypes::of).toList();
      return generic.outer() == null
          ? parameterized(of(generic.raw()), arguments)
          : ((ParameterizedTypeName) of(generic.outer()))
              .nestedClass(generic.raw().simpleName(), arguments);
    }
    return TypeVariableName.get(((TypeRef.Variable) type).name());
  }

  public static TypeName parameterized(ClassName type, List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? type
        : ParameterizedTypeName.get(type, arguments.toArray(new TypeName[0]));
  }

  public static TypeName parameterized(Class<?> type, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(type), arguments);
  }

  /** Returns a type such as {@code Predicate<? super String>}. */
  public static TypeName consumer(Class<?> generic, TypeName consumed) {
    return parameterized(generic, WildcardTypeName.supertypeOf(consumed.box()));
  }

  /**
   * Returns the type arguments of a call, or nothing if there are none. They are always written
   * out: with wildcards and self-bounded variables, a compiler's inference fails on legal types.
   */
  public static CodeBlock typeArguments(List<? extends TypeName> types) {
    return types.isEmpty()
        ? CodeBlock.of("")
        : types.stream()
            .map(type -> CodeBlock.of("$T", type))
            .collect(CodeBlock.joining(", ", "<", ">"));
  }

  /** Returns whether a cast to the type is checked in full at run time. */
  static boolean isReifiable(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return isReifiable(array.componentType());
    }
    return type instanceof ParameterizedTypeName generic
        ? generic.enclosingType() == null
            && generic.typeArguments().stream()
                .allMatch(WildcardTypeName.subtypeOf(Object.class)::equals)
        : !(type instanceof TypeVariableName);
  }
}
