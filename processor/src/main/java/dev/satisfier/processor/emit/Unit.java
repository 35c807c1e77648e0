package dev.satisfier.processor.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** One generated file: the names in it, and the members that its {@code Internal} class gathers. */
final class Unit {
  static final String EXPECT = "Expect";
  static final String INTERNAL = "Internal";

  // The variables that generated methods declare, and the packages that they may have to spell out.
  private static final List<String> RESERVED =
      List.of(
          "scope",
          "outer",
          "report",
          "mark",
          "overflow",
          "thrown",
          "entry",
          "i",
          "options",
          "java",
          "dev",
          "org");

  // The variables with fixed names that are in scope where another satisfier is called.
  private static final Set<String> LOCALS =
      Set.of("scope", "outer", "report", "mark", "builder", "arguments");

  final Target target;
  final List<FieldSpec> fields = new ArrayList<>();
  final List<MethodSpec> methods = new ArrayList<>();
  final List<TypeSpec> types = new ArrayList<>();

  private final NameAllocator variables = new NameAllocator();
  private final NameAllocator members = new NameAllocator();
  private final Map<String, String> variableNames = new HashMap<>();
  private final List<String> arguments = new ArrayList<>();
  private final String self;

  Unit(Target target) {
    this.target = target;
    // A variable would hide a package or a class of the same name.
    Set<String> taken = new TreeSet<>(RESERVED);
    Stream.concat(
            Stream.of(target.type(), target.satisfier()),
            target.nested().map(Inside.Nested::satisfier))
        .forEach(name -> reserve(name, taken));
    target.shapes().forEach(shape -> reserve(shape, taken));
    taken.stream().filter(SourceVersion::isName).forEach(variables::newName);
    Stream.of("TYPE", "testRules", "explainRules", "explainPart", "explainChecks")
        .forEach(members::newName);
    target.components().forEach(component -> variable(component.name()));
    target
        .parameters()
        .forEach(
            parameter ->
                arguments.add(variables.newName(lower(parameter.variable().name()) + "Rules")));
    this.self = variables.newName(lower(target.type().simpleName()));
  }

  /** Returns the variable for the record itself. */
  String self() {
    return self;
  }

  /** Returns the variable for a component, or for a role such as "element". */
  String variable(String name) {
    return variableNames.computeIfAbsent(name, unused -> variables.newName(lower(name)));
  }

  /** Returns the variable of a type pattern, which must differ from the one that it tests. */
  String pattern(String name) {
    return variableNames.computeIfAbsent("instanceof " + name, unused -> variables.newName(name));
  }

  /**
   * Returns what to reach another satisfier's static members through. It may have to be spelt in
   * full, and a variable hides a package of its own name everywhere but in a cast.
   */
  CodeBlock statics(ClassName type) {
    String first = type.packageName().split("\\.", -1)[0];
    boolean hidden =
        LOCALS.contains(first) && !type.packageName().equals(target.satisfier().packageName());
    return CodeBlock.of(hidden ? "(($T) null)" : "$T", type);
  }

  /**
   * Returns one of this file's static methods, qualified only if it is to be given the type
   * variables.
   */
  CodeBlock own(ClassName owner, String method) {
    return arguments.isEmpty()
        ? CodeBlock.of("$N", method)
        : CodeBlock.of("$T.$L$N", owner, typeArguments(typeVariables()), method);
  }

  /**
   * Returns the type arguments of a call, or nothing if there are none. They are always written
   * out: with wildcards and self-bounded variables, a compiler's inference fails on legal types.
   */
  static CodeBlock typeArguments(List<? extends TypeName> types) {
    return types.isEmpty()
        ? CodeBlock.of("")
        : types.stream()
            .map(type -> CodeBlock.of("$T", type))
            .collect(CodeBlock.joining(", ", "<", ">"));
  }

  /** Returns the class that a type, or a type variable's first bound, erases to. */
  TypeName erasure(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erasure(array.componentType()));
    } else if (type instanceof TypeVariableName variable) {
      return typeVariables().stream()
          .filter(declared -> declared.name().equals(variable.name()))
          .flatMap(declared -> declared.bounds().stream())
          .findFirst()
          .map(this::erasure)
          .orElse(ClassName.OBJECT);
    }
    return type instanceof ParameterizedTypeName generic ? generic.rawType() : type;
  }

  /** Returns a new name for a member of the {@code Internal} class. */
  String member(String name) {
    return members.newName(name);
  }

  /** Returns the parameters that carry the rules of the type arguments. */
  List<String> arguments() {
    return arguments;
  }

  /** Returns the rules of a type argument, as they apply at one place. */
  CodeBlock rulesOf(Inside.Parameter parameter) {
    return CodeBlock.of(
        parameter.cascades() ? "$N" : "$N.withoutValid()", arguments.get(parameter.index()));
  }

  List<TypeVariableName> typeVariables() {
    return target.parameters().stream().map(Target.TypeParameter::variable).toList();
  }

  /** Returns the target's type with its own type variables. */
  TypeName type() {
    return withVariables(target.type());
  }

  /** Returns the target's type with wildcards. */
  TypeName wild() {
    return parameterized(
        target.type(),
        Collections.nCopies(arguments.size(), WildcardTypeName.subtypeOf(Object.class)));
  }

  TypeName expect() {
    return withVariables(target.satisfier().nestedClass(EXPECT));
  }

  ClassName internal() {
    return target.satisfier().nestedClass(INTERNAL);
  }

  /** Adds JSpecify's annotation if the user's build has it. */
  TypeName nullable(TypeName type) {
    return target.hasJspecify()
        ? type.annotated(
            AnnotationSpec.builder(ClassName.get("org.jspecify.annotations", "Nullable")).build())
        : type;
  }

  static TypeName parameterized(ClassName type, List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? type
        : ParameterizedTypeName.get(type, arguments.toArray(new TypeName[0]));
  }

  static TypeName consumer(Class<?> generic, TypeName consumed) {
    return ParameterizedTypeName.get(
        ClassName.get(generic), WildcardTypeName.supertypeOf(consumed.box()));
  }

  static String upper(String name) {
    int first = name.offsetByCodePoints(0, 1);
    return name.substring(0, first).toUpperCase(Locale.ROOT) + name.substring(first);
  }

  static String lower(String name) {
    if (name.equals(name.toUpperCase(Locale.ROOT))) {
      return name.toLowerCase(Locale.ROOT);
    }
    int first = name.offsetByCodePoints(0, 1);
    return name.substring(0, first).toLowerCase(Locale.ROOT) + name.substring(first);
  }

  /** Turns "shipTo" into "SHIP_TO". */
  static String shout(String name) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      boolean word =
          i > 0
              && Character.isUpperCase(name.charAt(i))
              && Character.isLowerCase(name.charAt(i - 1));
      out.append(word ? "_" : "").append(name.charAt(i));
    }
    return out.toString().toUpperCase(Locale.ROOT);
  }

  private TypeName withVariables(ClassName type) {
    return parameterized(type, typeVariables());
  }

  private static void reserve(Shape shape, Set<String> taken) {
    if (shape.type().name() instanceof ClassName name) {
      reserve(name, taken);
    }
  }

  private static void reserve(ClassName name, Set<String> taken) {
    taken.add(name.topLevelClassName().simpleName());
    taken.add(name.canonicalName().split("\\.", -1)[0]);
  }
}
