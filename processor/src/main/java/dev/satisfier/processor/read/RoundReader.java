package dev.satisfier.processor.read;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Fallback;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.NoSatisfier.Cause;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.read.compiler.SourceText;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.incremental.IncrementalBuilds;
import dev.satisfier.processor.read.jakarta.JakartaSequences;
import dev.satisfier.processor.read.types.JakartaMode;
import dev.satisfier.processor.read.types.RoundContext;
import dev.satisfier.processor.read.types.TypeModelReader;
import dev.satisfier.support.Generated;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Reads the types of each round. A type that names something which another processor has yet to
 * generate waits, by name, since elements do not outlive their round.
 */
public final class RoundReader {
  /** The processor option that gives a satisfier to a type with only Jakarta annotations. */
  public static final String JAKARTA_OPTION = "satisfier.jakarta";

  /**
   * What one round yields. Each target comes with the one element that its file originates from.
   */
  public record Reading(
      Map<ClassRef, Element> origins, List<TypeModel> models, List<Observation> observations) {}

  private final ProcessingEnvironment environment;
  private final Set<String> inSource = new HashSet<>();
  private final List<Function<Elements, @Nullable Element>> waiting = new ArrayList<>();
  private final Set<ClassRef> done = new HashSet<>();
  private final IncrementalBuilds incrementalBuilds;

  public RoundReader(ProcessingEnvironment environment) {
    this.environment = environment;
    this.incrementalBuilds = new IncrementalBuilds(environment);
  }

  /**
   * Reads a round.
   *
   * @param fallback which types stay with the Jakarta provider. As it learns of more, the round is
   *     read again without them, since the others must not call their satisfiers
   */
  public Reading read(RoundEnvironment round, Fallback fallback) {
    List<Element> origins = new ArrayList<>();
    waiting.stream()
        .map(lookUp -> lookUp.apply(environment.getElementUtils()))
        .filter(Objects::nonNull)
        .forEach(origins::add);
    waiting.clear();
    int firstNew = origins.size();
    SourceText source = SourceText.of(environment, annotation -> false);
    round.getRootElements().forEach(root -> collect(root, source, origins));
    List<TypeElement> fresh = ElementFilter.typesIn(origins.subList(firstNew, origins.size()));
    Attempt attempt;
    do {
      attempt = new Attempt(origins, fresh, fallback.leftOut(), round.processingOver());
    } while (mode() == JakartaMode.ALL
        && fallback.leavesOutMore(attempt.reading.models(), attempt.planner.declined));
    return finish(attempt, origins, fresh, round.processingOver());
  }

  /** A bare -Asatisfier.jakarta has no value, and means true. */
  private JakartaMode mode() {
    String value = environment.getOptions().getOrDefault(JAKARTA_OPTION, "false");
    return "false".equals(value)
        ? JakartaMode.NOTHING
        : "all".equals(value) ? JakartaMode.ALL : JakartaMode.RECORDS;
  }

  private Reading finish(
      Attempt attempt, List<Element> origins, List<TypeElement> fresh, boolean isLast) {
    Reading reading = attempt.reading;
    RoundContext context = attempt.context;
    attempt.putOff.stream().distinct().forEach(this::putOff);
    reading.models().forEach(model -> done.add(model.satisfier()));
    List<Observation> misplaced = new ArrayList<>();
    MisplacedAnnotations misplacements = new MisplacedAnnotations(context, misplaced);
    fresh.stream()
        .filter(context.satisfiers::isInSource)
        .forEach(type -> guarded(type, reading, () -> misplacements.scan(type)));
    reading.observations().addAll(0, misplaced);
    for (TypeElement type : ElementFilter.typesIn(origins)) {
      guarded(
          type,
          reading,
          () -> JakartaSequences.note(type, context.hierarchy, reading.observations()));
    }
    IncrementalBuilds.Round incremental = incrementalBuilds.startRound(context);
    origins.forEach(origin -> guarded(origin, reading, () -> incremental.addDeclared(origin)));
    for (SatisfierPlanner.Request request : attempt.planner.requests) {
      guarded(
          request.origin(),
          reading,
          () -> incremental.addSatisfier(request.type(), request.origin()));
    }
    if (isLast) {
      incrementalBuilds.finish();
    }
    return reading;
  }

