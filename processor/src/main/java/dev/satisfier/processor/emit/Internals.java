package dev.satisfier.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.OpaqueParts;
import dev.satisfier.processor.model.Target;
import dev.satisfier.support.Argument;
import dev.satisfier.support.RecordType;
import dev.satisfier.support.Report;
import dev.satisfier.support.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the nested class that holds the checks, for the runtime and for other satisfiers. */
final class Internals {
  private final Unit unit;
  private final Checks checks;
  private final Target target;

  Internals(Unit unit, Checks checks) {
    this.unit = unit;
    this.checks = checks;
    this.target = unit.target;
  }

  TypeSpec internalClass(boolean parses) {
    List<MethodSpec> methods = new ArrayList<>(List.of(checks.tests.holds()));
    methods.addAll(takeMethods());
    methods.add(checks.explanations.explain());
    methods.addAll(takeMethods());
    if (target.variants() == null) {
      methods.add(requireComponents());
    }
    if (checks.sound && !(target.invariants().isEmpty() && target.getters().isEmpty())) {
      methods.add(checks.explanations.invariants());
    }
    methods.addAll(overrides());
    if (parses) {
      methods.addAll(new Parsers(unit, checks).methods());
    }
    methods.addAll(takeMethods());
    CodeBlock.Builder names = CodeBlock.builder().add("$T.class", target.type());
    target.components().forEach(component -> names.add(",$W$S", component.name()));
    return TypeSpec.classBuilder(Unit.INTERNAL)
        .addJavadoc("What other satisfiers and the runtime call. Not for users.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .superclass(ParameterizedTypeName.get(ClassName.get(RecordType.class), unit.wild()))
        // It comes first, since a predicate's constructor may call back into this satisfier.
        .addField(
            FieldSpec.builder(
                    unit.internal(), "TYPE", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("The one instance.\n")
                .initializer("new $T()", unit.internal())
                .build())
        .addFields(unit.fields)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addStatement("super($L)", names.build())
                .build())
        .addMethods(methods)
        .addTypes(unit.types)
        .build();
  }

  private List<MethodSpec> takeMethods() {
    List<MethodSpec> taken = List.copyOf(unit.methods);
    unit.methods.clear();
    return taken;
  }

  // if (testId(id) && ...) return; explainId(id, report.at("id")); ...; throw report.toException();
  private MethodSpec requireComponents() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("requireComponents")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addTypeVariables(unit.typeVariables());
    checks.components.forEach(node -> method.addParameter(node.shape.type().name(), node.variable));
    if (!checks.sound) {
      return method.addStatement(Tests.refusal(target)).build();
    }
    IntFunction<CodeBlock> value = index -> checks.components.get(index).value();
    List<CodeBlock> conditions = checks.tests.components(value);
    if (conditions.isEmpty()) {
      return method.build();
    }
    if (checks.components.stream().anyMatch(Node::usesScope)) {
      method.addStatement(
          "$T scope = $T.DEFAULT$L",
          Scope.class,
          Scope.class,
          target.recursion() == Target.Recursion.NONE ? "" : ".tracking(TYPE)");
    }
    for (int i = 0; i < unit.arguments().size(); i++) {
      method.addStatement(
          "$T $N = $L", Argument.class, unit.arguments().get(i), checks.defaultArguments().get(i));
    }
    method
        .addStatement("if ($L) return", Tests.all(conditions, "\n&& "))
        .addStatement("$T report = TYPE.report()", Report.class);
    if (target.recursion() == Target.Recursion.NONE) {
      method.addCode(checks.explanations.components(value));
    } else {
      method
          .beginControlFlow("try")
          .addCode(checks.explanations.components(value))
          .nextControlFlow("catch ($T overflow)", StackOverflowError.class)
          .addStatement("report.overflowed()")
          .endControlFlow();
    }
    return method.addStatement("throw report.toException()").build();
  }

