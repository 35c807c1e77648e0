package dev.satisfier.processor.emit;

import static dev.satisfier.processor.emit.source.GeneratedFile.hook;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.satisfier.data.Omittable;
import dev.satisfier.processor.emit.check.CheckEmitters;
import dev.satisfier.processor.emit.parse.ParserEmitter;
import dev.satisfier.processor.emit.source.Condition;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.OpaqueParts;
import dev.satisfier.processor.model.ParseSupport;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.support.RecordType;
import dev.satisfier.support.Report;
import dev.satisfier.support.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the nested class that holds the checks, and that describes the type to the runtime and to
 * other satisfiers.
 */
final class InternalClassEmitter {
  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final TypeModel model;
  private final List<Property> components;

  InternalClassEmitter(GeneratedFile file, CheckEmitters checks) {
    this.file = file;
    this.checks = checks;
    this.model = file.model;
    this.components = model.components();
  }

  TypeSpec internalClass(ParseSupport parsing) {
    List<MethodSpec> methods = new ArrayList<>(List.of(checks.tests.holds()));
    methods.addAll(checks.tests.holdsOwn());
    methods.addAll(takeMethods());
    methods.addAll(checks.explanations.methods());
    methods.addAll(takeMethods());
    methods.addAll(ruleHooks());
    methods.addAll(descriptionHooks());
    methods.addAll(checks.inheritance.hooks());
    if (parsing.isPossible()) {
      methods.addAll(new ParserEmitter(file, checks, parsing.callsJacksonCode()).methods());
    }
    methods.addAll(checks.namedPlaces.methods());
    methods.addAll(takeMethods());
    CodeBlock.Builder names = CodeBlock.builder().add("$T.class", file.rawType());
    components.forEach(component -> names.add(",$W$S", component.name()));
    return TypeSpec.classBuilder(GeneratedNames.INTERNAL)
        .addJavadoc("What other satisfiers and the runtime call. Not for users.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .superclass(JavaTypes.parameterized(RecordType.class, file.withWildcards()))
        // It comes first, since a predicate's constructor may call back into this satisfier.
        .addField(
            FieldSpec.builder(
                    file.internal(),
                    GeneratedNames.TYPE,
                    Modifier.PUBLIC,
                    Modifier.STATIC,
                    Modifier.FINAL)
                .addJavadoc("The one instance.\n")
                .initializer("new $T()", file.internal())
                .build())
        .addFields(file.fields)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addStatement("super($L)", names.build())
                .build())
        .addMethods(methods)
        .addTypes(file.types)
        .build();
  }

  private List<MethodSpec> takeMethods() {
    List<MethodSpec> taken = List.copyOf(file.methods);
    file.methods.clear();
    return taken;
  }

  private List<MethodSpec> ruleHooks() {
    CodeBlock self = CodeBlock.of("$N", file.self());
    CodeBlock arguments =
        checks.withDefaultArguments(file.isGeneric() ? file.castRaw(file.rawType(), self) : self);
    return List.of(
        hook("testRules", TypeName.BOOLEAN)
            .addParameter(file.withWildcards(), file.self())
            .addParameter(Scope.class, "scope")
            .addStatement("return $N($L, scope)", GeneratedNames.HOLDS, arguments)
            .build(),
        hook("explainRules", TypeName.VOID)
            .addParameter(file.withWildcards(), file.self())
            .addParameter(Report.class, "report")
            .addStatement("$N($L, report)", GeneratedNames.EXPLAIN, arguments)
            .build());
  }

