package dev.satisfier.processor.read.jakarta;

import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.ConstraintKind;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.Unsupported.Feature;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Reduces a Jakarta annotation to built-in constraints and validators, or notes what keeps it from
 * being compiled.
 */
public final class JakartaComposer {
  private static final String OVERRIDES = "jakarta.validation.OverridesAttribute";
  private static final String SINGLE = "jakarta.validation.ReportAsSingleViolation";
  private static final String COMPOSITION =
      "org.hibernate.validator.constraints.ConstraintComposition";

  private final SatisfierAnnotations annotations;
  private final JakartaAnnotations jakarta;
  private final Elements elements;
  private final Types types;
  private final TypeNames names;
  private final Element at;
  private final List<Observation> observations;

  private final Validators validators;
  private final boolean needsConstraint;

  /** Chooses the {@code ConstraintValidator} of a constraint. */
  public interface Validators {
    /** Returns the rule for a value of the type, or null after noting why there is none. */
    Rule.@Nullable Validated ruleOf(
        AnnotationMirror annotation, AnnotationUse use, TypeMirror subject);
  }

  /**
   * Takes what the readers share.
   *
   * @param at the declaration that the annotations stand in
   * @param needsConstraint whether to pass over an annotation without {@code @Constraint}, as a
   *     provider does
   */
  public JakartaComposer(
      SatisfierAnnotations annotations,
      JakartaAnnotations jakarta,
      Elements elements,
      Types types,
      TypeNames names,
      Element at,
      List<Observation> observations,
      Validators validators,
      boolean needsConstraint) {
    this.validators = validators;
    this.needsConstraint = needsConstraint;
    this.annotations = annotations;
    this.jakarta = jakarta;
    this.elements = elements;
    this.types = types;
    this.names = names;
    this.at = at;
    this.observations = observations;
  }

  /**
   * Returns the constraints that an annotation other than {@code @Valid} stands for.
   *
   * @param hosts the interfaces that declare it, each of which is a group of its default
   *     constraints
   */
  public List<JakartaConstraint> read(
      SatisfierAnnotations.Found found, List<TypeElement> hosts, TypeMirror subject) {
    AnnotationUse use = annotations.use(found, at);
    List<ClassRef> groups = new ArrayList<>();
    for (TypeElement group : classes(found.mirror(), "groups")) {
      checkGroup(group, use);
      groups.add(names.classOf(group));
    }
    if (groups.isEmpty()) {
      groups.add(Constraint.DEFAULT_GROUP);
    }
    if (groups.contains(Constraint.DEFAULT_GROUP)) {
      hosts.stream().filter(names::isVisible).map(names::classOf).forEach(groups::add);
    }
    for (TypeElement payload : classes(found.mirror(), "payload")) {
      if (Mirrors.nameOf(payload).startsWith("jakarta.validation.valueextraction.Unwrapping.")) {
        note(use, Feature.UNWRAPPING, payload.getSimpleName().toString());
      }
    }
    return expand(found.mirror(), use, groups.stream().distinct().toList(), List.of(), subject);
  }

  private List<JakartaConstraint> expand(
      AnnotationMirror annotation,
      AnnotationUse use,
      List<ClassRef> groups,
      List<TypeElement> open,
      TypeMirror subject) {
    if (ConstraintKind.of(use.name()) != null) {
      return List.of(new JakartaConstraint(use, groups, List.of(), null));
    }
    TypeElement type = Mirrors.elementOf(annotation.getAnnotationType());
    List<SatisfierAnnotations.Found> parts =
        jakarta.among(type.getAnnotationMirrors()).stream()
            .filter(part -> !part.name().equals(JakartaAnnotations.CONSTRAINT))
            .toList();
    boolean isPassedOver = needsConstraint && jakarta.lacksConstraint(type);
    if (isPassedOver || open.contains(type) || !isComposed(type, use, parts)) {
      return List.of();
    }
    List<TypeElement> deeper = Stream.concat(open.stream(), Stream.of(type)).toList();
    List<JakartaConstraint> written = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (SatisfierAnnotations.Found part : parts) {
      AnnotationUse own = annotations.use(part, at);
      Map<String, Object> values = new HashMap<>(own.values());
      values.putAll(
          overrides(type, use, part.name(), counts.merge(part.name(), 1, Integer::sum) - 1));
      // What was overridden is not in the source, so the part then goes by its name alone.
      String source = values.equals(own.values()) ? own.source() : own.title();
      String via = use.via() != null ? use.via() : use.source();
      AnnotationUse inherited =
          new AnnotationUse(own.name(), Map.copyOf(values), source, via, use.site());
      written.addAll(expand(part.mirror(), inherited, groups, deeper, subject));
    }
    if (!Mirrors.items(Mirrors.find(type, JakartaAnnotations.CONSTRAINT), "validatedBy")
        .isEmpty()) {
      Rule.Validated rule = validators.ruleOf(annotation, use, subject);
      if (rule != null) {
        JakartaConstraint own = new JakartaConstraint(use, groups, List.of(), rule);
        if (written.isEmpty()) {
          return List.of(own);
        }
        written.add(own);
      }
    }
    if (Mirrors.find(type, SINGLE) == null || written.isEmpty()) {
      return written;
    }
    List<JakartaConstraint> leaves =
        written.stream()
            .flatMap(part -> part.parts().isEmpty() ? Stream.of(part) : part.parts().stream())
            .toList();
    return List.of(new JakartaConstraint(use, groups, leaves, null));
  }

