package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.processor.model.Component;
import dev.satisfier.processor.model.Invariant;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a record or a sealed interface into the model. */
final class TargetReader {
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
          "RuntimeException",
          "Class",
          "StackOverflowError");

  private final Context context;
  private final Map<String, Set<String>> shadowedByPackage = new HashMap<>();

  TargetReader(Context context) {
    this.context = context;
  }

  /**
   * Reads {@code type}, whose satisfier {@code origin} asks for: itself, or a @SpecFor's holder.
   */
  Target read(TypeElement type, Element origin) {
    String inPackage = Satisfiers.packageName(origin);
    boolean foreign = !origin.equals(type);
    AnnotationMirror spec = foreign ? null : Mirrors.find(type, Spec.class.getName());
    TypeNames names = new TypeNames(inPackage);
    boolean allowsNulls =
        foreign
            || JakartaRecord.followsJakarta(type, context)
            || Boolean.TRUE.equals(Mirrors.written(spec, "allowNulls"));
    Owner owner =
        new Owner(
            type,
            origin,
            allowsNulls,
            foreign,
            names,
            new ValueTypes(context, names),
            new ArrayList<>());
    boolean isRecord = Mirrors.isRecord(type);
    reportUnusedAttributes(spec, owner);
    JakartaRecord jakarta = new JakartaRecord(context, owner);
    JacksonIgnorals ignorals = new JacksonIgnorals(type);
    return new Target(
        ClassName.get(type),
        Satisfiers.nameFor(type, inPackage),
        Mirrors.isPublic(type),
        type.getTypeParameters().stream().map(parameter -> parameter(parameter, owner)).toList(),
        context.declarationsOf(type).stream()
            .map(declaration -> component(declaration, owner, jakarta, ignorals))
            .toList(),
        jakarta.getters(),
        foreign || !isRecord ? List.of() : invariants(type),
        isRecord ? null : new ShapeReader(context, owner, type).readMembers(),
        InputNames.discriminator(type),
        ignorals.ofRecord(),
        new OpaquePartsReader(context, owner).read(),
        EqualsMethods.isWrittenOut(type),
        Boolean.TRUE.equals(Mirrors.written(spec, "parse")),
        jakarta.jakartaRules,
        context.graph.of(type).recursion(),
        shadowed(type, origin),
        context.satisfiers.lookUp(ClassName.get("org.jspecify.annotations", "Nullable"), origin)
                != null
            && readsJspecify(origin),
        List.copyOf(owner.problems()),
        new ElementSite(origin, spec, null));
  }

  private static Target.TypeParameter parameter(TypeParameterElement parameter, Owner owner) {
    boolean nullable =
        parameter.getBounds().stream()
            .anyMatch(bound -> Annotations.hasNullable(bound.getAnnotationMirrors()));
    return new Target.TypeParameter(owner.names().declare(parameter), nullable);
  }

  private Component component(
      Declaration declaration, Owner owner, JakartaRecord jakarta, JacksonIgnorals ignorals) {
    Element at = owner.ignoresRules() ? owner.origin() : declaration.element();
    Marks declared = Marks.of(declaration.annotations(), context.annotations).plus(Marks.NONE);
    Annotations.Found fallback = declared.find(Default.class);

    Shape shape =
        jakarta.component(
            declaration,
            () ->
                new ShapeReader(context, owner, at)
                    .read(declaration, owner.ignoresRules() ? Marks.NONE : declared));
    return new Component(
        declaration.name(),
        shape,
        declared.find(Sensitive.class) != null
            || declaration.spellings().stream()
                .flatMap(spelling -> context.annotations.oursWithin(spelling).stream())
                .anyMatch(found -> found.is(Sensitive.class)),
        context.comparedTypes.of(declaration.type(), owner),
        ignorals.inputOf(declaration),
        fallback == null ? null : context.annotations.use(fallback, at),
        new ElementSite(at));
  }

  private List<Invariant> invariants(TypeElement record) {
    List<Invariant> invariants = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(record.getEnclosedElements())) {
      Annotations.Found check =
          Marks.of(method.getAnnotationMirrors(), context.annotations).find(Check.class);
      if (check != null) {
        invariants.add(
            new Invariant(
                method.getSimpleName().toString(),
                context.annotations.use(check, method),
                method.getReturnType().getKind() == TypeKind.BOOLEAN,
                !method.getParameters().isEmpty(),
                method.getModifiers().contains(Modifier.STATIC),
                method.getModifiers().contains(Modifier.PRIVATE),
                context.throwsChecked(method)));
      }
    }
    return List.copyOf(invariants);
  }

  private static void reportUnusedAttributes(@Nullable AnnotationMirror spec, Owner owner) {
    boolean isRecord = Mirrors.isRecord(owner.type());
    String unused = isRecord ? "discriminator" : "allowNulls";
    Object written = Mirrors.written(spec, unused);
    if (written != null && !written.equals(false)) {
      owner.report(
          Tag.MISPLACED.at(
              new ElementSite(owner.type(), spec, null).attribute(unused),
              unused + " means nothing on a " + (isRecord ? "record." : "sealed interface."),
              isRecord ? "Write it on the sealed interface." : "Write it on each record."));
    }
  }

  private Set<String> shadowed(TypeElement type, Element origin) {
    String inPackage = Satisfiers.packageName(origin);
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
      named.addAll(Hierarchy.parentsOf(generic));
    }
    for (TypeMirror each : named) {
      Mirrors.allOf(each)
          .filter(
              part ->
                  part.getKind() == TypeKind.DECLARED
                      && Satisfiers.packageName(Mirrors.elementOf(part)).equals("java.lang"))
          .map(part -> ClassName.get(Mirrors.elementOf(part)).topLevelClassName().simpleName())
          .filter(name -> exists(inPackage, name, origin))
          .forEach(shadowed::add);
    }
    return shadowed;
  }

  private boolean exists(String inPackage, String name, Element near) {
    return context.satisfiers.lookUp(ClassName.get(inPackage, name), near) != null;
  }

  /** A named module can find a class that it has no right to use. */
  private boolean readsJspecify(Element origin) {
    ModuleElement module = context.elements.getModuleOf(origin);
    return module == null
        || module.isUnnamed()
        || ElementFilter.requiresIn(module.getDirectives()).stream()
            .anyMatch(
                requires ->
                    requires.getDependency().getQualifiedName().contentEquals("org.jspecify"));
  }
}
