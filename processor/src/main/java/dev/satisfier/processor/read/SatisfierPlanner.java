package dev.satisfier.processor.read;

import dev.satisfier.annotation.SpecFor;
import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.NoSatisfier.Cause;
import dev.satisfier.processor.model.SourceSite;
import dev.satisfier.processor.read.annotations.SatisfierAnnotations;
import dev.satisfier.processor.read.elements.ComponentDeclaration;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.elements.TypeNames;
import dev.satisfier.processor.read.types.RoundContext;
import dev.satisfier.processor.read.types.SatisfierIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Decides which types of one round get a satisfier, and under which name. */
final class SatisfierPlanner {
  /** A type that is to get a satisfier, and the type or package that asks for it. */
  record Request(TypeElement type, Element origin) {}

  final List<Request> requests = new ArrayList<>();

  /** The types with an annotation that is yet to be generated. */
  final List<TypeElement> undecided = new ArrayList<>();

  /** The holders of a {@code @SpecFor} that names a missing type. */
  final List<Element> unresolvedHolders = new ArrayList<>();

  private final RoundContext context;
  private final Set<ClassRef> done;
  private final List<Observation> observations;

  /** {@code done} has the satisfiers of earlier rounds. */
  SatisfierPlanner(RoundContext context, Set<ClassRef> done, List<Observation> observations) {
    this.context = context;
    this.done = done;
    this.observations = observations;
  }

  /** Plans the satisfier of a type that has rules. */
  void planOwn(TypeElement type) {
    if (!Mirrors.isRecord(type) && !Mirrors.isSealedInterface(type)) {
      return;
    }
    if (context.annotationsOf(type).findAny().isPresent() || context.followsJakarta(type)) {
      if (hidesRules(type)) {
        requireEarlierSatisfier(type);
        return;
      }
      plan(new Request(type, type));

    } else if (context.source.hasUnresolvedAnnotation(type)) {
      // Once it has been generated, it may stand for constraints.
      undecided.add(type);
    }
  }

  /**
   * Gradle hands over a record as a class file when another processor has to see it again. Before
   * version 22, javac does not show the annotations on that file's type arguments.
   */
  private boolean hidesRules(TypeElement type) {
    return Mirrors.isRecord(type)
        && !context.satisfiers.isInSource(type)
        && Runtime.version().feature() < 22;
  }

  private void requireEarlierSatisfier(TypeElement record) {
    if (context.satisfiers.own(record) == null) {
      observations.add(
          new Observation.NoSatisfier(
              new ElementSite(record), Cause.ONLY_CLASS_FILE, Mirrors.nameOf(record), List.of()));
    }
  }

  /** Plans those that a {@code @SpecFor} on a type or a package asks for. */
  void planForeign(Element origin) {
    AnnotationMirror specFor = Mirrors.find(origin, SpecFor.class.getName());
    if (specFor == null) {
      return;
    }
    if (SatisfierAnnotations.isUnresolved(specFor)) {
      unresolvedHolders.add(origin);
      return;
    }
    SourceSite site = new ElementSite(origin, specFor, null);
    for (Object value : Mirrors.items(specFor, "value")) {
      TypeElement type = Mirrors.elementOf((TypeMirror) value);
      String name = type.getSimpleName().toString();
      if (done.contains(SatisfierIndex.nameFor(type, Mirrors.packageName(origin)))) {
        continue;
      }
      if (!Mirrors.isRecord(type)) {
        observations.add(
            new Observation.NoSatisfier(site, Cause.SPEC_FOR_OF_CLASS, name, List.of()));
      } else if (context.annotationsOf(type).findAny().isPresent()
          || (context.satisfiers.isInSource(type) && context.followsJakarta(type))
          || (!Mirrors.packageName(type).equals(Mirrors.packageName(origin))
              && hasOwnInJar(type))) {
        observations.add(
            new Observation.NoSatisfier(site, Cause.SPEC_FOR_OF_SPEC, name, List.of()));
      } else {
        plan(new Request(type, origin));
      }
    }
  }

  private boolean hasOwnInJar(TypeElement type) {
    return !context.satisfiers.isInSource(type) && context.satisfiers.own(type) != null;
  }

  private void plan(Request request) {
    TypeElement type = request.type();
    String inPackage = Mirrors.packageName(request.origin());
    SourceSite site = new ElementSite(request.origin());
    TypeNames names = new TypeNames(inPackage, context.elements);
    boolean boundsVisible =
        type.getTypeParameters().stream()
            .flatMap(parameter -> parameter.getBounds().stream())
            .allMatch(names::isExact);
    if (!names.isVisible(type) || !boundsVisible) {
      observations.add(
          new Observation.NoSatisfier(
              site,
              boundsVisible ? Cause.HIDDEN : Cause.BOUND_HIDDEN,
              type.getSimpleName().toString(),
              List.of()));
      return;
    }
    TypeElement hidden = hiddenByGeneratedName(type);
    if (hidden != null) {
      observations.add(
          new Observation.NoSatisfier(
              site, Cause.HIDES_TYPE, hidden.getSimpleName().toString(), List.of()));
      return;
    }
    ClassRef name = SatisfierIndex.nameFor(type, inPackage);
    String rival = context.satisfiers.plan(type, name, request.origin());
    if (rival != null) {
      observations.add(
          new Observation.NoSatisfier(
              site,
              Cause.NAME_TAKEN,
              type.getSimpleName().toString(),
              List.of(name.simpleName(), rival)));
      return;
    }
    requests.add(request);
  }

  /** A type of a named package can be spelt in full instead. */
  private @Nullable TypeElement hiddenByGeneratedName(TypeElement type) {
    return Stream.of(
            List.of(type.asType()),
            type.getPermittedSubclasses(),
            context.declarationsOf(type).stream().map(ComponentDeclaration::type).toList())
        .<TypeMirror>flatMap(List::stream)
        .flatMap(Mirrors::allOf)
        .filter(part -> part.getKind() == TypeKind.DECLARED)
        .map(part -> Mirrors.topLevelOf(Mirrors.elementOf(part)))
        .filter(named -> Set.of("Expect", "Internal", "TYPE").contains(Mirrors.nameOf(named)))
        .findFirst()
        .orElse(null);
  }
}
