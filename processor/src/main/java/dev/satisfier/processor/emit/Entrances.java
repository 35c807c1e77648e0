package dev.satisfier.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import dev.satisfier.support.Scope;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the satisfier's static methods, which are what users call. */
final class Entrances {
  private final Unit unit;
  private final Checks checks;
  private final ClassName internal;
  private final String self;
  private final CodeBlock typeArguments;

  Entrances(Unit unit, Checks checks) {
    this.unit = unit;
    this.checks = checks;
    this.internal = unit.internal();
    this.self = unit.self();
    this.typeArguments = Unit.typeArguments(unit.typeVariables());
  }

  List<MethodSpec> methods(boolean parses) {
    List<MethodSpec> methods = new ArrayList<>(List.of(test(), exec(), require()));
    if (unit.target.variants() == null) {
      methods.add(requireComponents());
    }
    methods.addAll(List.of(spec(), specWithOptions(), expect(), like()));
    // A generic record is parsed where its type arguments are known.
    if (parses && unit.arguments().isEmpty()) {
      methods.addAll(List.of(parse(), parseWithOptions()));
    }
    return methods;
  }

  private MethodSpec test() {
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$N", self)));
    arguments.addAll(checks.defaultArguments());
    return entrance("test", TypeName.BOOLEAN)
        .addJavadoc(
            "Returns whether {@code $N} satisfies every rule declared on {@link $T}.\n",
            self,
            unit.target.type())
        .addParameter(unit.nullable(unit.type()), self)
        .addStatement(
            "return $N != null && $T.$Lholds($L, $T.DEFAULT)",
            self,
            internal,
            typeArguments,
            CodeBlock.join(arguments, ", "),
            Scope.class)
        .build();
  }

  private MethodSpec exec() {
    return entrance("exec", ClassName.get(Result.class))
        .addJavadoc("Returns every declared rule that {@code $N} breaks.\n", self)
        .addParameter(unit.nullable(unit.type()), self)
        .addStatement(
            "return $L($N) ? $T.TYPE.success() : $T.TYPE.failure($N)",
            own("test"),
            self,
            internal,
            internal,
            self)
        .build();
  }

  private MethodSpec require() {
    return entrance("require", unit.type())
        .addJavadoc(
            "Returns {@code $N}, or throws {@link $T} if it breaks a rule.\n",
            self,
            UnsatisfiedException.class)
        .addParameter(unit.nullable(unit.type()), self)
        .addStatement("if ($L($N)) return $N", own("test"), self, self)
        .addStatement(
            "throw new $T($T.TYPE.failure($N))", UnsatisfiedException.class, internal, self)
        .build();
  }

  private MethodSpec requireComponents() {
    MethodSpec.Builder method =
        entrance("requireComponents", TypeName.VOID)
            .addJavadoc(
                "Throws {@link $T} if a component breaks a rule. For a compact\nconstructor; it cannot run {@code @Check} methods, which need the record.\n",
                UnsatisfiedException.class);
    checks.components.forEach(node -> method.addParameter(node.shape.type().name(), node.variable));
    CodeBlock values =
        checks.components.stream().map(Node::value).collect(CodeBlock.joining(",$W"));
    return method
        .addStatement("$T.$LrequireComponents($L)", internal, typeArguments, values)
        .build();
  }

  private MethodSpec spec() {
    return entrance(
            "spec", ParameterizedTypeName.get(ClassName.get(Expectation.class), unit.type()))
        .addJavadoc("Returns the declared rules as an expectation.\n")
        .addStatement("return $L($T.defaults())", own("spec"), SpecOptions.class)
        .build();
  }

  private MethodSpec specWithOptions() {
    return entrance(
            "spec", ParameterizedTypeName.get(ClassName.get(Expectation.class), unit.type()))
        .addJavadoc(
            "Returns the declared rules as an expectation, with a clock or groups of your choice.\n")
        .addParameter(SpecOptions.class, "options")
        .addStatement(
            "return $T.TYPE.$Lspec(options)",
            internal,
            Unit.typeArguments(unit.arguments().isEmpty() ? List.of() : List.of(unit.type())))
        .build();
  }

  private MethodSpec expect() {
    return entrance("expect", unit.expect())
        .addJavadoc(
            "Returns an expectation that any {@link $T} satisfies until you say more.\n",
            unit.target.type())
        .addStatement("return new $T($T.TYPE.expect())", unit.expect(), internal)
        .build();
  }

  private MethodSpec like() {
    return entrance("like", unit.expect())
        .addJavadoc("Returns an expectation that every component deeply equals the example's.\n")
        .addParameter(unit.type(), "example")
        .addStatement("return new $T($T.TYPE.like(example))", unit.expect(), internal)
        .build();
  }

  private MethodSpec parse() {
    return parser().addStatement("return parse(tree, $T.defaults())", ParseOptions.class).build();
  }

  private MethodSpec parseWithOptions() {
    return parser()
        .addParameter(ParseOptions.class, "options")
        .addStatement("return $T.TYPE.parse(tree, options)", internal)
        .build();
  }

  private MethodSpec.Builder parser() {
    return entrance("parse", ParameterizedTypeName.get(ClassName.get(Parsed.class), unit.type()))
        .addJavadoc(
            "Reads a tree of maps and lists as {@link $T}, or finds every fault in it.\n",
            unit.target.type())
        .addParameter(unit.nullable(ClassName.OBJECT), "tree");
  }

  private CodeBlock own(String method) {
    return unit.own(unit.target.satisfier(), method);
  }

  private MethodSpec.Builder entrance(String name, TypeName returns) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(unit.typeVariables())
        .returns(returns);
  }
}
