package dev.satisfier.processor.read.types;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.Unsupported.Feature;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.Regrouping;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.jakarta.JakartaAnnotations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads {@code @GroupSequence} and {@code @ConvertGroup}. */
final class GroupSequences {
  private final RoundContext context;
  private final Set<String> inSource;
  private @Nullable List<TypeElement> ofThisCompilation;

  GroupSequences(RoundContext context, Set<String> inSource) {
    this.context = context;
    this.inSource = inSource;
  }

  /**
   * Reads how a type changes groups.
   *
   * @param written the Jakarta annotations of each property, by its name
   */
  Regrouping read(
      TypeBeingRead owner,
      Map<String, List<SatisfierAnnotations.Found>> written,
      List<Property> properties) {
    Map<String, List<ClassRef>> conversions = new TreeMap<>();
    written.forEach((name, found) -> addConversions(name, found, owner, conversions));
    return new Regrouping(defaultSequence(owner), conversions, sequencesFor(properties, owner));
  }

  private List<ClassRef> defaultSequence(TypeBeingRead owner) {
    AnnotationMirror own =
        owner.type().getKind().isInterface()
            ? null
            : Mirrors.find(owner.type(), JakartaAnnotations.GROUP_SEQUENCE);
    for (TypeElement host : Mirrors.lineageOf(owner.type())) {
      // An inherited sequence holds for only a part of the value.
      boolean isInherited =
          own == null
              && !host.getKind().isInterface()
              && Mirrors.find(host, JakartaAnnotations.GROUP_SEQUENCE) != null;
      if (isInherited || Mirrors.find(host, JakartaAnnotations.SEQUENCE_PROVIDER) != null) {
        note(
            owner,
            Feature.REGROUPING,
            isInherited
                ? "The @GroupSequence of " + host.getSimpleName()
                : "@GroupSequenceProvider");
      }
    }
    if (own == null) {
      return List.of();
    }
    List<TypeElement> steps = stepsOf(owner.type(), new HashSet<>());
    if (!steps.contains(owner.type())) {
      note(owner, Feature.REGROUPING, "A @GroupSequence that does not name its own class");
    }
    return steps.stream()
        .map(
            step ->
                step.equals(owner.type())
                    ? Constraint.DEFAULT_GROUP
                    : named(step, "@GroupSequence", owner))
        .toList();
  }

  private void addConversions(
      String property,
      List<SatisfierAnnotations.Found> found,
      TypeBeingRead owner,
      Map<String, List<ClassRef>> conversions) {
    List<List<ClassRef>> pairs = new ArrayList<>();
    for (SatisfierAnnotations.Found one : found) {
      if (one.name().equals(JakartaAnnotations.CONVERT_GROUP)
          && Mirrors.written(one.mirror(), "to") instanceof DeclaredType to) {
        if (isSequence(Mirrors.elementOf(to))) {
          note(owner, Feature.REGROUPING, "@ConvertGroup to a sequence");
        }
        pairs.add(
            List.of(
                Mirrors.written(one.mirror(), "from") instanceof DeclaredType from
                    ? named(Mirrors.elementOf(from), "@ConvertGroup", owner)
                    : Constraint.DEFAULT_GROUP,
                named(Mirrors.elementOf(to), "@ConvertGroup", owner)));
      }
    }
    // A conversion holds for the whole property, so each of its cascades must have it.
    long cascades =
        found.stream().filter(one -> one.name().equals(JakartaAnnotations.VALID)).count();
    if (pairs.stream().anyMatch(pair -> Collections.frequency(pairs, pair) < cascades)) {
      note(owner, Feature.REGROUPING, "A @ConvertGroup on only one @Valid of " + property);
    }
    if (!pairs.isEmpty()) {
      conversions.put(property, pairs.stream().distinct().flatMap(List::stream).toList());
    }
  }

  /**
   * At run time a sequence looks like any other group, so a satisfier lists those that select its
   * constraints.
   */
  private Map<ClassRef, List<ClassRef>> sequencesFor(
      List<Property> properties, TypeBeingRead owner) {
    Set<String> groups =
        properties.stream()
            .flatMap(property -> property.shape().all())
            .flatMap(shape -> shape.constraints().stream())
            .flatMap(constraint -> constraint.groups().stream())
            .map(ClassRef::canonicalName)
            .collect(Collectors.toSet());
    Map<ClassRef, List<ClassRef>> sequences =
        new TreeMap<>(Comparator.comparing(ClassRef::canonicalName));
    for (TypeElement sequence : groups.isEmpty() ? List.<TypeElement>of() : candidates(groups)) {
      List<TypeElement> steps = stepsOf(sequence, new HashSet<>());
      if (owner.names().isVisible(sequence)
          && steps.stream().allMatch(owner.names()::isVisible)
          && steps.stream()
              .anyMatch(
                  step -> !Collections.disjoint(context.hierarchy.ancestorsOf(step), groups))) {
        sequences.put(
            owner.names().classOf(sequence), steps.stream().map(owner.names()::classOf).toList());
      }
    }
    return sequences;
  }

  /** Those beside a group are found in class files too, as in an incremental build. */
  private List<TypeElement> candidates(Set<String> groups) {
    if (ofThisCompilation == null) {
      ofThisCompilation =
          inSource.stream()
              .map(context.elements::getTypeElement)
              .filter(type -> type != null && isSequence(type))
              .toList();
    }
    Stream<TypeElement> beside =
        groups.stream()
            .filter(group -> !group.equals(Constraint.DEFAULT_GROUP.canonicalName()))
            .map(context.elements::getTypeElement)
            .filter(Objects::nonNull)
            .map(Element::getEnclosingElement)
            .distinct()
            .flatMap(around -> ElementFilter.typesIn(around.getEnclosedElements()).stream())
            .filter(GroupSequences::isSequence);
    return Stream.concat(ofThisCompilation.stream(), beside).toList();
  }

  private static boolean isSequence(TypeElement type) {
    return type.getKind().isInterface()
        && Mirrors.find(type, JakartaAnnotations.GROUP_SEQUENCE) != null;
  }

  private static List<TypeElement> stepsOf(TypeElement sequence, Set<TypeElement> open) {
    List<TypeElement> steps = new ArrayList<>();
    if (open.add(sequence)) {
      for (Object item :
          Mirrors.items(Mirrors.find(sequence, JakartaAnnotations.GROUP_SEQUENCE), "value")) {
        if (item instanceof DeclaredType type) {
          TypeElement step = Mirrors.elementOf(type);
          steps.addAll(isSequence(step) ? stepsOf(step, open) : List.of(step));
        }
      }
    }
    return steps;
  }

  private static ClassRef named(TypeElement group, String annotation, TypeBeingRead owner) {
    if (!owner.names().isVisible(group)) {
      owner.note(
          new Observation.Unsupported(
              new ElementSite(owner.type()),
              Feature.GROUP_IS_HIDDEN,
              annotation,
              List.of(group.getSimpleName().toString())));
    }
    return owner.names().classOf(group);
  }

  private static void note(TypeBeingRead owner, Feature feature, String what) {
    owner.note(
        new Observation.Unsupported(new ElementSite(owner.type()), feature, what, List.of()));
  }
}
