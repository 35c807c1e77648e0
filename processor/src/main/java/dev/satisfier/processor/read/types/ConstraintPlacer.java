package dev.satisfier.processor.read.types;

import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.ConstraintKind;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.processor.model.ValueType;
import dev.satisfier.processor.read.annotations.PlacedAnnotations;
import dev.satisfier.processor.read.annotations.RuleReader;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.jakarta.JakartaAnnotations;
import dev.satisfier.processor.read.jakarta.JakartaComposer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the annotations that stand on each place of one property, makes them its constraints, and
 * notes those left over.
 */
final class ConstraintPlacer {
  private final RoundContext context;
  private final TypeBeingRead owner;
  private final Element at;
  private final JakartaComposer composer;

  /** How often each annotation was given a place. */
  private final Map<String, Integer> placed = new HashMap<>();

  ConstraintPlacer(RoundContext context, TypeBeingRead owner, Element at) {
    this.context = context;
    this.owner = owner;
    this.at = at;
    this.composer = context.composer(owner, at);
  }

  /** Returns what stands directly on a type: ours, and Jakarta's in each of its spellings. */
  PlacedAnnotations marksOn(TypeMirror type, List<TypeMirror> written) {
    if (owner.ignoresRules()) {
      return PlacedAnnotations.NONE;
    }
    PlacedAnnotations placed =
        PlacedAnnotations.of(type.getAnnotationMirrors(), context.annotations);
    for (TypeMirror spelling : written) {
      placed =
          placed.plus(
              PlacedAnnotations.of(
                  context.jakarta.among(spelling.getAnnotationMirrors()), List.of()));
    }
    return placed;
  }

  List<Constraint> constraints(PlacedAnnotations placed, TypeMirror type, ValueType valueType) {
    List<Constraint> constraints = new ArrayList<>();
    for (PlacedAnnotations.Mark mark : placed.found()) {
      SatisfierAnnotations.Found found = mark.annotation();
      if (mark.isOurs() && ConstraintKind.of(found.name()) != null) {
        constraints.add(RuleReader.read(use(found, type), valueType));
      } else if (!mark.isOurs()) {
        count(found);
        if (!found.name().equals(JakartaAnnotations.VALID)
            && !found.name().equals(JakartaAnnotations.CONVERT_GROUP)) {
          composer
              .read(found, mark.hosts(), type)
              .forEach(written -> constraints.add(written.on(valueType)));
        }
      }
    }
    return List.copyOf(constraints);
  }

  /** Returns the {@code @Required} among the marks, if any. */
  @Nullable AnnotationUse required(PlacedAnnotations placed, TypeMirror type) {
    SatisfierAnnotations.Found required = placed.find(Required.class);
    return required == null ? null : use(required, type);
  }

  /** Gives a place to an annotation that is no constraint, and returns where it was written. */
  SourceSite place(SatisfierAnnotations.Found found) {
    count(found);
    return SatisfierAnnotations.site(found, at);
  }

  /** In {@code @Email Optional<@Email String>}, one rule stands for both annotations. */
  void countRepeats(PlacedAnnotations outer, PlacedAnnotations inner) {
    List<String> handedOn =
        outer.found().stream()
            .map(mark -> SatisfierAnnotations.identity(mark.annotation()))
            .toList();
    inner.found().stream()
        .map(PlacedAnnotations.Mark::annotation)
        .filter(found -> handedOn.contains(SatisfierAnnotations.identity(found)))
        .forEach(this::count);
  }

  /**
   * Notes whatever was written inside the type and got no place, since that would be ignored
   * without a word.
   */
  void noteUnplaced(
      TypeShape shape, List<TypeMirror> spellings, List<SatisfierAnnotations.Found> onlyInMembers) {
    Set<String> noted = new HashSet<>();
    for (SatisfierAnnotations.Found found : onlyInMembers) {
      if (noted.add(SatisfierAnnotations.identity(found))) {
        note(new ElementSite(at), Observation.Unplaced.Source.ONLY_IN_MEMBER, found, shape);
      }
    }
    for (TypeMirror spelling : spellings) {
      Map<String, Integer> left = new HashMap<>(placed);
      for (SatisfierAnnotations.Found found : context.annotations.oursWithin(spelling)) {
        String identity = SatisfierAnnotations.identity(found);
        // A sensitive annotation hides the whole component, wherever in its type it stands.
        if (!found.is(Sensitive.class)
            && at.getKind() != ElementKind.METHOD
            && left.merge(identity, -1, Integer::sum) < 0
            && noted.add(identity)) {
          note(SatisfierAnnotations.site(found, at), Observation.Unplaced.Source.OWN, found, shape);
        }
      }
      for (SatisfierAnnotations.Found found : context.jakarta.within(spelling)) {
        if (left.merge(SatisfierAnnotations.identity(found), -1, Integer::sum) < 0) {
          note(new ElementSite(at), Observation.Unplaced.Source.JAKARTA, found, shape);
        }
      }
    }
  }

  private void note(
      SourceSite site,
      Observation.Unplaced.Source source,
      SatisfierAnnotations.Found found,
      TypeShape shape) {
    owner.note(
        new Observation.Unplaced(
            site, source, found.title(), shape.where(), shape.type().described()));
  }

  private AnnotationUse use(SatisfierAnnotations.Found found, TypeMirror subject) {
    count(found);
    return context.annotations.use(
        found, at, named -> owner.valueTypes().namedClass(named, subject));
  }

  private void count(SatisfierAnnotations.Found found) {
    placed.merge(SatisfierAnnotations.identity(found), 1, Integer::sum);
  }
}
