package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.read.compiler.SuppressedWarnings;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeHierarchy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Finds out what generated code must know of the package, the module and the compiler around it.
 */
final class SurroundingsReader {
  // What generated code may name without an import.
  private static final List<String> JAVA_LANG =
      List.of(
          "Object",
          "String",
          "CharSequence",
          "Character",
          "Boolean",
          "Byte",
          "Short",
          "Integer",
          "Long",
          "Float",
          "Double",
          "Number",
          "Math",
          "Iterable",
          "Override",
          "SuppressWarnings",
          "IllegalStateException",
          "Exception",
          "AssertionError",
          "Class",
          "StackOverflowError");

  private final RoundContext context;
  private final Map<String, Set<String>> shadowedByPackage = new HashMap<>();

  SurroundingsReader(RoundContext context) {
    this.context = context;
  }

  /** Every type that the satisfier names must have been spelt by now. */
  TypeModel.Surroundings read(TypeBeingRead owner) {
    ModuleElement module = context.elements.getModuleOf(owner.origin());
    boolean isInModule = module != null && !module.isUnnamed();
    // A named module can find a class that it has no right to use.
    boolean hasJspecify =
        context.satisfiers.lookUp(
                    ClassRef.of("org.jspecify.annotations", "Nullable"), owner.origin())
                != null
            && (module == null
                || !isInModule
                || ElementFilter.requiresIn(module.getDirectives()).stream()
                    .anyMatch(
                        requires ->
                            requires
                                .getDependency()
                                .getQualifiedName()
                                .contentEquals("org.jspecify")));
    return new TypeModel.Surroundings(
        shadowed(owner.type(), owner.origin()),
        hasJspecify,
        lints(owner, isInModule),
        SuppressedWarnings.isEclipse(context.elements));
  }

  private Set<String> lints(TypeBeingRead owner, boolean isInModule) {
    owner.type().getEnclosedElements().forEach(owner.names()::noteUse);
    Set<String> lints = new TreeSet<>(owner.names().lints());
    if (isInModule) {
      lints.add("exports");
    }
    // A builder takes such a component's value beside a predicate, and a lambda would fit both.
    if (context.declarationsOf(owner.type()).stream()
        .map(component -> owner.valueTypes().effective(component.type()))
        .anyMatch(
            type ->
                type.getKind() == TypeKind.DECLARED
                    && context.elements.isFunctionalInterface(Mirrors.elementOf(type)))) {
      lints.add("overloads");
    }
    return SuppressedWarnings.knownToCompiler(lints, context.elements);
  }

  private Set<String> shadowed(TypeElement type, Element origin) {
    String inPackage = Mirrors.packageName(origin);
    Set<String> shadowed =
        new TreeSet<>(
            shadowedByPackage.computeIfAbsent(
                inPackage,
                unused ->
                    JAVA_LANG.stream()
                        .filter(name -> exists(inPackage, name, origin))
                        .collect(Collectors.toSet())));
    List<TypeMirror> named = new ArrayList<>();
    context.declarationsOf(type).forEach(component -> named.add(component.type()));
    for (TypeElement generic :
        Stream.concat(Stream.of(type), context.graph.of(type).held().stream()).toList()) {
      // Bounds and the content of users' containers are spelt out too.
      generic.getTypeParameters().forEach(parameter -> named.addAll(parameter.getBounds()));
      named.addAll(TypeHierarchy.parentsOf(generic));
    }
    named.stream()
        .flatMap(Mirrors::allOf)
        .filter(part -> part.getKind() == TypeKind.DECLARED)
        .map(Mirrors::elementOf)
        .filter(element -> Mirrors.packageName(element).equals("java.lang"))
        .map(element -> Mirrors.topLevelOf(element).getSimpleName().toString())
        .filter(name -> exists(inPackage, name, origin))
        .forEach(shadowed::add);
    return shadowed;
  }

  private boolean exists(String inPackage, String name, Element near) {
    return context.satisfiers.lookUp(ClassRef.of(inPackage, name), near) != null;
  }
}
