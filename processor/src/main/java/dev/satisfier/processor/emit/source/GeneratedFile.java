package dev.satisfier.processor.emit.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/**
 * One satisfier being written: the names in it, and the members that its {@code Internal} class
 * gathers.
 */
public final class GeneratedFile {
  public final TypeModel model;
  public final List<FieldSpec> fields = new ArrayList<>();
  public final List<MethodSpec> methods = new ArrayList<>();
  public final List<TypeSpec> types = new ArrayList<>();

  private final NameAllocator variables = new NameAllocator();
  private final NameAllocator members = new NameAllocator();
  private final Map<String, String> variableNames = new HashMap<>();
  private final List<String> arguments = new ArrayList<>();
  private final List<TypeVariableName> typeVariables;
  private final Set<String> lints;
  private final String self;

  public GeneratedFile(TypeModel model) {
    this.model = model;
    this.lints = new TreeSet<>(model.surroundings().lints());
    this.typeVariables =
        model.parameters().stream()
            .map(
                parameter ->
                    TypeVariableName.get(
                        parameter.name(),
                        parameter.bounds().stream().map(JavaTypes::of).toArray(TypeName[]::new)))
            .toList();
    // A variable would hide a package or a class of the same name.
    Set<String> taken = new HashSet<>(GeneratedNames.VARIABLES);
    Stream.of(
            Stream.of(model.type(), model.satisfier()),
            model.nested().map(Content.Nested::satisfier),
            model
                .shapes()
                .map(shape -> shape.type().name())
                .filter(ClassRef.class::isInstance)
                .map(ClassRef.class::cast))
        .flatMap(names -> names)
        .forEach(
            name -> {
              taken.add(firstName(name.simpleNames().get(0)));
              taken.add(firstName(name.canonicalName()));
            });
    taken.stream().filter(SourceVersion::isIdentifier).forEach(variables::newName);
    GeneratedNames.MEMBERS.forEach(members::newName);
    model.components().forEach(component -> variable(component.name()));
    typeVariables.forEach(
        variable ->
            arguments.add(variables.newName(GeneratedNames.lower(variable.name()) + "Rules")));
    this.self = variables.newName(GeneratedNames.lower(model.type().simpleName()));
  }

  private static String firstName(String qualified) {
    int dot = qualified.indexOf('.');
    return dot < 0 ? qualified : qualified.substring(0, dot);
  }

  /** Returns the variable for the checked value itself. */
  public String self() {
    return self;
  }

  /** Returns the variable for a property, or for a role such as "element". */
  public String variable(String name) {
    return variableNames.computeIfAbsent(
        name, unused -> variables.newName(GeneratedNames.lower(name)));
  }

  /** Returns a variable that differs from all that {@link #variable} gives. */
  public String otherVariable(String name) {
    return variableNames.computeIfAbsent("other " + name, unused -> variables.newName(name));
  }

  /** Returns a variable that no other code in the file uses. */
  public String newVariable(String name) {
    return variables.newName(name);
  }

  /** Returns a new name for a member of the {@code Internal} class. */
  public String member(String name) {
    return members.newName(name);
  }

  /** Returns the code that reads a property of the checked value. */
  public CodeBlock read(Property property) {
    return read(self, property);
  }

  public static CodeBlock read(String instance, Property property) {
    Property.Accessor accessor = property.accessor();
    return switch (accessor.kind()) {
      case METHOD, COMPUTING_METHOD -> CodeBlock.of("$N.$N()", instance, accessor.member());
      case FIELD -> CodeBlock.of("$N.$N", instance, accessor.member());
      case WHOLE -> CodeBlock.of("$N", instance);
    };
  }

  /**
   * Returns what to reach another satisfier's static members through. It may have to be spelt in
   * full, and a variable hides a package of its own name everywhere but in a cast.
   */
  public CodeBlock staticQualifier(ClassName type) {
    if (!GeneratedNames.AROUND_CALLS.contains(firstName(type.packageName()))
        || type.packageName().equals(model.satisfier().packageName())) {
      return CodeBlock.of("$T", type);
    }
    suppress(model.surroundings().isEclipse() ? "static-access" : "static");
    return CodeBlock.of("(($T) null)", type);
  }

