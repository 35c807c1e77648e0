package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.ParseSupport;
import dev.satisfier.processor.read.compiler.EclipseInternals;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeNames;
import dev.satisfier.support.Generated;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Knows which types have satisfiers: those being generated, and those found by their name. */
public final class SatisfierIndex {
  /** A satisfier, and whether it can parse; null if it has not been generated yet. */
  public record Known(ClassRef name, @Nullable ParseSupport parsing) {}

  private final Elements elements;
  private final Set<String> inSource;
  private final Set<ClassRef> generated;
  private final Map<ClassRef, String> planned = new HashMap<>();
  private final Set<TypeElement> plannedTypes = new HashSet<>();
  private final Map<ClassRef, Optional<TypeElement>> found = new HashMap<>();

  /** Takes the names of this compilation's source types, and the satisfiers of earlier rounds. */
  SatisfierIndex(Elements elements, Set<String> inSource, Set<ClassRef> generated) {
    this.generated = generated;
    this.elements = elements;
    this.inSource = inSource;
  }

  public static ClassRef nameFor(TypeElement type, String inPackage) {
    return new ClassRef(
        inPackage, List.of(String.join("_", TypeNames.nameOf(type).simpleNames()) + "Satisfier"));
  }

  /** Plans a satisfier, and returns the type that has already taken its name, if any. */
  public @Nullable String plan(TypeElement type, ClassRef name, Element origin) {
    TypeElement existing = lookUp(name, origin);
    if (existing != null && subjectOf(existing) == null) {
      return Mirrors.nameOf(existing);
    }
    plannedTypes.add(type);
    String rival = planned.putIfAbsent(name, Mirrors.nameOf(type));
    return rival == null ? null : "the satisfier of " + rival;
  }

  /** Returns the type's own satisfier, or else the one that a @SpecFor made beside {@code user}. */
  @Nullable Known of(TypeElement type, Element user) {
    if (!Mirrors.isRecord(type) && !Mirrors.isClassOrInterface(type)) {
      return null;
    }
    Known own = own(type);
    return own != null || Mirrors.packageName(user).equals(Mirrors.packageName(type))
        ? own
        : find(type, user, false);
  }

  /** Returns whether this round writes a satisfier for a type, in whatever package. */
  boolean isPlanned(TypeElement type) {
    return plannedTypes.contains(type);
  }

  public boolean isInSource(TypeElement type) {
    return inSource.contains(Mirrors.nameOf(type));
  }

  public @Nullable Known own(TypeElement type) {
    if (Mirrors.isJdk(type) && !Mirrors.isRecord(type)) {
      return null;
    }

    // A satisfier left on the class path by an earlier build says nothing about today's source.
    return find(
        type,
        type,
        isInSource(type) && !generated.contains(nameFor(type, Mirrors.packageName(type))));
  }

  @Nullable TypeElement lookUp(ClassRef name, Element near) {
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
    ClassRef name = nameFor(type, Mirrors.packageName(near));
    if (Mirrors.nameOf(type).equals(planned.get(name))) {
      return new Known(name, null);
    }
    TypeElement satisfier = onlyPlanned ? null : lookUp(name, near);
    return satisfier != null && Mirrors.nameOf(type).equals(subjectOf(satisfier))
        ? new Known(name, parseSupportOf(satisfier))
        : null;
  }

  private static ParseSupport parseSupportOf(TypeElement satisfier) {
    AnnotationMirror marker = Mirrors.find(satisfier, Generated.class.getName());
    return overrides(satisfier, "fields")
        ? new ParseSupport(
            true,
            (String) Mirrors.written(marker, "unhonoured"),
            Boolean.TRUE.equals(Mirrors.written(marker, "needsNewerParser")),
            true)
        : ParseSupport.NONE;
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

  /**
   * Reads {@code hasConstraints} from a record's compiled satisfier. An older satisfier lacks it:
   * there the hook for a parser's rules tells, and one without a parser is taken to have
   * constraints.
   */
  boolean compiledMayHaveConstraints(TypeElement record) {
    TypeElement satisfier = compiled(record);
    if (satisfier == null) {
      return false;
    }
    return Mirrors.written(Mirrors.find(satisfier, Generated.class.getName()), "hasConstraints")
            instanceof Boolean stated
        ? stated
        : Mirrors.isRecord(record)
            && (overrides(satisfier, "explainPart") || !overrides(satisfier, "fields"));
  }

  /** Returns whether a supertype's satisfier has the methods that those of subtypes call. */
  boolean hasOwnPart(TypeElement type) {
    TypeElement compiled = compiled(type);
    return own(type) != null && (compiled == null || overrides(compiled, "holdsOwn"));
  }

  /**
   * Returns whether the compiled satisfier of a class or an interface says that it has constraints
   * of ours.
   */
  boolean compiledHasOwnRules(TypeElement type) {
    TypeElement satisfier = compiled(type);
    return satisfier != null
        && Mirrors.nameOf(type).equals(subjectOf(satisfier))
        && !Boolean.TRUE.equals(
            Mirrors.written(Mirrors.find(satisfier, Generated.class.getName()), "followsJakarta"))
        && Boolean.TRUE.equals(
            Mirrors.written(Mirrors.find(satisfier, Generated.class.getName()), "hasConstraints"));
  }

  private @Nullable TypeElement compiled(TypeElement record) {
    return isInSource(record) ? null : lookUp(nameFor(record, Mirrors.packageName(record)), record);
  }

  private static boolean overrides(TypeElement satisfier, String hook) {
    return ElementFilter.typesIn(satisfier.getEnclosedElements()).stream()
        .filter(nested -> nested.getSimpleName().contentEquals("Internal"))
        .flatMap(nested -> ElementFilter.methodsIn(nested.getEnclosedElements()).stream())
        .anyMatch(method -> method.getSimpleName().contentEquals(hook));
  }
}
