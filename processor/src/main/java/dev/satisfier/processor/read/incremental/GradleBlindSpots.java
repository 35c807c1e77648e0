package dev.satisfier.processor.read.incremental;

import static dev.satisfier.processor.read.incremental.TypeDependencies.mayHaveSatisfier;

import dev.satisfier.annotation.SpecFor;
import dev.satisfier.processor.read.compiler.GradleBuild;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.types.RoundContext;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Finds what a satisfier depends on without Gradle knowing it.
 *
 * <p>After a change, Gradle compiles the classes that name the changed one, and goes on from those
 * that name it in a signature or an annotation. It does not go on from a {@code permits} clause, a
 * private field or an inlined constant. A satisfier that depends on one of those would keep its old
 * rules. Or it would be written again from its record's class file, where javac before 22 hides the
 * rules on type arguments.
 */
final class GradleBlindSpots {
  private final RoundContext context;
  private final GradleBuild build;
  private final TypeDependencies dependencies = new TypeDependencies(this::isInSourceSet);

  GradleBlindSpots(RoundContext context, GradleBuild build) {
    this.context = context;
    this.build = build;
  }

  /** Returns a sentence for each blind spot that a type or a package declares. */
  Stream<String> declaredBy(Element element) {
    String name = element.toString();
    return Stream.concat(
        Stream.ofNullable(Mirrors.find(element, SpecFor.class.getName()))
            .map(
                unused -> name + " has a @SpecFor, which the records that rely on it do not name."),
        element instanceof TypeElement type
            ? context.source.borrowedConstants(type, this::isRead).stream()
                .map(constant -> name + " passes the constant " + constant + " on to other types.")
            : Stream.empty());
  }

  /** Returns a sentence for the first blind spot among all that a type's satisfier depends on. */
  Stream<String> reachedBy(TypeElement type) {
    Set<TypeElement> followed = dependencies.bySignatures(type);
    Set<TypeElement> followedFiles =
        followed.stream().map(Mirrors::topLevelOf).collect(Collectors.toSet());
    for (TypeElement part : dependencies.all(type)) {
      boolean isFollowed =
          followed.contains(part)
              || (isInSourceSet(part) && followedFiles.contains(Mirrors.topLevelOf(part)));
      String blindSpot = null;
      if (!isFollowed && (isInSourceSet(part) || mayHaveSatisfier(part))) {
        blindSpot = " through a sealed type or a private field.";
      } else if (awaitsSpecFor(part)) {
        blindSpot = ", which holds rules but has no satisfier yet.";
      } else if (!mayHaveSatisfier(part) && holdsRecordOfOuterClass(part, followed)) {
        blindSpot = ", which holds a record that is nested in another class.";
      }
      if (blindSpot != null) {
        return Stream.of(type + " depends on " + part + blindSpot);
      }
    }
    return Stream.empty();
  }

  /**
   * Returns the binary names of the types of other modules that a satisfier depends on and that no
   * signature leads to. Gradle does not even start the compiler when one of them changes.
   */
  Stream<String> unwatchedBy(TypeElement type) {
    Set<TypeElement> followed = dependencies.bySignatures(type);
    return dependencies.all(type).stream()
        .filter(part -> !followed.contains(part) && !isInSourceSet(part) && mayHaveSatisfier(part))
        .map(part -> context.elements.getBinaryName(part).toString());
  }

  /**
   * Gradle writes a nested record's satisfier again with the class around it, and then the
   * satisfiers that call it. It misses a satisfier that reaches the nested record only through the
   * elements of a collection class, since its record names neither class.
   */
  private boolean holdsRecordOfOuterClass(TypeElement type, Set<TypeElement> followed) {
    return dependencies.inSignaturesOf(type).stream()
        .anyMatch(held -> mayHaveSatisfier(held) && !followed.contains(Mirrors.topLevelOf(held)));
  }

  /** Adding a {@code @SpecFor} changes no class that the holders of its record name. */
  private boolean awaitsSpecFor(TypeElement type) {
    return Mirrors.isRecord(type)
        && context.satisfiers.own(type) == null
        && context.graph.of(type).held().stream()
            .anyMatch(held -> context.satisfiers.own(held) != null);
  }

  /** Returns whether satisfiers take anything from an annotation of this type. */
  private boolean isRead(TypeElement annotation) {
    String name = Mirrors.nameOf(annotation);
    return context.annotations.meansOurs(annotation)
        || name.startsWith("com.fasterxml.jackson.annotation.")
        || name.startsWith("jakarta.validation.")
        || !context.jakarta.among(annotation.getAnnotationMirrors()).isEmpty();
  }

  private boolean isInSourceSet(TypeElement type) {
    return context.satisfiers.isInSource(type)
        || build.hasCompiled(Mirrors.nameOf(Mirrors.topLevelOf(type)));
  }
}
