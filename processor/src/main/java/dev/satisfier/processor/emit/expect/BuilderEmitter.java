package dev.satisfier.processor.emit.expect;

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
import dev.satisfier.expect.Expectations;
import dev.satisfier.internal.value.ScalarType;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Property;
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

/**
 * Writes {@code Expect}, the typed builder of partial expectations.
 *
 * <pre>
 * public Expect quantity(int value) {
 *   return new Expect(equalAt(1, value));
 * }
 * </pre>
 */
public final class BuilderEmitter {
  // Any argument of one of these types is a predicate too, so a second overload would only mislead.
  private static final Set<String> PREDICATES =
      Set.of(Predicate.class.getName(), Expectation.class.getName());

  private final GeneratedFile file;
  private final TypeName expect;
  private final List<MethodSpec> methods = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  public BuilderEmitter(GeneratedFile file) {
    this.file = file;
    this.expect = file.expect();
  }

  public TypeSpec expectClass() {
    Content.Variants members = file.model.members();
    List<Property> components = file.model.components();
    components.forEach(component -> taken.add(component.name()));
    for (int i = 0; i < components.size(); i++) {
      addComponent(i, components.get(i));
    }
    if (members != null) {
      members.variants().forEach(this::addMember);
    }
    return TypeSpec.classBuilder(GeneratedNames.EXPECT)
        .addJavadoc(
            "Each method returns a new expectation, and replaces what was said of $L.\n",
            members == null ? "that component" : "the value")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addTypeVariables(file.typeVariables())
        .superclass(JavaTypes.parameterized(Partial.class, file.type()))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(Parts.class, "parts")
                .addStatement("super(parts)")
                .build())
        .addMethods(methods)
        .build();
  }

  private void addComponent(int index, Property component) {
    String name =
        GeneratedNames.isInheritedByBuilders(component.name())
            ? unique(
                Character.isJavaIdentifierStart(component.name().codePointAt(0))
                    ? component.name() + "_"
                    : "_" + component.name())
            : component.name();
    ValueType valueType = component.shape().type();
    TypeName type = JavaTypes.of(valueType.name());
    CodeBlock subject = CodeBlock.of("Expects {@code $L} to", component.name());
    if (!PREDICATES.contains(valueType.className())
        && !file.erasure(type).equals(ClassName.get(Predicate.class))) {
      // An expectation fits a parameter of so wide a type, and is then told from a value at run
      // time.
      boolean isWide = type instanceof TypeVariableName || type.equals(ClassName.OBJECT);
      for (TypeName parameter : parameterTypes(valueType, type)) {
        add(
            name,
            CodeBlock.of("$L equal {@code value}.", subject),
            parameter,
            "value",
            CodeBlock.of("$L($L, value)", isWide ? "equalOrSatisfyingAt" : "equalAt", index));
      }
    }
    if (component.shape().content() instanceof Content.Omissible omissible) {
      addGivenValue(index, name, omissible);
      if (!omissible.isJsonNullable()) {
        return;
      }
    }
    if (component.shape().content() instanceof Content.Nested nested) {
      add(
          name,
          CodeBlock.of("$L satisfy an expectation.", subject),
          JavaTypes.consumer(Expectation.class, type),
          "expectation",
          satisfying(index, component, 0));
      addNested(
          name,
          subject,
          nested,
          type,
          built -> CodeBlock.of("satisfyingAt($L,$W$L)", index, built));
      return;
    }
    int dimensions = listDimensions(type);
    add(
        name,
        CodeBlock.of(
            "$L satisfy a lambda or an expectation$L.",
            subject,
            dimensions == 0 ? "" : ", as a list"),
        JavaTypes.consumer(Predicate.class, asList(type)),
        "expectation",
        satisfying(index, component, dimensions));
    if (valueType.isText()) {
      add(
          name,
          CodeBlock.of("$L contain a match of {@code pattern}.", subject),
          ClassName.get(Pattern.class),
          "pattern",
          CodeBlock.of("findingAt($L, pattern)", index));
    }
  }

  /**
   * Adds the methods for the value of an {@code Omittable} or a {@code JsonNullable}. The latter's
   * own name takes a predicate of the whole, and a second one would have the same erasure.
   */
  private void addGivenValue(int index, String component, Content.Omissible omissible) {
    ValueType valueType = omissible.content().type();
    TypeName type = JavaTypes.of(valueType.name());
    CodeBlock subject = CodeBlock.of("Expects {@code $N} to be given, and its value to", component);
    CodeBlock classes =
        omissible.comparedAs().stream()
            .map(each -> CodeBlock.of(",$W$T.class", JavaTypes.of(each)))
            .collect(CodeBlock.joining(""));
    UnaryOperator<CodeBlock> given =
        expectation -> CodeBlock.of("givenAt($L, $L$L)", index, expectation, classes);
    Content content = omissible.content().content();
    if (valueType.category() != ValueType.Category.OTHER
        || content instanceof Content.Nested
        || content instanceof Content.Variants
        || (ScalarType.named(valueType.className()) != null
            && !valueType.className().equals(Object.class.getName()))) {
      for (TypeName parameter : parameterTypes(valueType, type)) {
        add(
            component,
            CodeBlock.of("$L equal {@code value}.", subject),
            parameter,
            "value",
            given.apply(CodeBlock.of("$T.equalTo(value)", Expectations.class)));
      }
    }
    String name = omissible.isJsonNullable() ? unique(component + "Value") : component;
    add(
        name,
        CodeBlock.of("$L satisfy an expectation.", subject),
        JavaTypes.consumer(
            content instanceof Content.Nested ? Expectation.class : Predicate.class, type),
        "expectation",
        given.apply(CodeBlock.of("expectation")));
    if (content instanceof Content.Nested nested) {
      addNested(name, subject, nested, type, given);
    }
  }

  // typedAt(2, expectation, List.class, Line.class)
  private static CodeBlock satisfying(int index, Property component, int dimensions) {
    CodeBlock.Builder call =
        CodeBlock.builder()
            .add("typedAt($L, expectation$L", index, dimensions == 0 ? "" : ", " + dimensions);
    component.comparedAs().forEach(type -> call.add(",$W$T.class", JavaTypes.of(type)));
    return call.add(")").build();
  }

  private void addMember(Variant member) {
    ClassName type = JavaTypes.of(member.type());
    TypeName typed = JavaTypes.of(member.typed());
    String simple = GeneratedNames.lower(type.simpleName());
    String name =
        unique(
            GeneratedNames.isInheritedByBuilders(simple) || !SourceVersion.isName(simple)
                ? simple + "_"
                : simple);
    CodeBlock subject = CodeBlock.of("Expects an instance of {@link $T}", type);
    methods.add(
        method(name, CodeBlock.of("$L.", subject), CodeBlock.of("being($T.class, null)", type))
            .build());
    Content.Nested nested = member.nested();
    add(
        name,
        CodeBlock.of("$L that satisfies an expectation.", subject),
        JavaTypes.consumer(nested == null ? Predicate.class : Expectation.class, typed),
        "expectation",
        CodeBlock.of("being($T.class, expectation)", type));
    if (nested != null) {
      addNested(
          name,
          CodeBlock.of("$L, and that one to", subject),
          nested,
          typed,
          built -> CodeBlock.of("being($T.class,$W$L)", type, built));
    }
  }

  // public Expect shipTo(UnaryOperator<AddressSatisfier.Expect> builder)
  private void addNested(
      String name,
      CodeBlock subject,
      Content.Nested nested,
      TypeName type,
      UnaryOperator<CodeBlock> parts) {
    List<TypeName> arguments =
        type instanceof ParameterizedTypeName generic ? generic.typeArguments() : List.of();
    ClassName satisfier = JavaTypes.of(nested.satisfier());
    ClassName builder = satisfier.nestedClass(GeneratedNames.EXPECT);
    // A wildcard cannot be written as a type argument, so such a builder starts raw.
    CodeBlock start =
        arguments.stream().anyMatch(WildcardTypeName.class::isInstance)
            ? file.castRaw(builder, CodeBlock.of("$L.expect()", file.staticQualifier(satisfier)))
            : CodeBlock.of(
                "$L.$Lexpect()",
                file.staticQualifier(satisfier),
                JavaTypes.typeArguments(arguments));
    add(
        name,
        CodeBlock.of("$L satisfy what the lambda says of it.", subject),
        JavaTypes.parameterized(UnaryOperator.class, JavaTypes.parameterized(builder, arguments)),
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
        .returns(expect)
        .addStatement("return new $T($L)", expect, parts);
  }

  private String unique(String name) {
    return taken.add(name) ? name : unique(name + "_");
  }

  /** Numbers compare by value, so each takes the primitive that a plain literal fits. */
  private static List<TypeName> parameterTypes(ValueType valueType, TypeName type) {
    if (!valueType.is(ValueType.Category.NUMBER) || type instanceof TypeVariableName) {
      return List.of(type);
    }
    return switch (valueType.number()) {
      case BYTE, SHORT, INT -> List.of(TypeName.INT);
      case LONG -> List.of(TypeName.LONG);
      case FLOAT -> List.of(TypeName.FLOAT, TypeName.DOUBLE);
      case DOUBLE -> List.of(TypeName.DOUBLE);
      default -> List.of(type);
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
        : JavaTypes.parameterized(List.class, asList(((ArrayTypeName) type).componentType()).box());
  }
}
