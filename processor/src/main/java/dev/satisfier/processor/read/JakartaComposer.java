package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import dev.satisfier.processor.jakarta.BuiltIns;
import dev.satisfier.processor.jakarta.Written;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Use;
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

/** Reduces a Jakarta annotation to built-in constraints, or says why it cannot be compiled. */
final class JakartaComposer {
  private static final String OVERRIDES = "jakarta.validation.OverridesAttribute";
  private static final String SINGLE = "jakarta.validation.ReportAsSingleViolation";
  private static final String COMPOSITION =
      "org.hibernate.validator.constraints.ConstraintComposition";
  private static final String BY_PREDICATE =
      "Move the logic into a Predicate and write @Satisfies(YourPredicate.class), or into a @Check method for a rule across components.";
  private static final Map<String, String> IN_PLACE_OF_PROVIDERS =
      Map.of(
          "@Length", "Write Jakarta's @Size.",
          "@CodePointLength", "Write Satisfier's @Length.",
          "@Range", "Write @Min and @Max.",
          "@UniqueElements", "Write Satisfier's @Unique.",
          "@URL", "Write Satisfier's @HasFormat(Format.URL).",
          "@UUID", "Write Satisfier's @HasFormat(Format.UUID).",
          "@IpAddress", "Write Satisfier's @HasFormat(Format.IP).",
          "@DurationMin", "Write Satisfier's @InRange(from = \"PT1S\").",
          "@DurationMax", "Write Satisfier's @InRange(to = \"PT1H\").");

  private final Context context;
  private final Owner owner;
  private final Element at;

  JakartaComposer(Context context, Owner owner, Element at) {
    this.context = context;
    this.owner = owner;
    this.at = at;
  }

  /**
   * Returns the constraints that an annotation other than {@code @Valid} stands for.
   *
   * @param hosts the interfaces that declare it, each of which is a group of its default
   *     constraints
   */
  List<Written> read(Annotations.Found found, List<TypeElement> hosts) {
    Use use = context.annotations.use(found, at);
    List<ClassName> groups = new ArrayList<>();
    for (TypeElement group : classes(found.mirror(), "groups")) {
      checkGroup(group, use);
      groups.add(ClassName.get(group));
    }
    if (groups.isEmpty()) {
      groups.add(Constraint.DEFAULT_GROUP);
    }
    if (groups.contains(Constraint.DEFAULT_GROUP)) {
      hosts.stream().filter(owner.names()::isVisible).map(ClassName::get).forEach(groups::add);
    }
    for (TypeElement payload : classes(found.mirror(), "payload")) {
      if (Mirrors.nameOf(payload).startsWith("jakarta.validation.valueextraction.Unwrapping.")) {
        refuse(
            use,
            "has the payload Unwrapping."
                + payload.getSimpleName()
                + ", which needs a value extractor.",
            "Remove the payload. To check what a container holds, annotate its type argument.");
      }
    }
    return expand(found.mirror(), use, groups.stream().distinct().toList(), List.of());
  }

