package dev.satisfier.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.satisfier.Expectation;
import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Target;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.model.Variant;
import dev.satisfier.support.Partial;
import dev.satisfier.support.Parts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/** Writes {@code Expect}, the typed builder of partial expectations. */
final class Builders {
  private static final Set<String> INHERITED =
      Set.of(
          "test",
          "exec",
          "require",
          "describe",
          "explain",
          "and",
          "or",
          "negate",
          "withMessage",
          "equals",
          "hashCode",
          "toString",
          "getClass",
          "clone",
          "finalize",
          "notify",
          "notifyAll",
          "wait");

  // Any argument of one of these types is a predicate too, so a second overload would only mislead.
  private static final Set<String> PREDICATES =
      Set.of(Predicate.class.getName(), Expectation.class.getName());

  private final Unit unit;
  private final List<MethodSpec> methods = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  Builders(Unit unit) {
    this.unit = unit;
  }

  TypeSpec expectClass() {
    Target target = unit.target;
    Inside.Variants variants = target.variants();
    target.components().forEach(component -> taken.add(component.name()));
    for (int i = 0; i < target.components().size(); i++) {
      addComponent(i, target.components().get(i));
    }
    if (variants != null) {
      variants.variants().forEach(this::addVariant);
    }
    return TypeSpec.classBuilder(Unit.EXPECT)
        .addJavadoc(
            "What matters about one {@link $T}. Each method returns a new expectation, and replaces\nwhat was said of $L before.\n",
            target.type(),
            variants == null ? "that component" : "the value")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addTypeVariables(unit.typeVariables())
        .superclass(ParameterizedTypeName.get(ClassName.get(Partial.class), unit.type()))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(Parts.class, "parts")
                .addStatement("super(parts)")
                .build())
        .addMethods(methods)
        .build();
  }

  private void addComponent(int index, Component component) {
    String name =
        INHERITED.contains(component.name()) ? unique(component.name() + "_") : component.name();
    Shape shape = component.shape();
    ValueType type = shape.type();
    CodeBlock subject = CodeBlock.of("Expects {@code $N} to", component.name());
    boolean wide = type.name() instanceof TypeVariableName || type.name().equals(ClassName.OBJECT);
    if (!PREDICATES.contains(type.className())
        && !unit.erasure(type.name()).equals(ClassName.get(Predicate.class))) {
      for (TypeName valueType : valueTypes(type)) {
        add(
            name,
            CodeBlock.of("$L equal {@code value}.", subject),
            valueType,
            "value",
            CodeBlock.of("$L($L, value)", wide ? "equalOrSatisfyingAt" : "equalAt", index));
      }
    }
    if (shape.inside() instanceof Inside.Nested nested) {
      add(
          name,
          CodeBlock.of("$L satisfy an expectation.", subject),
          Unit.consumer(Expectation.class, type.name()),
          "expectation",
          satisfying(index, component, 0));
      addNested(
          name,
          subject,
          nested,
          type.name(),
          built -> CodeBlock.of("satisfyingAt($L, $L)", index, built));
      return;
    }
    int dimensions = listDimensions(type.name());
    add(
        name,
        CodeBlock.of(
            "$L satisfy a lambda or an expectation$L.",
            subject,
            dimensions == 0 ? "" : ", as a list"),
        Unit.consumer(Predicate.class, asList(type.name())),
        "expectation",
        satisfying(index, component, dimensions));
    if (type.isText()) {
      add(
          name,
          CodeBlock.of("$L contain a match of {@code pattern}.", subject),
          ClassName.get(Pattern.class),
          "pattern",
          CodeBlock.of("findingAt($L, pattern)", index));
    }
  }

  // typedAt(2, expectation, List.class, Line.class)
  private static CodeBlock satisfying(int index, Component component, int dimensions) {
    CodeBlock.Builder call =
        CodeBlock.builder()
            .add("typedAt($L, expectation$L", index, dimensions == 0 ? "" : ", " + dimensions);
    component.comparedAs().forEach(type -> call.add(",$W$T.class", type));
    return call.add(")").build();
  }

  private void addVariant(Variant variant) {
    String simple = Unit.lower(variant.type().simpleName());
    String name =
        unique(INHERITED.contains(simple) || !SourceVersion.isName(simple) ? simple + "_" : simple);
    CodeBlock subject = CodeBlock.of("Expects an instance of {@link $T}", variant.type());
    methods.add(
        method(
                name,
                CodeBlock.of("$L.", subject),
                CodeBlock.of("being($T.class, null)", variant.type()))
            .build());
    Inside.Nested nested = variant.nested();
    add(
        name,
        CodeBlock.of("$L that satisfies an expectation.", subject),
        Unit.consumer(nested == null ? Predicate.class : Expectation.class, variant.typed()),
        "expectation",
        CodeBlock.of("being($T.class, expectation)", variant.type()));
    if (nested != null) {
      addNested(
          name,
          CodeBlock.of("$L, and that one to", subject),
          nested,
          variant.typed(),
          built -> CodeBlock.of("being($T.class, $L)", variant.type(), built));
    }
  }

  // public Expect shipTo(UnaryOperator<AddressSatisfier.Expect> builder)
  private void addNested(
      String name,
      CodeBlock subject,
      Inside.Nested nested,
      TypeName type,
      UnaryOperator<CodeBlock> parts) {
    List<TypeName> arguments =
        type instanceof ParameterizedTypeName generic ? generic.typeArguments() : List.of();
    ClassName raw = nested.satisfier().nestedClass(Unit.EXPECT);
    // No type argument can be inferred for a wildcard that stands for a self-bounded variable.
    boolean wild = arguments.stream().anyMatch(WildcardTypeName.class::isInstance);
    CodeBlock start =
        wild
            ? CodeBlock.of("($T) $L.expect()", raw, unit.statics(nested.satisfier()))
            : CodeBlock.of(
                "$L.$Lexpect()", unit.statics(nested.satisfier()), Unit.typeArguments(arguments));
    add(
        name,
        CodeBlock.of("$L satisfy what the lambda says of it.", subject),
        ParameterizedTypeName.get(
            ClassName.get(UnaryOperator.class), Unit.parameterized(raw, arguments)),
        "builder",
        parts.apply(CodeBlock.of("builder.apply($L)", start)));
  }

  private void add(
      String name, CodeBlock javadoc, TypeName type, String parameter, CodeBlock parts) {
    methods.add(method(name, javadoc, parts).addParameter(type, parameter).build());
  }

  private MethodSpec.Builder method(String name, CodeBlock javadoc, CodeBlock parts) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n", javadoc)
        .addModifiers(Modifier.PUBLIC)
        .returns(unit.expect())
        .addStatement("return new $T($L)", unit.expect(), parts);
  }

  private String unique(String name) {
    return taken.add(name) ? name : unique(name + "_");
  }

  /** Numbers compare by value, so each takes the primitive that a plain literal fits. */
  private static List<TypeName> valueTypes(ValueType type) {
    if (!type.is(ValueType.Category.NUMBER) || type.name() instanceof TypeVariableName) {
      return List.of(type.name());
    }
    return switch (type.number()) {
      case BYTE, SHORT, INT -> List.of(TypeName.INT);
      case LONG -> List.of(TypeName.LONG);
      case FLOAT -> List.of(TypeName.FLOAT, TypeName.DOUBLE);
      case DOUBLE -> List.of(TypeName.DOUBLE);
      default -> List.of(type.name());
    };
  }

  private static int listDimensions(TypeName type) {
    return type instanceof ArrayTypeName array && !array.componentType().equals(TypeName.BYTE)
        ? 1 + listDimensions(array.componentType())
        : 0;
  }

  private static TypeName asList(TypeName type) {
    return listDimensions(type) == 0
        ? type
        : ParameterizedTypeName.get(
            ClassName.get(List.class), asList(((ArrayTypeName) type).componentType()).box());
  }
}
