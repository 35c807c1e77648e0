package dev.satisfier.processor.read;

import com.palantir.javapoet.ClassName;
import dev.satisfier.annotation.SpecFor;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Site;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Target;
import dev.satisfier.support.Generated;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Decides, round by round, which satisfiers to write. A type that names something which another
 * processor has yet to generate waits, by name, since elements do not outlive their round.
 */
public final class Rounds {
  /** The processor option that gives a satisfier to a record with only Jakarta annotations. */
  public static final String JAKARTA_OPTION = "satisfier.jakarta";

  /**
   * What one round yields. Each target comes with the one element that its file originates from.
   */
  public record Reading(
      Map<ClassName, Element> origins, List<Target> targets, List<Problem> problems) {}

  /** A type that is to get a satisfier, and the type or package that asks for it. */
  private record Request(TypeElement type, Element origin) {}

  private final ProcessingEnvironment environment;
  private final Set<String> inSource = new HashSet<>();
  private final List<Function<Elements, @Nullable Element>> waiting = new ArrayList<>();
  private final Set<ClassName> done = new HashSet<>();
  private final IncrementalBuilds incrementalBuilds;

  public Rounds(ProcessingEnvironment environment) {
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

    Context context = new Context(environment, inSource, Set.copyOf(done));
    Reading reading = new Reading(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
    Misplacements misplacements = new Misplacements(context, reading.problems());
    ElementFilter.typesIn(origins.subList(firstNew, origins.size())).stream()
        .filter(context.satisfiers::isInSource)
        .forEach(type -> guarded(type, reading, () -> misplacements.scan(type)));

    // Types that ask for themselves come first, so that a @SpecFor can see that it is not needed.
    List<Request> requests = new ArrayList<>();
    ElementFilter.typesIn(origins)
        .forEach(
            type ->
                guarded(type, reading, () -> planOwn(type, context, requests, reading.problems())));
    origins.forEach(
        origin ->
            guarded(
                origin,
                reading,
                () ->
                    planForeign(
                        origin, context, requests, reading.problems(), round.processingOver())));

    TargetReader reader = new TargetReader(context);
    for (Request request : requests) {
      guarded(
          request.origin(),
          reading,
          () -> readOrPutOff(request, context, reader, reading, round.processingOver()));
    }
    for (TypeElement type : ElementFilter.typesIn(origins)) {
      guarded(
          type,
          reading,
          () -> JakartaSequences.check(type, context, reading.targets(), reading.problems()));
    }
    IncrementalBuilds.Round incremental = incrementalBuilds.startRound(context);
    origins.forEach(origin -> guarded(origin, reading, () -> incremental.addDeclared(origin)));
    for (Request request : requests) {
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

  /** Returns the error for a failure of the processor itself while it worked on {@code site}. */
  public static Problem failure(Site site, Throwable cause) {
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    return Tag.INTERNAL_ERROR.at(
        site,
        "The Satisfier processor failed on this declaration.",
        "Please report it, with the declaration and this trace:\n"
            + trace.toString().lines().limit(25).collect(Collectors.joining("\n")));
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

  private void planOwn(
      TypeElement type, Context context, List<Request> requests, List<Problem> problems) {
    if (!Mirrors.isRecord(type) && !Mirrors.isSealedInterface(type)) {
      return;
    }
    if (context.annotationsOf(type).findAny().isPresent()
        || JakartaRecord.followsJakarta(type, context)) {
      if (hidesRules(type, context)) {
        requireEarlierSatisfier(type, context, problems);
        return;
      }
      plan(new Request(type, type), context, requests, problems);
      context
          .hierarchy
          .ancestorsOf(type)
          .forEach(ancestor -> context.implementors.putIfAbsent(ancestor, type));
    } else if (context.source.hasUnresolvedAnnotation(type)) {
      // Once it has been generated, it may stand for constraints.
      putOff(type, type, problems, false);
    }
  }

  /**
   * Gradle hands over a record as a class file when another processor has to see it again. Before
   * version 22, javac does not show the annotations on that file's type arguments.
   */
  private static boolean hidesRules(TypeElement type, Context context) {
    return Mirrors.isRecord(type)
        && !context.satisfiers.isInSource(type)
        && Runtime.version().feature() < 22;
  }

  private static void requireEarlierSatisfier(
      TypeElement record, Context context, List<Problem> problems) {
    if (context.satisfiers.own(record) == null) {
      problems.add(
          Tag.MISSING_SATISFIER.at(
              new ElementSite(record),
              "No satisfier was written for "
                  + Mirrors.nameOf(record)
                  + ", because the compiler was given its class file, and hides some rules there.",
              "Compile it from its source, for example with a clean build."));
    }
  }

  private void planForeign(
      Element origin,
      Context context,
      List<Request> requests,
      List<Problem> problems,
      boolean last) {
    AnnotationMirror specFor = Mirrors.find(origin, SpecFor.class.getName());
    if (specFor == null) {
      return;
    }
    if (Annotations.isUnresolved(specFor)) {
      putOff(origin, origin, problems, last);
      return;
    }
    Site site = new ElementSite(origin, specFor, null);
    for (Object value : Mirrors.items(specFor, "value")) {
      TypeElement type = Mirrors.elementOf((TypeMirror) value);
      String name = type.getSimpleName().toString();
      if (done.contains(Satisfiers.nameFor(type, Satisfiers.packageName(origin)))) {
        continue;
      }
      if (!Mirrors.isRecord(type)) {
        problems.add(
            Tag.MISPLACED.at(
                site,
                "@SpecFor names " + name + ", which is not a record.",
                "Name only records. For other classes there is Expectations.property."));
      } else if (context.annotationsOf(type).findAny().isPresent()
          || (context.satisfiers.isInSource(type) && JakartaRecord.followsJakarta(type, context))
          || (!Satisfiers.packageName(type).equals(Satisfiers.packageName(origin))
              && hasOwnInJar(type, context))) {
        problems.add(
            Tag.MISPLACED.at(
                site,
                "@SpecFor names " + name + ", which has rules or a satisfier of its own.",
                "Remove it from the list, and compile " + name + " with the Satisfier processor."));
      } else {
        plan(new Request(type, origin), context, requests, problems);
      }
    }
  }

  private static boolean hasOwnInJar(TypeElement type, Context context) {
    return !context.satisfiers.isInSource(type) && context.satisfiers.own(type) != null;
  }

  private static void plan(
      Request request, Context context, List<Request> requests, List<Problem> problems) {
    TypeElement type = request.type();
    String inPackage = Satisfiers.packageName(request.origin());
    Site site = new ElementSite(request.origin());
    TypeNames names = new TypeNames(inPackage);
    boolean boundsVisible =
        type.getTypeParameters().stream()
            .flatMap(parameter -> parameter.getBounds().stream())
            .allMatch(names::isExact);
    if (!names.isVisible(type) || !boundsVisible) {
      problems.add(
          Tag.INACCESSIBLE.at(
              site,
              (boundsVisible ? "" : "A bound of ")
                  + type.getSimpleName()
                  + " is private or otherwise hidden, so a satisfier cannot name it.",
              "Make it, and each type around it, at least package-private."));
      return;
    }
    TypeElement hidden = hiddenByGeneratedName(type, context);
    if (hidden != null) {
      problems.add(
          Tag.NAME_TAKEN.at(
              site,
              "A satisfier has a member named "
                  + hidden.getSimpleName()
                  + ", which hides the type of that name in the unnamed package.",
              "Rename " + hidden.getSimpleName() + ", or put it in a package."));
      return;
    }
    ClassName name = Satisfiers.nameFor(type, inPackage);
    String rival = context.satisfiers.plan(type, name, request.origin());
    if (rival != null) {
      problems.add(
          Tag.NAME_TAKEN.at(
              site,
              "The satisfier of "
                  + type.getSimpleName()
                  + " would be "
                  + name.simpleName()
                  + ", but that name is taken by "
                  + rival
                  + ".",
              "Rename one of the two."));
      return;
    }
    requests.add(request);
  }

  /** A type of a named package can be spelt in full instead. */
  private static @Nullable TypeElement hiddenByGeneratedName(TypeElement type, Context context) {
    return Stream.of(
            List.of(type.asType()),
            type.getPermittedSubclasses(),
            context.declarationsOf(type).stream().map(Declaration::type).toList())
        .<TypeMirror>flatMap(List::stream)
        .flatMap(Mirrors::allOf)
        .filter(part -> part.getKind() == TypeKind.DECLARED)
        .map(part -> Mirrors.topLevelOf(Mirrors.elementOf(part)))
        .filter(named -> Set.of("Expect", "Internal", "TYPE").contains(Mirrors.nameOf(named)))
        .findFirst()
        .orElse(null);
  }

  private void readOrPutOff(
      Request request, Context context, TargetReader reader, Reading reading, boolean last) {
    TypeElement unresolved = context.graph.of(request.type()).unresolved();
    if (unresolved != null) {
      putOff(request.origin(), unresolved, reading.problems(), last);
      return;
    }
    Target target = reader.read(request.type(), request.origin());
    if (done.add(target.satisfier())) {
      reading.targets().add(target);
      reading.origins().put(target.satisfier(), request.origin());
    }
  }

  private void putOff(Element origin, Element unresolved, List<Problem> problems, boolean last) {
    if (last) {
      problems.add(
          Tag.UNRESOLVED_TYPE.at(
              new ElementSite(origin),
              "No satisfier was written for "
                  + origin.getSimpleName()
                  + ", because "
                  + (unresolved.equals(origin) ? "it" : unresolved.getSimpleName())
                  + " names something that does not exist.",
              "Correct the compiler's other errors, or put the missing type on the class path."));
    } else if (origin instanceof TypeElement type) {
      String name = Mirrors.nameOf(type);
      waiting.add(elements -> elements.getTypeElement(name));
    } else {
      String name = Satisfiers.packageName(origin);
      waiting.add(elements -> elements.getPackageElement(name));
    }
  }

  private static void guarded(Element element, Reading reading, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | StackOverflowError e) {
      reading.problems().add(failure(new ElementSite(element), e));
    }
  }
}