  private List<MethodSpec> overrides() {
    List<MethodSpec> methods = new ArrayList<>();
    CodeBlock self = CodeBlock.of("$N", unit.self());
    CodeBlock arguments =
        Stream.concat(
                Stream.of(unit.arguments().isEmpty() ? self : Checks.cast(target.type(), self)),
                checks.defaultArguments().stream())
            .collect(CodeBlock.joining(", "));
    methods.add(
        hook("testRules", TypeName.BOOLEAN)
            .addParameter(unit.wild(), unit.self())
            .addParameter(Scope.class, "scope")
            .addStatement("return holds($L, scope)", arguments)
            .build());
    methods.add(
        hook("explainRules", TypeName.VOID)
            .addParameter(unit.wild(), unit.self())
            .addParameter(Report.class, "report")
            .addStatement("explain($L, report)", arguments)
            .build());
    List<Component> components = target.components();
    if (!components.isEmpty()) {
      methods.add(component());
      if (components.stream().allMatch(component -> component.shape().type().isScalar())) {
        methods.add(isSurelyEqual());
      }
    }
    List<CodeBlock> sensitive =
        IntStream.range(0, components.size())
            .filter(i -> components.get(i).sensitive())
            .mapToObj(i -> CodeBlock.of("i == $L", i))
            .toList();
    if (!sensitive.isEmpty()) {
      methods.add(
          hook("isSensitive", TypeName.BOOLEAN)
              .addParameter(int.class, "i")
              .addStatement("return $L", CodeBlock.join(sensitive, "$W|| "))
              .build());
    }
    if (target.recursion() == Target.Recursion.RECURSIVE) {
      methods.add(affirming("isRecursive"));
    }
    if (target.hasOwnEquals()) {
      methods.add(affirming("hasOwnEquals"));
    }
    OpaqueParts opaque = target.opaqueParts();
    if (opaque.holdSecret()) {
      methods.add(affirming("hasEnclosedSecret"));
    }
    if (!opaque.enclosingClasses().isEmpty()) {
      methods.add(
          listing(
              "enclosingClasses",
              Class.class,
              opaque.enclosingClasses().stream()
                  .map(type -> CodeBlock.of("$T.class", type))
                  .toList()));
    }
    List<CodeBlock> related =
        Stream.concat(target.nested().map(Inside.Nested::satisfier), opaque.satisfiers().stream())
            .distinct()
            .map(name -> CodeBlock.of("$T.TYPE", name.nestedClass(Unit.INTERNAL)))
            .toList();
    if (!related.isEmpty()) {
      methods.add(listing("related", RecordType.class, related));
    }
    return methods;
  }

  private static MethodSpec affirming(String name) {
    return hook(name, TypeName.BOOLEAN).addStatement("return true").build();
  }

  // return List.<RecordType<?>>of(LineSatisfier.Internal.TYPE);
  private static MethodSpec listing(String name, Class<?> generic, List<CodeBlock> items) {
    TypeName item =
        ParameterizedTypeName.get(ClassName.get(generic), WildcardTypeName.subtypeOf(Object.class));
    return hook(name, ParameterizedTypeName.get(ClassName.get(List.class), item))
        .addStatement("return $T.<$T>of($L)", List.class, item, CodeBlock.join(items, ",$W"))
        .build();
  }

  // switch (i) { case 0: return order.id(); ... }
  private MethodSpec component() {
    MethodSpec.Builder method =
        hook("component", ClassName.OBJECT)
            .addParameter(unit.wild(), unit.self())
            .addParameter(int.class, "i")
            .beginControlFlow("switch (i)");
    List<Component> components = target.components();
    for (int i = 0; i < components.size(); i++) {
      method.addStatement(
          "$L: return $N.$N()",
          i == components.size() - 1 ? "default" : "case " + i,
          unit.self(),
          components.get(i).name());
    }
    return method.endControlFlow().build();
  }

  // return Objects.equals(a.sku(), b.sku()) && a.quantity() == b.quantity();
  private MethodSpec isSurelyEqual() {
    List<CodeBlock> conditions = new ArrayList<>();
    for (Component component : target.components()) {
      conditions.add(
          component.shape().type().isPrimitive()
              ? CodeBlock.of("a.$1N() == b.$1N()", component.name())
              : CodeBlock.of("$1T.equals(a.$2N(), b.$2N())", Objects.class, component.name()));
    }
    return hook("isSurelyEqual", TypeName.BOOLEAN)
        .addParameter(unit.wild(), "a")
        .addParameter(unit.wild(), "b")
        .addStatement("return $L", Tests.all(conditions, "\n&& "))
        .build();
  }

  static MethodSpec.Builder hook(String name, TypeName returns) {
    return Checks.override(name, Modifier.PROTECTED).returns(returns);
  }
}
