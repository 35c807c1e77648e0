package dev.satisfier.processor.read.incremental;

import dev.satisfier.processor.read.compiler.EclipseInternals;
import dev.satisfier.processor.read.compiler.GradleBuild;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.types.RoundContext;
import dev.satisfier.processor.read.types.SatisfierIndex;
import java.io.IOException;
import java.util.HashSet;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Tells a build tool that compiles only what a change affects when a satisfier is affected. A
 * satisfier depends on more than its record's file names, and one that is out of date enforces old
 * rules without a word.
 */
public final class IncrementalBuilds {
  /** Takes note of one round's types. */
  public interface Round {
    /** Takes each type and package of the round. */
    default void addDeclared(Element element) {}

    /** Takes each type that gets a satisfier, with the type or package that asks for it. */
    default void addSatisfier(TypeElement type, Element origin) {}
  }

  private final ProcessingEnvironment environment;
  private final @Nullable GradleBuild gradle;
  private final NavigableSet<String> blindSpots = new TreeSet<>();
  private final NavigableSet<String> unwatched = new TreeSet<>();
  private final NavigableSet<String> packages = new TreeSet<>();

  public IncrementalBuilds(ProcessingEnvironment environment) {
    this.environment = environment;
    this.gradle = GradleBuild.of(environment);
  }

  public Round startRound(RoundContext context) {
    if (gradle != null) {
      return new InGradle(new GradleBlindSpots(context, gradle));
    }
    return EclipseInternals.isInIde(environment) ? new InEclipse() : new Round() {};
  }

  public void finish() {
    if (gradle == null || blindSpots.isEmpty()) {
      return;
    }
    try {
      gradle.requireFullRecompilation(blindSpots);
      if (!unwatched.isEmpty()) {
        gradle.watch(packages.first(), unwatched);
      }
    } catch (IOException e) {
      environment
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              "Satisfier cannot write to the compiler's output folders: " + e.getMessage());
    }
  }

  /** Gradle cannot be told of a dependency, only that it must compile everything. */
  private final class InGradle implements Round {
    private final GradleBlindSpots finder;

    InGradle(GradleBlindSpots finder) {
      this.finder = finder;
    }

    @Override
    public void addDeclared(Element element) {
      finder.declaredBy(element).forEach(blindSpots::add);
    }

    @Override
    public void addSatisfier(TypeElement type, Element origin) {
      finder.reachedBy(type).forEach(blindSpots::add);
      finder.unwatchedBy(type).forEach(unwatched::add);
      packages.add(Mirrors.packageName(origin));
    }
  }

  /** Eclipse keeps a list of names for each file, which can be added to. */
  private static final class InEclipse implements Round {
    private final TypeDependencies dependencies =
        new TypeDependencies(type -> !EclipseInternals.isInJar(type));

    /** A record without rules gets some when one of its annotations comes to stand for them. */
    @Override
    public void addDeclared(Element element) {
      if (element instanceof TypeElement type && TypeDependencies.mayHaveSatisfier(type)) {
        addDependencies(type, type);
      }
    }

    @Override
    public void addSatisfier(TypeElement type, Element origin) {
      if (origin instanceof TypeElement holder
          && (!holder.equals(type) || !TypeDependencies.mayHaveSatisfier(type))) {
        addDependencies(type, holder);
      }
    }

    private void addDependencies(TypeElement type, TypeElement origin) {
      Set<String> names = new HashSet<>();
      for (TypeElement part : dependencies.all(type)) {
        names.add(Mirrors.nameOf(Mirrors.topLevelOf(part)));
        // Those of the same file are written together.
        if ((Mirrors.isRecord(part) || Mirrors.isClassOrInterface(part))
            && !part.equals(type)
            && !Mirrors.topLevelOf(part).equals(Mirrors.topLevelOf(origin))) {
          names.add(SatisfierIndex.nameFor(part, Mirrors.packageName(part)).canonicalName());
          names.add(SatisfierIndex.nameFor(part, Mirrors.packageName(origin)).canonicalName());
        }
      }
      EclipseInternals.addDependencies(origin, names);
    }
  }
}
