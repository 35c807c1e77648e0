package dev.satisfier.processor;

import com.google.auto.service.AutoService;
import dev.satisfier.processor.emit.Emitter;
import dev.satisfier.processor.model.Problem;
import dev.satisfier.processor.model.Tag;
import dev.satisfier.processor.model.Target;
import dev.satisfier.processor.read.ProblemPrinter;
import dev.satisfier.processor.read.Rounds;
import dev.satisfier.processor.read.compiler.EclipseInternals;
import dev.satisfier.processor.verify.Verifier;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Writes a satisfier for each record that has {@code @Spec} or a constraint.
 *
 * <p>It asks for every root type, since a compiler does not report an annotation that stands only
 * on a type argument or inside a user's own annotation. So it must claim nothing.
 */
@AutoService(Processor.class)
public final class SatisfierProcessor extends AbstractProcessor {
  private final Set<String> written = new HashSet<>();
  private @Nullable Rounds rounds;
  private @Nullable ProblemPrinter printer;

  /** Called by the compiler. */
  public SatisfierProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Rounds.JAKARTA_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds == null || printer == null) {
      checkOption();
      rounds = new Rounds(processingEnv);
      printer = new ProblemPrinter(processingEnv);
    }
    Rounds.Reading reading = rounds.read(round);
    print(reading.problems());
    Verifier verifier = new Verifier(reading.targets());
    for (Target target : reading.targets()) {
      try {
        List<Problem> problems = verifier.problems(target);
        print(problems);
        // A bad record still gets its class, so that code which uses it raises no further errors.
        boolean sound = problems.stream().allMatch(problem -> problem.tag().isWarning());
        String source = Emitter.sourceOf(target, sound, verifier.canParse(target) || !sound);
        write(target, source, Objects.requireNonNull(reading.origins().get(target.satisfier())));
      } catch (RuntimeException | StackOverflowError e) {
        print(List.of(Rounds.failure(target.site(), e)));
      }
    }
    // Eclipse's IDE uses one processor for all the compilations of a build, which may overlap.
    if (round.processingOver()) {
      printer.finish();
      rounds = null;
    }
    return false;
  }

  private void checkOption() {
    String value = processingEnv.getOptions().get(Rounds.JAKARTA_OPTION);
    if (value != null && !value.equals("true") && !value.equals("false")) {
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              "-A"
                  + Rounds.JAKARTA_OPTION
                  + " takes true or false, but was given \""
                  + value
                  + "\".");
    }
  }

  private void write(Target target, String source, Element origin) {
    String name = target.satisfier().canonicalName();
    try (Writer out = fileFor(name, origin).openWriter()) {
      out.write(source);
    } catch (IOException e) {
      print(List.of(unwritten(target, e)));
    }
  }

  private JavaFileObject fileFor(String name, Element origin) throws IOException {
    JavaFileObject again =
        written.contains(name) && EclipseInternals.isInIde(processingEnv)
            ? EclipseInternals.reopen(processingEnv, name, origin)
            : null;
    JavaFileObject file =
        again != null ? again : processingEnv.getFiler().createSourceFile(name, origin);
    written.add(name);
    return file;
  }

  private Problem unwritten(Target target, IOException cause) {
    String name = target.satisfier().canonicalName();
    // Eclipse's batch compiler refuses any name that it can resolve, even from a class file. Going
    // on with the old class would enforce the old rules.
    if (cause instanceof FilerException
        && processingEnv.getElementUtils().getTypeElement(name) != null) {
      return Tag.NAME_TAKEN.at(
          target.site(),
          name + " is left from an earlier build, and the compiler will not replace it.",
          "Delete its source and class files, or keep the earlier output out of the compiler's input and off its class path.");
    }
    return Tag.NAME_TAKEN.at(
        target.site(),
        "Cannot write " + name + ": " + cause.getMessage(),
        "Make the folder of generated sources writable.");
  }

  private void print(List<Problem> problems) {
    Objects.requireNonNull(printer).print(problems);
  }
}
