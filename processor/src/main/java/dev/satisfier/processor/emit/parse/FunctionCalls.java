package dev.satisfier.processor.emit.parse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.UserFunction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Writes the hook through which the runtime calls users' converters and factories. It is a switch,
 * since a lambda would be linked at run time. The converters' instances stand in a class of their
 * own, so that a program which never parses loads none of them, nor Jackson.
 *
 * <pre>
 * case "Cents": return ConverterInstances.CENTS.apply((BigDecimal) input);
 * </pre>
 */
final class FunctionCalls {
  private static final String HOLDER = "ConverterInstances";
  private static final CodeBlock INPUT = CodeBlock.of("input");

  private final GeneratedFile file;
  private final Map<ClassRef, FieldSpec> instances = new LinkedHashMap<>();
  private final Map<CodeBlock, String> names = new LinkedHashMap<>();

  FunctionCalls(GeneratedFile file) {
    this.file = file;
  }

  /** Returns the code that hands a user's function to the runtime. */
  CodeBlock of(UserFunction function) {
    if (function.call() == UserFunction.Call.NONE) {
      return named("identity", INPUT);
    }
    ClassName owner = JavaTypes.of(function.owner());
    CodeBlock callee =
        switch (function.call()) {
          case CONSTRUCTOR -> CodeBlock.of("new $T", owner);
          case STATIC -> CodeBlock.of("$T.$N", owner, function.method());
          default -> CodeBlock.of("$N.$N.$N", HOLDER, instance(function), function.method());
        };
    return named(
        owner.simpleName(),
        CodeBlock.of(
            "$L($L)", callee, file.cast(JavaTypes.of(function.source().type().name()), INPUT)));
  }

  /** Returns the like for a field or a getter of an enum's constants, such as "code()". */
  CodeBlock ofMember(TypeName type, String member) {
    return named(member, CodeBlock.of("(($T) input).$L", type, member));
  }

  CodeBlock ofJsonNullable() {
    return named(
        "JsonNullable",
        CodeBlock.of("$T.of(input)", JavaTypes.of(Content.Omissible.JSON_NULLABLE)));
  }

  private CodeBlock named(String wanted, CodeBlock call) {
    names.putIfAbsent(call, names.containsValue(wanted) ? wanted + " " + names.size() : wanted);
    return CodeBlock.of("fields.function($S)", names.get(call));
  }

  private FieldSpec instance(UserFunction function) {
    if (function.isRaw()) {
      file.suppress("rawtypes", "unchecked");
    }
    ClassName type = JavaTypes.of(function.owner());
    return instances.computeIfAbsent(
        function.owner(),
        unused ->
            FieldSpec.builder(
                    type,
                    file.member(GeneratedNames.constant(type.simpleName())),
                    Modifier.STATIC,
                    Modifier.FINAL)
                .initializer("new $T()", type)
                .build());
  }

  /** Returns the hook if any function needs it, and adds the class of the instances to the file. */
  List<MethodSpec> finish() {
    if (!instances.isEmpty()) {
      file.types.add(
          TypeSpec.classBuilder(HOLDER)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .addFields(instances.values())
              .build());
    }
    if (names.isEmpty()) {
      return List.of();
    }
    MethodSpec.Builder hook =
        GeneratedFile.hook("call", ClassName.OBJECT)
            .addParameter(String.class, "function")
            .addParameter(Object.class, "input")
            .addException(Exception.class)
            .beginControlFlow("switch (function)");
    names.forEach((call, name) -> hook.addStatement("case $S: return $L", name, call));
    return List.of(
        hook.addStatement("default: return super.call(function, input)").endControlFlow().build());
  }
}
