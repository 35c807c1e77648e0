package dev.satisfier.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Getter;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Presence;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.model.Variant;
import dev.satisfier.support.Argument;
import dev.satisfier.support.Report;
import dev.satisfier.support.Scope;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The two walks over a target's places, and the rules that they hand to generic records. */
final class Checks {
  final Tests tests;
  final Explanations explanations;
  final List<Node> components = new ArrayList<>();
  final List<Node> getters = new ArrayList<>();
  final boolean sound;

  private final Unit unit;

  Checks(Unit unit, boolean sound) {
    this.unit = unit;
    this.sound = sound;
    this.tests = new Tests(unit, this);
    this.explanations = new Explanations(unit, this);
    for (Component component : unit.target.components()) {
      components.add(
          new Node(
              unit,
              component.shape(),
              Unit.upper(component.name()),
              unit.variable(component.name())));
    }
    for (Getter getter : unit.target.getters()) {
      getters.add(
          new Node(
              unit,
              getter.shape(),
              Unit.upper(getter.property()),
              unit.variable(getter.property())));
    }
  }

  /** Returns the node that stands for a sealed target as a whole. */
  Node whole(Inside.Variants variants) {
    ValueType type = new ValueType(unit.type(), "", ValueType.Category.OTHER, "", List.of(), false);
    return new Node(
        unit,
        new Shape(type, "", new Presence(false, null), List.of(), variants),
        unit.target.type().simpleName(),
        unit.self());
  }

  // AddressSatisfier.Internal.holds(shipTo, scope)
  CodeBlock callNested(
      Node node, Inside.Nested nested, String method, CodeBlock value, String last) {
    // A wildcard cannot be written as a type argument, so such a value is passed raw.
    List<TypeName> known =
        node.shape.type().name() instanceof ParameterizedTypeName generic
                && generic.rawType().equals(nested.type())
                && generic.typeArguments().stream().noneMatch(WildcardTypeName.class::isInstance)
            ? generic.typeArguments()
            : List.of();
    boolean isRaw = known.size() < nested.arguments().size();
    List<CodeBlock> arguments =
        new ArrayList<>(List.of(isRaw ? cast(nested.type(), value) : value));
    nested
        .arguments()
        .forEach(argument -> arguments.add(rulesOf(node.child(argument, "argument"))));
    arguments.add(CodeBlock.of("$N", last));
    return CodeBlock.of(
        "$L.$L$N($L)",
        unit.statics(nested.satisfier().nestedClass(Unit.INTERNAL)),
        Unit.typeArguments(known),
        method,
        CodeBlock.join(arguments, ", "));
  }

  /** Returns the rules for the type arguments when nobody has said more about them. */
  List<CodeBlock> defaultArguments() {
    return unit.target.parameters().stream()
        .map(parameter -> bare(parameter.allowsNull()))
        .toList();
  }

  // value instanceof Circle circle
  CodeBlock isVariant(Node node, Variant variant) {
    // javac refuses the test where type arguments prove that it is false.
    boolean generic =
        node.shape.type().name() instanceof ParameterizedTypeName
            || node.shape.type().name() instanceof TypeVariableName;
    return generic
        ? CodeBlock.of(
            "($T) $N instanceof $T $N",
            Object.class,
            node.variable,
            variant.wild(),
            variantVariable(variant))
        : CodeBlock.of(
            "$N instanceof $T $N", node.variable, variant.wild(), variantVariable(variant));
  }

  String variantVariable(Variant variant) {
    return unit.pattern("the" + Unit.upper(variant.type().simpleName()));
  }

  private CodeBlock rulesOf(Node argument) {
    Shape shape = argument.shape;
    boolean plain = shape.constraints().isEmpty() && shape.presence().insisted() == null;
    if (plain && !shape.hasRules()) {
      return bare(shape.presence().optional());
    }
    if (plain
        && !shape.presence().optional()
        && shape.inside() instanceof Inside.Parameter parameter
        && !parameter.bound().hasRules()) {
      return CodeBlock.of("$N", unit.arguments().get(parameter.index()));
    }
    String type =
        argument.member("", "Rules", name -> unit.types.add(argumentClass(argument, name)));
    if (argument.usesArguments()) {
      return CodeBlock.of("new $N($L)", type, String.join(", ", unit.arguments()));
    }
    return CodeBlock.of("$N.INSTANCE", type);
  }

  /** Returns whether a type argument's rules count only where {@code @Valid} leads to them. */
  boolean needsValid(Node argument) {
    return unit.target.needsValid() && !argument.usesArguments();
  }

  private static CodeBlock bare(boolean allowsNull) {
    return CodeBlock.of("$T.$L", Argument.class, allowsNull ? "ANY" : "REQUIRED");
  }

  // private static final class ItemsArgumentRules extends Argument { holds(...); explain(...) }
  private TypeSpec argumentClass(Node argument, String name) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .superclass(Argument.class);
    TypeName valueType = argument.shape.type().name();
    if (argument.isGeneric()) {
      type.addTypeVariables(unit.typeVariables());
    }
    if (argument.usesArguments()) {
      MethodSpec.Builder constructor =
          MethodSpec.constructorBuilder()
              .addStatement("super($L)", String.join(", ", unit.arguments()));
      for (String captured : unit.arguments()) {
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
    if (needsValid(argument)) {
      type.addMethod(
          override("withoutValid", Modifier.PUBLIC)
              .returns(Argument.class)
              .addStatement("return ANY")
              .build());
    }
    CodeBlock value = cast(valueType, CodeBlock.of("value"));
    return type.addMethod(
            override("holds", Modifier.PUBLIC)
                .returns(boolean.class)
                .addParameter(Object.class, "value")
                .addParameter(Scope.class, "scope")
                .addStatement("return $L", tests.of(argument, value))
                .build())
        .addMethod(
            override("explain", Modifier.PUBLIC)
                .addParameter(Object.class, "value")
                .addParameter(Report.class, "report")
                .addCode(explanations.of(argument, value, CodeBlock.of("report")))
                .build())
        .build();
  }

  static MethodSpec.Builder override(String name, Modifier visibility) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(visibility);
  }

  static CodeBlock cast(TypeName type, CodeBlock object) {
    return type.equals(ClassName.OBJECT) ? object : CodeBlock.of("($T) $L", type, object);
  }
}