  private List<MethodSpec> descriptionHooks() {
    List<MethodSpec> methods = new ArrayList<>();
    if (!components.isEmpty()) {
      methods.add(component());
    }
    if (!components.isEmpty()
        && components.stream().allMatch(component -> component.shape().type().isScalar())) {
      methods.add(isSurelyEqual());
    }
    List<Condition> sensitive =
        IntStream.range(0, components.size())
            .filter(i -> components.get(i).sensitive())
            .mapToObj(i -> Condition.compare("i", "==", i))
            .toList();
    if (!sensitive.isEmpty()) {
      methods.add(
          hook("isSensitive", TypeName.BOOLEAN)
              .addParameter(int.class, "i")
              .addStatement("return $L", Condition.any(sensitive).code())
              .build());
    }
    if (model
        .shapes()
        .anyMatch(
            shape ->
                shape.content() instanceof Content.Omissible omissible
                    && omissible.isJsonNullable())) {
      methods.add(open());
    }
    OpaqueParts opaque = model.opaqueParts();
    addIfTrue("isClass", model.inheritance().isClass(), methods);
    addIfTrue("isRecursive", model.recursion() == TypeModel.Recursion.RECURSIVE, methods);
    addIfTrue("hasOwnEquals", model.hasOwnEquals(), methods);
    addIfTrue("hasEnclosedSecret", opaque.holdSecret(), methods);

    addIfAny(
        "enclosingClasses",
        Class.class,
        opaque.enclosingClasses().stream()
            .map(type -> CodeBlock.of("$T.class", JavaTypes.of(type)))
            .toList(),
        methods);
    addIfAny(
        "related",
        RecordType.class,
        Stream.concat(model.nested().map(Content.Nested::satisfier), opaque.satisfiers().stream())
            .distinct()
            .map(
                name ->
                    CodeBlock.of(
                        "$T.TYPE", JavaTypes.of(name).nestedClass(GeneratedNames.INTERNAL)))
            .toList(),
        methods);
    return methods;
  }

  /** Opens a {@code JsonNullable} for the runtime, which cannot name that class. */
  private static MethodSpec open() {
    TypeName any = WildcardTypeName.subtypeOf(Object.class);
    return hook("open", JavaTypes.parameterized(Omittable.class, any))
        .addParameter(Object.class, "value")
        .addStatement(
            "if (!(value instanceof $T nullable)) return null",
            JavaTypes.parameterized(JavaTypes.of(Content.Omissible.JSON_NULLABLE), List.of(any)))
        .addStatement(
            "return nullable.isPresent() ? $T.of(nullable.get()) : $T.omitted()",
            Omittable.class,
            Omittable.class)
        .build();
  }

  private static void addIfTrue(String name, boolean answer, List<MethodSpec> methods) {
    if (answer) {
      methods.add(hook(name, TypeName.BOOLEAN).addStatement("return true").build());
    }
  }

  // return List.<RecordType<?>>of(LineSatisfier.Internal.TYPE);
  private static void addIfAny(
      String name, Class<?> generic, List<CodeBlock> items, List<MethodSpec> methods) {
    if (!items.isEmpty()) {
      TypeName item = JavaTypes.parameterized(generic, WildcardTypeName.subtypeOf(Object.class));
      methods.add(
          hook(name, JavaTypes.parameterized(List.class, item))
              .addStatement("return $T.<$T>of($L)", List.class, item, CodeBlock.join(items, ",$W"))
              .build());
    }
  }

  // switch (i) { case 0: return order.id(); ... }
  private MethodSpec component() {
    MethodSpec.Builder method =
        hook("component", ClassName.OBJECT)
            .addParameter(file.withWildcards(), file.self())
            .addParameter(int.class, "i");
    if (components.size() == 1) {
      return method.addStatement("return $L", file.read(components.get(0))).build();
    }
    method.beginControlFlow("switch (i)");
    for (int i = 0; i < components.size(); i++) {
      method.addStatement(
          "$L: return $L",
          i == components.size() - 1 ? "default" : "case " + i,
          file.read(components.get(i)));
    }
    return method.endControlFlow().build();
  }

  // return Objects.equals(a.sku(), b.sku()) && a.quantity() == b.quantity();
  private MethodSpec isSurelyEqual() {
    List<Condition> conditions = new ArrayList<>();
    for (Property component : components) {
      CodeBlock a = GeneratedFile.read("a", component);
      CodeBlock b = GeneratedFile.read("b", component);
      conditions.add(
          component.shape().type().isPrimitive()
              ? Condition.compare(a, "==", b)
              : Condition.of("$T.equals($L, $L)", Objects.class, a, b));
    }
    return hook("isSurelyEqual", TypeName.BOOLEAN)
        .addParameter(file.withWildcards(), "a")
        .addParameter(file.withWildcards(), "b")
        .addStatement("return $L", Condition.all(conditions).lines())
        .build();
  }
}