  /**
   * Returns whether the annotation is no more than its parts and its validator, after noting it if
   * not.
   */
  private boolean isComposed(
      TypeElement type, AnnotationUse use, List<SatisfierAnnotations.Found> parts) {
    AnnotationMirror constraint = Mirrors.find(type, JakartaAnnotations.CONSTRAINT);
    Object composition = Mirrors.written(Mirrors.find(type, COMPOSITION), "value");
    if (JakartaAnnotations.REGROUPING.contains(use.name())) {
      note(use, Feature.REGROUPING);
    } else if (use.name().equals(JakartaAnnotations.VALID)) {
      note(use, Feature.VALID_ON_ANNOTATION);
    } else if (Mirrors.find(type, "javax.validation.Constraint") != null) {
      note(use, Feature.JAVAX);
    } else if (use.name().startsWith("org.hibernate.validator.")
        || use.name().startsWith("org.apache.bval.")) {
      note(use, Feature.PROVIDERS_OWN, use.title());
    } else if (Mirrors.items(constraint, "validatedBy").isEmpty()
        && parts.isEmpty()
        && annotations.ours(type.getAnnotationMirrors()).isEmpty()) {
      note(use, Feature.CUSTOM_VALIDATOR);
    } else if (composition != null && !composition.toString().endsWith("AND")) {
      note(use, Feature.COMPOSITION);
    } else {
      return true;
    }
    return false;
  }

  /** Returns the attributes that a composed constraint sets on one of its parts. */
  private Map<String, Object> overrides(
      TypeElement type, AnnotationUse whole, String part, int index) {
    Map<String, Object> values = new HashMap<>();
    for (ExecutableElement attribute : ElementFilter.methodsIn(type.getEnclosedElements())) {
      String own = attribute.getSimpleName().toString();
      for (AnnotationMirror written : attribute.getAnnotationMirrors()) {
        for (AnnotationMirror override : JakartaAnnotations.unwrap(written)) {
          if (Mirrors.nameOf(override).equals(OVERRIDES)
              && Mirrors.written(override, "constraint") instanceof DeclaredType target
              && Mirrors.nameOf(Mirrors.elementOf(target)).equals(part)
              && (!(Mirrors.written(override, "constraintIndex") instanceof Integer wanted)
                  || wanted == -1
                  || wanted == index)) {
            String name =
                Mirrors.written(override, "name") instanceof String text && !text.isEmpty()
                    ? text
                    : own;
            if (hasAttribute(Mirrors.elementOf(target), name, attribute.getReturnType())) {
              values.put(name, whole.value(own));
            } else {
              note(whole, Feature.UNKNOWN_OVERRIDE, name, Mirrors.textOf(target), own);
            }
          }
        }
      }
    }
    return values;
  }

  private boolean hasAttribute(TypeElement annotation, String name, TypeMirror type) {
    return ElementFilter.methodsIn(annotation.getEnclosedElements()).stream()
        .anyMatch(
            method ->
                method.getSimpleName().contentEquals(name)
                    && types.isSameType(
                        types.erasure(method.getReturnType()), types.erasure(type)));
  }

  private void checkGroup(TypeElement group, AnnotationUse use) {
    Feature feature;
    if (Mirrors.find(group, JakartaAnnotations.GROUP_SEQUENCE) != null) {
      feature = Feature.GROUP_IS_SEQUENCE;
    } else if (!group.getKind().isInterface()) {
      feature = Feature.GROUP_IS_CLASS;
    } else if (!names.isVisible(group)) {
      feature = Feature.GROUP_IS_HIDDEN;
    } else {
      return;
    }
    observations.add(
        new Observation.Unsupported(
            use.site().attribute("groups"),
            feature,
            use.title(),
            List.of(group.getSimpleName().toString())));
  }

  private List<TypeElement> classes(AnnotationMirror annotation, String attribute) {
    List<TypeElement> classes = new ArrayList<>();
    elements
        .getElementValuesWithDefaults(annotation)
        .forEach(
            (method, value) -> {
              if (method.getSimpleName().contentEquals(attribute)
                  && value.getValue() instanceof List<?> items) {
                for (Object item : items) {
                  if (((AnnotationValue) item).getValue() instanceof DeclaredType type) {
                    classes.add(Mirrors.elementOf(type));
                  }
                }
              }
            });
    return classes;
  }

  private void note(AnnotationUse use, Feature feature, String... details) {
    observations.add(
        new Observation.Unsupported(use.site(), feature, use.titleWithOrigin(), List.of(details)));
  }
}