  private void collect(Element element, SourceText source, List<Element> origins) {
    if (element instanceof TypeElement type
        && Mirrors.find(type, Generated.class.getName()) == null) {
      if (!source.isCompiled(type)) {
        inSource.add(Mirrors.nameOf(type));
      }
      origins.add(type);
      ElementFilter.typesIn(type.getEnclosedElements())
          .forEach(nested -> collect(nested, source, origins));
    } else if (element instanceof PackageElement) {
      origins.add(element);
    }
  }

  private void putOff(Element origin) {
    if (origin instanceof TypeElement type) {
      String name = Mirrors.nameOf(type);
      waiting.add(elements -> elements.getTypeElement(name));
    } else {
      String name = Mirrors.packageName(origin);
      waiting.add(elements -> elements.getPackageElement(name));
    }
  }

  /** One reading of a round's types, which changes nothing outside itself. */
  private final class Attempt {
    final Reading reading = new Reading(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    final List<Element> putOff = new ArrayList<>();
    final RoundContext context;
    final SatisfierPlanner planner;
    private final boolean isLast;

    Attempt(List<Element> origins, List<TypeElement> fresh, Set<String> leftOut, boolean isLast) {
      this.isLast = isLast;
      Set<String> freshNames =
          fresh.stream()
              .map(Mirrors::nameOf)
              .filter(inSource::contains)
              .collect(Collectors.toSet());
      context = new RoundContext(environment, mode(), inSource, freshNames, Set.copyOf(done));
      planner = new SatisfierPlanner(context, done, leftOut, reading.observations());
      // Types that ask for themselves come first, so that a @SpecFor can see that it is not needed.
      ElementFilter.typesIn(origins)
          .forEach(type -> guarded(type, reading, () -> planner.planOwn(type)));
      origins.forEach(origin -> guarded(origin, reading, () -> planner.planForeign(origin)));
      putOff.addAll(planner.undecided);
      for (Element holder : planner.unresolvedHolders) {
        if (isLast) {
          reading.observations().add(unresolved(holder, holder));
        } else {
          putOff.add(holder);
        }
      }
      TypeModelReader reader = new TypeModelReader(context);
      for (SatisfierPlanner.Request request : planner.requests) {
        try {
          readOrPutOff(request, reader);
        } catch (RuntimeException | StackOverflowError e) {
          planner.decline(
              request.type(),
              request.origin(),
              new Observation.Failure(new ElementSite(request.origin()), e));
        }
      }
    }

    private void readOrPutOff(SatisfierPlanner.Request request, TypeModelReader reader) {
      TypeElement unresolved = context.graph.of(request.type()).unresolved();
      if (unresolved == null) {
        TypeModel target = reader.read(request.type(), request.origin());
        if (!done.contains(target.satisfier())
            && reading.origins().putIfAbsent(target.satisfier(), request.origin()) == null) {
          reading.models().add(target);
        }
      } else if (isLast) {
        planner.decline(request.type(), request.origin(), unresolved(request.origin(), unresolved));
      } else {
        putOff.add(request.origin());
      }
    }
  }

  private static Observation unresolved(Element origin, Element unresolved) {
    return new Observation.NoSatisfier(
        new ElementSite(origin),
        Cause.UNRESOLVED,
        origin.getSimpleName().toString(),
        List.of(unresolved.equals(origin) ? "it" : unresolved.getSimpleName().toString()));
  }

  private static void guarded(Element element, Reading reading, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | StackOverflowError e) {
      reading.observations().add(new Observation.Failure(new ElementSite(element), e));
    }
  }
}