  /** Returns what to reach the {@code Internal} class of a nested type's satisfier through. */
  public CodeBlock internalOf(Content.Nested nested) {
    return staticQualifier(JavaTypes.of(nested.satisfier()).nestedClass(GeneratedNames.INTERNAL));
  }

  /**
   * Returns one of this file's static methods, qualified only if it is to be given the type
   * variables.
   */
  public CodeBlock own(ClassName owner, String method) {
    return isGeneric()
        ? CodeBlock.of("$T.$L$N", owner, JavaTypes.typeArguments(typeVariables), method)
        : CodeBlock.of("$N", method);
  }

  /** Casts a value whose static type is {@code Object}. */
  public CodeBlock cast(TypeName type, CodeBlock object) {
    if (!JavaTypes.isReifiable(type)) {
      suppress("unchecked");
    }
    return type.equals(ClassName.OBJECT) ? object : CodeBlock.of("($T) $L", type, object);
  }

  /** Casts a value to a class without its type arguments, which it may have already. */
  public CodeBlock castRaw(ClassName type, CodeBlock value) {
    suppress("rawtypes", "unchecked");
    suppressForJavac("cast");
    return CodeBlock.of("($T) $L", type, value);
  }

  /** Notes that the code draws these warnings, which are not for the user to mend. */
  public void suppress(String... names) {
    lints.addAll(List.of(names));
  }

  /** Notes a warning that only javac gives. Eclipse's compiler would call its name unnecessary. */
  public void suppressForJavac(String name) {
    if (!model.surroundings().isEclipse()) {
      suppress(name);
    }
  }

  public Set<String> suppressed() {
    return lints;
  }

  /** Returns the parameters that carry the rules of the type arguments. */
  public List<String> arguments() {
    return arguments;
  }

  public boolean isGeneric() {
    return !typeVariables.isEmpty();
  }

  public List<TypeVariableName> typeVariables() {
    return typeVariables;
  }

  /** Returns the class that a type, or a type variable's first bound, erases to. */
  public TypeName erasure(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erasure(array.componentType()));
    } else if (type instanceof TypeVariableName variable) {
      return typeVariables.stream()
          .filter(declared -> declared.name().equals(variable.name()))
          .flatMap(declared -> declared.bounds().stream())
          .findFirst()
          .map(this::erasure)
          .orElse(ClassName.OBJECT);
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  public ClassName rawType() {
    return JavaTypes.of(model.type());
  }

  /** Returns the checked type with its own type variables. */
  public TypeName type() {
    return JavaTypes.parameterized(rawType(), typeVariables);
  }

  /** Returns the checked type with wildcards. */
  public TypeName withWildcards() {
    return JavaTypes.parameterized(
        rawType(), Collections.nCopies(arguments.size(), WildcardTypeName.subtypeOf(Object.class)));
  }

  public ClassName satisfier() {
    return JavaTypes.of(model.satisfier());
  }

  public TypeName expect() {
    return JavaTypes.parameterized(satisfier().nestedClass(GeneratedNames.EXPECT), typeVariables);
  }

  public ClassName internal() {
    return satisfier().nestedClass(GeneratedNames.INTERNAL);
  }

  /** Adds JSpecify's annotation if the user's build has it. */
  public TypeName nullable(TypeName type) {
    return model.surroundings().hasJspecify()
        ? type.annotated(
            AnnotationSpec.builder(ClassName.get("org.jspecify.annotations", "Nullable")).build())
        : type;
  }

  /** Starts a method that overrides one of {@code RecordType}. */
  public static MethodSpec.Builder hook(String name, TypeName returns) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(returns);
  }

  /**
   * Returns a hook with its body. An override cannot declare the type variables, so it calls a
   * method that can.
   */
  public List<MethodSpec> genericHook(
      String name, TypeName returns, List<ParameterSpec> parameters, CodeBlock body) {
    MethodSpec.Builder hook = hook(name, returns).addParameters(parameters);
    if (!isGeneric()) {
      return List.of(hook.addCode(body).build());
    }
    String typed = member(name + "Typed");
    String passed = parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
    return List.of(
        hook.addStatement("$L$N($L)", returns.equals(TypeName.VOID) ? "" : "return ", typed, passed)
            .build(),
        MethodSpec.methodBuilder(typed)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addTypeVariables(typeVariables)
            .returns(returns)
            .addParameters(parameters)
            .addCode(body)
            .build());
  }
}