  private List<Written> expand(
      AnnotationMirror annotation, Use use, List<ClassName> groups, List<TypeElement> open) {
    if (BuiltIns.of(use.name()) != null) {
      return List.of(new Written(use, groups, List.of()));
    }
    TypeElement type = Mirrors.elementOf(annotation.getAnnotationType());
    List<Annotations.Found> parts =
        context.jakarta.among(type.getAnnotationMirrors()).stream()
            .filter(part -> !part.name().equals(JakartaAnnotations.CONSTRAINT))
            .toList();
    if (open.contains(type) || !isComposed(type, use, parts)) {
      return List.of();
    }
    List<TypeElement> deeper = Stream.concat(open.stream(), Stream.of(type)).toList();
    List<Written> written = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Annotations.Found part : parts) {
      Use own = context.annotations.use(part, at);
      Map<String, Object> values = new HashMap<>(own.values());
      values.putAll(
          overrides(type, use, part.name(), counts.merge(part.name(), 1, Integer::sum) - 1));
      // What was overridden is not in the source, so the part then goes by its name alone.
      String source = values.equals(own.values()) ? own.source() : own.title();
      String via = use.via() != null ? use.via() : use.source();
      Use inherited = new Use(own.name(), Map.copyOf(values), source, via, use.site());
      written.addAll(expand(part.mirror(), inherited, groups, deeper));
    }
    if (Mirrors.find(type, SINGLE) == null || written.isEmpty()) {
      return written;
    }
    List<Use> builtIns =
        written.stream()
            .flatMap(part -> part.parts().isEmpty() ? Stream.of(part.use()) : part.parts().stream())
            .toList();
    return List.of(new Written(use, groups, builtIns));
  }

  /** Returns whether the annotation is no more than its parts, after reporting it if not. */
  private boolean isComposed(TypeElement type, Use use, List<Annotations.Found> parts) {
    AnnotationMirror constraint = Mirrors.find(type, JakartaAnnotations.CONSTRAINT);
    Object composition = Mirrors.written(Mirrors.find(type, COMPOSITION), "value");
    if (JakartaAnnotations.REGROUPING.contains(use.name())) {
      owner.report(
          Tag.UNSUPPORTED_GROUPS.at(
              use.site(),
              use.title()
                  + " changes which groups are checked on the way, and a satisfier checks the same ones throughout.",
              "Remove it. Name the groups on the constraints themselves, and call spec(SpecOptions.defaults().groups(...)) once for each step."));
    } else if (use.name().equals(JakartaAnnotations.VALID)) {
      refuse(use, "means nothing on an annotation.", "Write @Valid on the component.");
    } else if (Mirrors.find(type, "javax.validation.Constraint") != null) {
      refuse(use, "is a constraint of javax.validation.", "Move it to jakarta.validation.");
    } else if (use.name().startsWith("org.hibernate.validator.")
        || use.name().startsWith("org.apache.bval.")) {
      refuse(
          use,
          "is a provider's own constraint, which only that provider can check.",
          IN_PLACE_OF_PROVIDERS.getOrDefault(use.title(), BY_PREDICATE));
    } else if (!Mirrors.items(constraint, "validatedBy").isEmpty()
        || (parts.isEmpty() && context.annotations.ours(type.getAnnotationMirrors()).isEmpty())) {
      refuse(
          use,
          "is checked by a ConstraintValidator, which needs a validation provider.",
          BY_PREDICATE);
    } else if (composition != null && !composition.toString().endsWith("AND")) {
      refuse(use, "joins its parts with @ConstraintComposition.", BY_PREDICATE);
    } else {
      return true;
    }
    return false;
  }

  /** Returns the attributes that a composed constraint sets on one of its parts. */
  private Map<String, Object> overrides(TypeElement type, Use whole, String part, int index) {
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
              refuse(
                  whole,
                  "overrides "
                      + name
                      + " of @"
                      + Mirrors.textOf(target)
                      + ", which has no such attribute of that type.",
                  "Correct the @OverridesAttribute on " + own + "().");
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
                    && context.types.isSameType(
                        context.types.erasure(method.getReturnType()),
                        context.types.erasure(type)));
  }

  private void checkGroup(TypeElement group, Use use) {
    String subject = "The group " + group.getSimpleName() + " of " + use.title();
    Site site = use.site().attribute("groups");
    if (Mirrors.find(group, JakartaAnnotations.GROUP_SEQUENCE) != null) {
      owner.report(
          Tag.UNSUPPORTED_GROUPS.at(
              site,
              subject + " is a @GroupSequence.",
              "Name plain groups, and call spec(SpecOptions.defaults().groups(...)) once for each step."));
    } else if (!group.getKind().isInterface()) {
      owner.report(
          Tag.UNSUPPORTED_GROUPS.at(
              site, subject + " is not an interface.", "Make it an interface."));
    } else if (!owner.names().isVisible(group)) {
      owner.report(
          Tag.INACCESSIBLE.at(
              site,
              subject + " is private or otherwise hidden, so a satisfier cannot name it.",
              "Make it, and each type around it, at least package-private."));
    }
  }

  private List<TypeElement> classes(AnnotationMirror annotation, String attribute) {
    List<TypeElement> classes = new ArrayList<>();
    context
        .elements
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

  private void refuse(Use use, String wrong, String instead) {
    String from = use.via() == null ? " " : " (from " + use.via() + ") ";
    owner.report(Tag.UNSUPPORTED_CONSTRAINT.at(use.site(), use.title() + from + wrong, instead));
  }
}
