package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.support.Argument;
import dev.satisfier.support.Report;
import dev.satisfier.support.Scope;
import javax.lang.model.element.Modifier;

/** Writes the rules that a type hands to a generic record for one of its type arguments. */
final class ArgumentRulesEmitter {
  private final GeneratedFile file;
  private final CheckEmitters checks;

  ArgumentRulesEmitter(GeneratedFile file, CheckEmitters checks) {
    this.file = file;
    this.checks = checks;
  }

  static CodeBlock bare(boolean allowsNull) {
    return CodeBlock.of("$T.$L", Argument.class, allowsNull ? "ANY" : "REQUIRED");
  }

  /** Returns the expression of the rules, and writes a class for them if need be. */
  CodeBlock of(CheckedPlace argument) {
    TypeShape shape = argument.shape;
    boolean plain = shape.constraints().isEmpty() && shape.presence().requiredAnnotation() == null;
    if (plain && !shape.hasRules()) {
      return bare(shape.presence().optional());
    }
    if (plain
        && !shape.presence().optional()
        && shape.content() instanceof Content.Parameter parameter
        && !parameter.bound().hasRules()) {
      return CodeBlock.of("$N", file.arguments().get(parameter.index()));
    }
    String type = argument.member("", "Rules", name -> file.types.add(rulesClass(argument, name)));
    return argument.usesArguments
        ? CodeBlock.of("new $N($L)", type, String.join(", ", file.arguments()))
        : CodeBlock.of("$N.INSTANCE", type);
  }

  // private static final class ItemsArgumentRules extends Argument { holds(...); explain(...) }
  private TypeSpec rulesClass(CheckedPlace argument, String name) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Argument.class);
    if (argument.isGeneric) {
      type.addTypeVariables(file.typeVariables());
      file.suppress("rawtypes");
    }
    if (argument.usesArguments) {
      MethodSpec.Builder constructor =
          MethodSpec.constructorBuilder()
              .addStatement("super($L)", String.join(", ", file.arguments()));
      for (String captured : file.arguments()) {
        type.addField(Argument.class, captured, Modifier.PRIVATE, Modifier.FINAL);
        constructor
            .addParameter(Argument.class, captured)
            .addStatement("this.$N = $N", captured, captured);
      }
      type.addMethod(constructor.build());
    } else {
      type.addField(
          FieldSpec.builder(Argument.class, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
              .initializer("new $N()", name)
              .build());
    }
    if (checks.needsValid(argument)) {
      type.addMethod(
          override("withoutValid").returns(Argument.class).addStatement("return ANY").build());
    }
    CodeBlock value = file.cast(argument.type, CodeBlock.of("value"));
    return type.addMethod(
            override("holds")
                .returns(boolean.class)
                .addParameter(Object.class, "value")
                .addParameter(Scope.class, "scope")
                .addStatement("return $L", checks.tests.of(argument, value).code())
                .build())
        .addMethod(
            override("explain")
                .addParameter(Object.class, "value")
                .addParameter(Report.class, "report")
                .addCode(checks.explanations.of(argument, value, CodeBlock.of("report")))
                .build())
        .build();
  }

  private static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }
}
