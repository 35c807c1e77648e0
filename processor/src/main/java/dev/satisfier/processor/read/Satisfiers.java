package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import dev.satisfier.processor.read.compiler.EclipseInternals;
import dev.satisfier.support.Generated;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Knows which types have satisfiers: those being generated, and those found by their name. */
final class Satisfiers {
  /** A satisfier, and whether it can parse; null if it has not been generated yet. */
  record Known(ClassName name, @Nullable Boolean parseable) {}

  private final Elements elements;
  private final Set<String> inSource;
  private final Set<ClassName> generated;
  private final Map<ClassName, String> planned = new HashMap<>();
  private final Map<ClassName, Optional<TypeElement>> found = new HashMap<>();

  /** Takes the names of this compilation's source types, and the satisfiers of earlier rounds. */
  Satisfiers(Elements elements, Set<String> inSource, Set<ClassName> generated) {
    this.generated = generated;
    this.elements = elements;
    this.inSource = inSource;
  }

  static ClassName nameFor(TypeElement type, String inPackage) {
    return ClassName.get(
        inPackage, String.join("_", ClassName.get(type).simpleNames()) + "Satisfier");
  }

  static String packageName(Element element) {
    return Mirrors.packageOf(element).getQualifiedName().toString();
  }

  /** Plans a satisfier, and returns the type that has already taken its name, if any. */
  @Nullable String plan(TypeElement type, ClassName name, Element origin) {
    TypeElement existing = lookUp(name, origin);
    if (existing != null && subjectOf(existing) == null) {
      return Mirrors.nameOf(existing);
    }
    String rival = planned.putIfAbsent(name, Mirrors.nameOf(type));
    return rival == null ? null : "the satisfier of " + rival;
  }

  /** Returns the type's own satisfier, or else the one that a @SpecFor made beside {@code user}. */
  @Nullable Known of(TypeElement type, Element user) {
    if (!Mirrors.isRecord(type) && !Mirrors.isSealedInterface(type)) {
      return null;
    }
    Known own = own(type);
    return own != null || packageName(user).equals(packageName(type))
        ? own
        : find(type, user, false);
  }

  boolean isInSource(TypeElement type) {
    return inSource.contains(Mirrors.nameOf(type));
  }

  @Nullable Known own(TypeElement type) {
    // A satisfier left on the class path by an earlier build says nothing about today's source.
    return find(
        type, type, isInSource(type) && !generated.contains(nameFor(type, packageName(type))));
  }

  @Nullable TypeElement lookUp(ClassName name, Element near) {
    return found
        .computeIfAbsent(
            name,
            unused -> {
              ModuleElement module = elements.getModuleOf(near);
              return Optional.ofNullable(
                  EclipseInternals.lookUp(
                      () ->
                          module == null
                              ? elements.getTypeElement(name.canonicalName())
                              : elements.getTypeElement(module, name.canonicalName())));
            })
        .orElse(null);
  }

  private @Nullable Known find(TypeElement type, Element near, boolean onlyPlanned) {
    ClassName name = nameFor(type, packageName(near));
    if (Mirrors.nameOf(type).equals(planned.get(name))) {
      return new Known(name, null);
    }
    TypeElement satisfier = onlyPlanned ? null : lookUp(name, near);
    return satisfier != null && Mirrors.nameOf(type).equals(subjectOf(satisfier))
        ? new Known(name, overrides(satisfier, "fields"))
        : null;
  }

  private static @Nullable String subjectOf(TypeElement satisfier) {
    Object subject = Mirrors.written(Mirrors.find(satisfier, Generated.class.getName()), "of");
    return subject instanceof DeclaredType type ? Mirrors.nameOf(Mirrors.elementOf(type)) : null;
  }

  /**
   * Asks a record's compiled satisfier, since javac 17 hides the type annotations of a class file.
   */
  boolean compiledHasSecret(TypeElement record) {
    TypeElement satisfier = compiled(record);
    return satisfier != null && overrides(satisfier, "isSensitive");
  }

  /** Asks likewise. Only the hooks of a parser tell, so a satisfier without one may have any. */
  boolean compiledMayHaveConstraints(TypeElement record) {
    TypeElement satisfier = compiled(record);
    return satisfier != null
        && (overrides(satisfier, "explainPart") || !overrides(satisfier, "fields"));
  }

  private @Nullable TypeElement compiled(TypeElement record) {
    return isInSource(record) ? null : lookUp(nameFor(record, packageName(record)), record);
  }

  private static boolean overrides(TypeElement satisfier, String hook) {
    return ElementFilter.typesIn(satisfier.getEnclosedElements()).stream()
        .filter(nested -> nested.getSimpleName().contentEquals("Internal"))
        .flatMap(nested -> ElementFilter.methodsIn(nested.getEnclosedElements()).stream())
        .anyMatch(method -> method.getSimpleName().contentEquals(hook));
  }
}
