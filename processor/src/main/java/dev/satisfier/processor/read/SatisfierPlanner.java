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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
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

  private final Set<String> leftOut;

  /** Why a type that may stay with the Jakarta provider can have no satisfier, by its name. */
  final Map<String, Observation> declined = new HashMap<>();

  /**
   * Starts with nothing planned.
   *
   * @param done the satisfiers of earlier rounds
   * @param leftOut the names of the types that stay with the provider
   */
  SatisfierPlanner(
      RoundContext context,
      Set<ClassRef> done,
      Set<String> leftOut,
      List<Observation> observations) {
    this.leftOut = leftOut;
    this.context = context;
    this.done = done;
    this.observations = observations;
  }

  /** Plans the satisfier of a type that has rules. */
  void planOwn(TypeElement type) {
    if ((!Mirrors.isRecord(type) && !Mirrors.isClassOrInterface(type))
        || leftOut.contains(Mirrors.nameOf(type))) {
      return;
    }
    boolean asks =
        context.annotationsOf(type).findAny().isPresent() || context.followsJakarta(type);
    // A hidden subtype is checked as its supertype.
    if (asks
        || (context.inheritsOurs(type)
            && Mirrors.isVisible(type, Mirrors.packageName(type))
            && !isLomboks(type))) {
      if (hidesRules(type)) {
        requireEarlierSatisfier(type);
      } else {
        plan(new Request(type, type));
      }
    } else if ((Mirrors.isRecord(type) || Mirrors.isSealedInterface(type))
        && context.source.hasUnresolvedAnnotation(type)) {
      // Once it has been generated, it may stand for constraints.
      undecided.add(type);
    }
  }

  private static boolean isLomboks(TypeElement type) {
    return Mirrors.find(type, "lombok.Generated") != null;
  }

  /** Notes why a type gets no satisfier. */
  void decline(TypeElement type, Element origin, Observation why) {
    if (type.equals(origin) && context.isOptional(type)) {
      declined.put(Mirrors.nameOf(type), why);
    } else {
      observations.add(why);
    }
  }

  /**
   * Gradle hands over a record as a class file when another processor has to see it again. Before
   * version 22, javac does not show the annotations on that file's type arguments.
   */
  private boolean hidesRules(TypeElement type) {
    return !Mirrors.isSealedInterface(type)
        && !context.satisfiers.isInSource(type)
        && Runtime.version().feature() < 22;
  }

  private void requireEarlierSatisfier(TypeElement record) {
    if (context.satisfiers.own(record) == null) {
      decline(
          record,
          record,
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
      if (!Mirrors.isRecord(type)
          && (!Mirrors.isClassOrInterface(type)
              || Mirrors.isSealedInterface(type)
              || Mirrors.isJdk(type))) {
        observations.add(
            new Observation.NoSatisfier(site, Cause.SPEC_FOR_OF_CLASS, name, List.of()));
      } else if (context.annotationsOf(type).findAny().isPresent()
          || (context.satisfiers.isInSource(type)
              && context.satisfiers.own(type) != null
              && (context.followsJakarta(type) || context.inheritsOurs(type)))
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
      decline(
          type,
          request.origin(),
          new Observation.NoSatisfier(
              site,
              boundsVisible ? Cause.HIDDEN : Cause.BOUND_HIDDEN,
              type.getSimpleName().toString(),
              List.of()));
      return;
    }
    if (isInnerOfGeneric(type)) {
      decline(
          type,
          request.origin(),
          new Observation.NoSatisfier(
              site, Cause.INNER_OF_GENERIC, type.getSimpleName().toString(), List.of()));
      return;
    }
    TypeElement hidden = hiddenByGeneratedName(type);
    if (hidden != null) {
      decline(
          type,
          request.origin(),
          new Observation.NoSatisfier(
              site, Cause.HIDES_TYPE, hidden.getSimpleName().toString(), List.of()));
      return;
    }
    ClassRef name = SatisfierIndex.nameFor(type, inPackage);
    String rival = context.satisfiers.plan(type, name, request.origin());
    if (rival != null) {
      decline(
          type,
          request.origin(),
          new Observation.NoSatisfier(
              site,
              Cause.NAME_TAKEN,
              type.getSimpleName().toString(),
              List.of(name.simpleName(), rival)));
      return;
    }
    requests.add(request);
  }

  private static boolean isInnerOfGeneric(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && !type.getModifiers().contains(Modifier.STATIC)
        && type.getEnclosingElement() instanceof TypeElement outer
        && !outer.getKind().isInterface()
        && (!outer.getTypeParameters().isEmpty() || isInnerOfGeneric(outer));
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
