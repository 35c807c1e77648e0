package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.emit.source.StringLiterals;
import dev.satisfier.processor.model.AnnotationLiteral;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes the instance of an annotation that a {@code ConstraintValidator} is initialized with.
 *
 * <pre>
 * private static final class NameRules extends CustomConstraint implements Username {
 *   NameRules() {
 *     super(Username.class, "username", UsernameValidator.class, "max", 20);
 *   }
 *   public int max() { return 20; }
 * </pre>
 */
final class ValidatorEmitter {
  private static final ClassName BASE = ClassName.get("dev.satisfier.jakarta", "CustomConstraint");

  private ValidatorEmitter() {}

  /** Returns the constant that runs a rule's validator, and has it written the first time. */
  static CodeBlock constantFor(Rule.Validated rule, RuleMembers members) {
    return members.constant(
        "VALIDATOR",
        BASE,
        () -> {
          GeneratedFile file = members.file();
          String name =
              file.member(members.place().title + rule.annotation().type().simpleName() + "Rules");
          file.types.add(classOf(rule, name, file));
          return CodeBlock.of("new $T()", file.internal().nestedClass(name));
        });
  }

  private static TypeSpec classOf(Rule.Validated rule, String name, GeneratedFile file) {
    ClassName annotation = JavaTypes.of(rule.annotation().type());
    ClassName validator = JavaTypes.of(rule.validator());
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(BASE)
            .addSuperinterface(annotation);
    CodeBlock.Builder arguments =
        CodeBlock.builder().add("$T.class, $S,$W$T.class", annotation, rule.code(), validator);
    List<MethodSpec> methods = new ArrayList<>();
    for (AnnotationLiteral.Attribute attribute : rule.annotation().attributes()) {
      TypeName result = JavaTypes.of(attribute.type());
      CodeBlock value = valueOf(attribute.value(), result, file);
      arguments.add(",$W$S, $L", attribute.name(), value);
      methods.add(
          MethodSpec.methodBuilder(attribute.name())
              .addAnnotation(Override.class)
              .addModifiers(Modifier.PUBLIC)
              .returns(result)
              .addStatement("return $L", value)
              .build());
    }
    if (rule.canBeMade()) {
      if (rule.isRaw()) {
        file.suppress("rawtypes");
      }
      methods.add(
          GeneratedFile.hook("newValidator", ClassName.OBJECT)
              .addParameter(
                  JavaTypes.parameterized(Class.class, WildcardTypeName.subtypeOf(Object.class)),
                  "type")
              .addStatement("return new $T()", validator)
              .build());
    }
    return type.addMethod(
            MethodSpec.constructorBuilder().addStatement("super($L)", arguments.build()).build())
        .addMethods(methods)
        .build();
  }

  private static CodeBlock valueOf(Object value, TypeName type, GeneratedFile file) {
    if (value instanceof List<?> items) {
      TypeName array = file.erasure(type);
      if (!array.equals(type)) {
        file.suppress("rawtypes", "unchecked");
      }
      return CodeBlock.of(
          "new $T {$L}",
          array,
          items.stream()
              .map(item -> valueOf(item, ClassName.OBJECT, file))
              .collect(CodeBlock.joining(",$W")));
    } else if (value instanceof AnnotationLiteral.Constant constant) {
      return CodeBlock.of("$T.$N", JavaTypes.of(constant.type()), constant.name());
    }
    return value instanceof TypeRef named
        ? CodeBlock.of("$T.class", JavaTypes.of(named))
        : literal(value);
  }

  /** Spells a text or a box, with its own type. */
  static CodeBlock literal(Object value) {
    if (value instanceof String text) {
      return StringLiterals.of(text);
    } else if (value instanceof Character letter) {
      return CodeBlock.of("(char) $L", (int) letter);
    } else if (value instanceof Byte || value instanceof Short) {
      return CodeBlock.of("($L) $L", value instanceof Byte ? "byte" : "short", value);
    } else if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      String special =
          Double.isNaN(number) ? "NaN" : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
      return Double.isFinite(number)
          ? CodeBlock.of("$L$L", value, value instanceof Float ? "f" : "")
          : CodeBlock.of("$T.$L", value.getClass(), special);
    }
    return CodeBlock.of("$L$L", value, value instanceof Long ? "L" : "");
  }
}
