package dev.satisfier.processor.read;

import dev.satisfier.processor.model.ClassRef;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.Observation.NoSatisfier.Cause;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.read.compiler.SourceText;
import dev.satisfier.processor.read.elements.ElementSite;
import dev.satisfier.processor.read.elements.Mirrors;
import dev.satisfier.processor.read.incremental.IncrementalBuilds;
import dev.satisfier.processor.read.jakarta.JakartaSequences;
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
  /** The processor option that gives a satisfier to a record with only Jakarta annotations. */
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

  public Reading read(RoundEnvironment round) {
    List<Element> origins = new ArrayList<>();
    waiting.stream()
        .map(lookUp -> lookUp.apply(environment.getElementUtils()))
        .filter(Objects::nonNull)
        .forEach(origins::add);
    waiting.clear();
    int firstNew = origins.size();
    SourceText source = SourceText.of(environment, annotation -> false);
    round.getRootElements().forEach(root -> collect(root, source, origins));

    // A bare -Asatisfier.jakarta has no value, and means true.
    boolean takesJakartaRecords =
        !"false".equals(environment.getOptions().getOrDefault(JAKARTA_OPTION, "false"));
    RoundContext context =
        new RoundContext(environment, takesJakartaRecords, inSource, Set.copyOf(done));
    Reading reading = new Reading(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    MisplacedAnnotations misplacements = new MisplacedAnnotations(context, reading.observations());
    ElementFilter.typesIn(origins.subList(firstNew, origins.size())).stream()
        .filter(context.satisfiers::isInSource)
        .forEach(type -> guarded(type, reading, () -> misplacements.scan(type)));

    // Types that ask for themselves come first, so that a @SpecFor can see that it is not needed.
    SatisfierPlanner planner = new SatisfierPlanner(context, done, reading.observations());
    ElementFilter.typesIn(origins)
        .forEach(type -> guarded(type, reading, () -> planner.planOwn(type)));
    origins.forEach(origin -> guarded(origin, reading, () -> planner.planForeign(origin)));
    planner.undecided.forEach(type -> putOff(type, type, reading.observations(), false));
    planner.unresolvedHolders.forEach(
        holder -> putOff(holder, holder, reading.observations(), round.processingOver()));

    TypeModelReader reader = new TypeModelReader(context);
    for (SatisfierPlanner.Request request : planner.requests) {
      guarded(
          request.origin(),
          reading,
          () -> readOrPutOff(request, context, reader, reading, round.processingOver()));
    }
    for (TypeElement type : ElementFilter.typesIn(origins)) {
      guarded(
          type,
          reading,
          () -> JakartaSequences.note(type, context.hierarchy, reading.observations()));
    }
    IncrementalBuilds.Round incremental = incrementalBuilds.startRound(context);
    origins.forEach(origin -> guarded(origin, reading, () -> incremental.addDeclared(origin)));
    for (SatisfierPlanner.Request request : planner.requests) {
      guarded(
          request.origin(),
          reading,
          () -> incremental.addSatisfier(request.type(), request.origin()));
    }
    if (round.processingOver()) {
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

  private void readOrPutOff(
      SatisfierPlanner.Request request,
      RoundContext context,
      TypeModelReader reader,
      Reading reading,
      boolean last) {
    TypeElement unresolved = context.graph.of(request.type()).unresolved();
    if (unresolved != null) {
      putOff(request.origin(), unresolved, reading.observations(), last);
      return;
    }
    TypeModel target = reader.read(request.type(), request.origin());
    if (done.add(target.satisfier())) {
      reading.models().add(target);
      reading.origins().put(target.satisfier(), request.origin());
    }
  }

  private void putOff(
      Element origin, Element unresolved, List<Observation> observations, boolean last) {
    if (last) {
      observations.add(
          new Observation.NoSatisfier(
              new ElementSite(origin),
              Cause.UNRESOLVED,
              origin.getSimpleName().toString(),
              List.of(unresolved.equals(origin) ? "it" : unresolved.getSimpleName().toString())));
    } else if (origin instanceof TypeElement type) {
      String name = Mirrors.nameOf(type);
      waiting.add(elements -> elements.getTypeElement(name));
    } else {
      String name = Mirrors.packageName(origin);
      waiting.add(elements -> elements.getPackageElement(name));
    }
  }

  private static void guarded(Element element, Reading reading, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | StackOverflowError e) {
      reading.observations().add(new Observation.Failure(new ElementSite(element), e));
    }
  }
}
