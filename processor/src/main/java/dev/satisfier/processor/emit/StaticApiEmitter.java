package dev.satisfier.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.processor.emit.check.CheckEmitters;
import dev.satisfier.processor.emit.check.CheckedPlace;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.model.ParseSupport;
import dev.satisfier.support.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the satisfier's static methods, which are what users call. */
final class StaticApiEmitter {
  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final ClassName internal;
  private final String self;

  StaticApiEmitter(GeneratedFile file, CheckEmitters checks) {
    this.file = file;
    this.checks = checks;
    this.internal = file.internal();
    this.self = file.self();
  }

  List<MethodSpec> methods(ParseSupport parsing) {
    List<MethodSpec> methods = new ArrayList<>(List.of(test(), exec(), require()));
    if (file.model.members() == null
        && !file.model.inheritance().isClass()
        && !file.model.regrouping().changesGroups()) {
      methods.add(requireComponents());
    }
    methods.addAll(List.of(spec(), specWithOptions(), expect(), like()));
    // A generic record is parsed where its type arguments are known.
    if (parsing.isPossible() && !file.isGeneric()) {
      Stream.of(parse(), parseWithOptions(), parser(), parserWithOptions())
          .forEach(method -> methods.add(deprecatedFor(parsing.unhonoured(), method).build()));
    }
    return methods;
  }

  private MethodSpec test() {
    return checking("test", TypeName.BOOLEAN)
        .addJavadoc("Returns whether {@code $N} satisfies every declared rule.\n", self)
        .addStatement(
            "return $N != null && $T.$L$N($L, $T.DEFAULT)",
            self,
            internal,
            JavaTypes.typeArguments(file.typeVariables()),
            GeneratedNames.HOLDS,
            checks.withDefaultArguments(CodeBlock.of("$N", self)),
            Scope.class)
        .build();
  }

  private MethodSpec exec() {
    return checking("exec", ClassName.get(Result.class))
        .addJavadoc("Returns every declared rule that {@code $N} breaks.\n", self)
        .addStatement(
            "return $L($N) ? $T.TYPE.success()$W: $T.TYPE.failure($N)",
            own("test"),
            self,
            internal,
            internal,
            self)
        .build();
  }

  private MethodSpec require() {
    return checking("require", file.type())
        .addJavadoc(
            "Returns {@code $N}, or throws {@link $T} if it breaks a rule.\n",
            self,
            UnsatisfiedException.class)
        .addStatement("if ($L($N)) return $N", own("test"), self, self)
        .addStatement(
            "throw new $T($T.TYPE.failure($N))", UnsatisfiedException.class, internal, self)
        .build();
  }

  private MethodSpec requireComponents() {
    MethodSpec.Builder method =
        method("requireComponents", TypeName.VOID)
            .addJavadoc(
                "For a compact constructor: like {@code require}, but it runs no {@code @Check}.\n");
    for (CheckedPlace place : checks.components) {
      boolean takesNull =
          !place.shape.refusesNull()
              && !place.type.isPrimitive()
              && place.shape.presence().optional();
      method.addParameter(takesNull ? file.nullable(place.type) : place.type, place.variable);
    }
    return method.addCode(checks.tests.requireComponents()).build();
  }

  private MethodSpec spec() {
    return method("spec", JavaTypes.parameterized(Expectation.class, file.type()))
        .addJavadoc("Returns the declared rules as an expectation.\n")
        .addStatement("return $L($T.defaults())", own("spec"), SpecOptions.class)
        .build();
  }

  private MethodSpec specWithOptions() {
    return method("spec", JavaTypes.parameterized(Expectation.class, file.type()))
        .addJavadoc(
            "Returns the declared rules as an expectation, with a clock or groups of your choice.\n")
        .addParameter(SpecOptions.class, "options")
        .addStatement(
            "return $T.TYPE.$Lspec(options)",
            internal,
            JavaTypes.typeArguments(file.isGeneric() ? List.of(file.type()) : List.of()))
        .build();
  }

  private MethodSpec expect() {
    return method("expect", file.expect())
        .addJavadoc("Returns an expectation that anything but null satisfies until you say more.\n")
        .addStatement("return new $T($T.TYPE.expect())", file.expect(), internal)
        .build();
  }

  private MethodSpec like() {
    return method("like", file.expect())
        .addJavadoc("Returns an expectation that every component deeply equals the example's.\n")
        .addParameter(file.type(), "example")
        .addStatement("return new $T($T.TYPE.like(example))", file.expect(), internal)
        .build();
  }

  private static MethodSpec.Builder deprecatedFor(
      @Nullable String unhonoured, MethodSpec.Builder method) {
    return unhonoured == null
        ? method
        : method
            .addAnnotation(Deprecated.class)
            .addJavadoc("\n@deprecated It cannot honour {@code $L}.\n", unhonoured)
            .addJavadoc(
                "    Read that value with {@code @ParseWith}, or let Jackson read the input and call {@code exec}.\n");
  }

  private MethodSpec.Builder parse() {
    return parsing().addStatement("return parse(tree, $T.defaults())", ParseOptions.class);
  }

  private MethodSpec.Builder parseWithOptions() {
    return parsing()
        .addParameter(ParseOptions.class, "options")
        .addStatement("return $T.TYPE.parse(tree, options)", internal);
  }

  private MethodSpec.Builder parser() {
    return givingParser().addStatement("return parser($T.defaults())", ParseOptions.class);
  }

  private MethodSpec.Builder parserWithOptions() {
    return givingParser()
        .addParameter(ParseOptions.class, "options")
        .addStatement("return $T.TYPE.parser(options)", internal);
  }

  private MethodSpec.Builder givingParser() {
    return method("parser", JavaTypes.parameterized(SpecParser.class, file.type()))
        .addJavadoc("Returns {@code parse} as an object, which can read a list too.\n");
  }

  private MethodSpec.Builder parsing() {
    return method("parse", JavaTypes.parameterized(Parsed.class, file.type()))
        .addJavadoc("Reads a tree of maps and lists, or finds every fault in it.\n")
        .addParameter(file.nullable(ClassName.OBJECT), "tree");
  }

  private MethodSpec.Builder checking(String name, TypeName returns) {
    return method(name, returns).addParameter(file.nullable(file.type()), self);
  }

  private CodeBlock own(String method) {
    return file.own(file.satisfier(), method);
  }

  private MethodSpec.Builder method(String name, TypeName returns) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(file.typeVariables())
        .returns(returns);
  }
}
