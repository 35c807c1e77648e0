package dev.satisfier.processor.read.jakarta;

import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.UnusableGetter.Flaw;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the Jakarta annotations on the methods of a record and of its interfaces. */
public final class JakartaMembers {
  /**
   * A method, other than an accessor, whose result has constraints.
   *
   * @param at where to report: the method, or the record if it inherits the method
   * @param written the result's type as the record's own source spells it, if it does
   * @param hasContent whether something inside the result is to be checked
   */
  public record Getter(
      String property,
      ExecutableElement method,
      Element at,
      TypeMirror result,
      PlacedAnnotations placed,
      List<TypeMirror> written,
      boolean hasContent) {}

  private final TypeElement record;
  private final JakartaAnnotations jakarta;
  private final List<Observation> observations;

  /** For each name, the methods without parameters that have it: the record's own comes first. */
  private final Map<String, List<ExecutableElement>> methods = new TreeMap<>();

  /**
   * {@code hosts} are the record, and then those of its interfaces that have no satisfier to call.
   */
  public JakartaMembers(
      TypeElement record,
      List<TypeElement> hosts,
      JakartaAnnotations jakarta,
      List<Observation> observations) {
    this.record = record;
    this.jakarta = jakarta;
    this.observations = observations;
    for (TypeElement host : hosts) {
      Mirrors.propertiesOf(host)
          .forEach(
              method ->
                  methods
                      .computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
                      .add(method));
    }
  }

  /**
   * Returns what stands on the declarations of a component, and on the methods of its name that the
   * record inherits.
   */
  public PlacedAnnotations on(ComponentDeclaration component) {
    return inherited(component.name(), component.element())
        .plus(PlacedAnnotations.of(jakarta.among(component.annotations()), List.of()));
  }

  /**
   * Returns the constrained getters. {@code isCallable} says whether generated code can call a
   * method.
   */
  public List<Getter> getters(Types types, Predicate<ExecutableElement> isCallable) {
    Set<String> accessors =
        record.getRecordComponents().stream()
            .map(component -> component.getSimpleName().toString())
            .collect(Collectors.toSet());
    List<Getter> getters = new ArrayList<>();
    methods.forEach(
        (name, declarations) -> {
          if (!accessors.contains(name)
              && declarations.stream().anyMatch(next -> !jakarta.on(next).isEmpty())) {
            Stream.ofNullable(getter(name, declarations.get(0), types, isCallable))
                .forEach(getters::add);
          }
        });
    return getters;
  }

  /** Notes the annotations on type parameters, none of which is compiled. */
  public void noteOnTypeParameters() {
    for (TypeParameterElement parameter : record.getTypeParameters()) {
      jakarta
          .on(parameter)
          .forEach(
              found ->
                  observations.add(
                      new Observation.Misplaced(
                          SatisfierAnnotations.site(found, record),
                          Observation.Misplaced.Host.TYPE_PARAMETER,
                          found.title(),
                          "the type parameter " + parameter.getSimpleName(),
                          record.getSimpleName().toString())));
    }
  }

  private @Nullable Getter getter(
      String name, ExecutableElement method, Types types, Predicate<ExecutableElement> isCallable) {
    boolean own = record.equals(method.getEnclosingElement());
    Element at = own ? method : record;
    TypeMirror declared =
        ((ExecutableType) types.asMemberOf((DeclaredType) record.asType(), method)).getReturnType();
    // Generated code cannot name the type variables of a generic method.
    TypeMirror result = method.getTypeParameters().isEmpty() ? declared : types.erasure(declared);
    String property = Mirrors.beanNameOf(method);
    if (property == null || !isCallable.test(method)) {
      observations.add(
          new Observation.UnusableGetter(
              new ElementSite(at), property == null ? Flaw.NO_GETTER : Flaw.NOT_CALLABLE, name));
      return null;
    }
    PlacedAnnotations placed =
        inherited(name, at)
            .plus(
                own
                    ? PlacedAnnotations.of(jakarta.among(method.getAnnotationMirrors()), List.of())
                    : PlacedAnnotations.NONE);
    boolean unwraps =
        result.getKind() == TypeKind.DECLARED
            && Mirrors.nameOf(Mirrors.elementOf(result))
                .matches("java\\.util\\.Optional(Int|Long|Double)");
    boolean hasContent =
        unwraps
            || placed.find(JakartaAnnotations.VALID) != null
            || (own
                && Mirrors.partsOf(method.getReturnType()).stream()
                    .anyMatch(
                        part ->
                            result.getKind() != TypeKind.ARRAY && !jakarta.within(part).isEmpty()));
    // The hook that explains a record's getters has neither its type variables nor their rules.
    boolean isGeneric = Mirrors.allOf(result).anyMatch(part -> part.getKind() == TypeKind.TYPEVAR);
    if (hasContent && isGeneric) {
      observations.add(
          new Observation.UnusableGetter(new ElementSite(at), Flaw.RESULT_HAS_CONTENT, name));
      return null;
    }
    return new Getter(
        property,
        method,
        at,
        own && hasContent ? method.getReturnType() : isGeneric ? types.erasure(result) : result,
        placed,
        own ? List.of(method.getReturnType()) : List.of(),
        hasContent);
  }

  /** Returns what the record's interfaces say of the method with this name. */
  private PlacedAnnotations inherited(String name, Element at) {
    PlacedAnnotations placed = PlacedAnnotations.NONE;
    for (ExecutableElement method : methods.getOrDefault(name, List.of())) {
      if (method.getEnclosingElement() instanceof TypeElement host && !host.equals(record)) {
        List<SatisfierAnnotations.Found> declared = jakarta.among(method.getAnnotationMirrors());
        placed = placed.plus(PlacedAnnotations.of(declared, List.of(host)));
        // The compiler copies what is declared to the type. Anything more is lost in a partial
        // build, since javac 17 hides type annotations in class files.
        int copies =
            Math.min(
                declared.size(),
                jakarta
                    .among(Mirrors.leafOf(method.getReturnType()).getAnnotationMirrors())
                    .size());
        if (jakarta.within(method.getReturnType()).size() > copies) {
          observations.add(
              new Observation.Unplaced(
                  new ElementSite(at),
                  Observation.Unplaced.Source.IN_INHERITED_TYPE,
                  "",
                  host.getSimpleName() + "." + name + "()",
                  record.getSimpleName().toString()));
        }
      }
    }
    return placed;
  }

  /** Returns whether a method has {@code @Valid}, on it or inside its type. */
  public static boolean cascades(ExecutableElement method) {
    // Asking a type for its parts makes javac load its class, so its text is looked at first.
    return Mirrors.find(method, JakartaAnnotations.VALID) != null
        || method.getReturnType().toString().contains("@" + JakartaAnnotations.VALID);
  }
}
