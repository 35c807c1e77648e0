package dev.satisfier.processor;

import com.google.auto.service.AutoService;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.emit.SatisfierEmitter;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.ParseSupport;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.read.RoundReader;
import dev.satisfier.processor.read.compiler.DiagnosticPrinter;
import dev.satisfier.processor.read.compiler.EclipseInternals;
import dev.satisfier.processor.verify.ProviderFallback;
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
import javax.tools.Diagnostic.Kind;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Writes a satisfier for each record, class or interface that has {@code @Spec} or a constraint.
 *
 * <p>It asks for every root type, since a compiler does not report an annotation that stands only
 * on a type argument or inside a user's own annotation. So it must claim nothing.
 */
@AutoService(Processor.class)
public final class SatisfierProcessor extends AbstractProcessor {
  private final Set<String> written = new HashSet<>();
  private @Nullable RoundReader rounds;
  private @Nullable DiagnosticPrinter printer;
  private ProviderFallback fallback = new ProviderFallback(SatisfierProcessor::tryOut);

  /** Called by the compiler. */
  public SatisfierProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(RoundReader.JAKARTA_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds == null || printer == null) {
      checkOption();
      rounds = new RoundReader(processingEnv);
      printer = new DiagnosticPrinter(processingEnv);
      fallback = new ProviderFallback(SatisfierProcessor::tryOut);
    }
    RoundReader.Reading reading = rounds.read(round, fallback);
    print(fallback.takeWarnings());
    Verifier verifier = new Verifier(reading.models());
    print(verifier.diagnostics(reading.observations()));
    for (TypeModel model : reading.models()) {
      try {
        List<Diagnostic> diagnostics = fallback.ofServed(model, verifier.diagnostics(model));
        print(diagnostics);
        // A bad record still gets its class, so that code which uses it raises no further errors.
        boolean sound = diagnostics.stream().noneMatch(Diagnostic::isError);
        String source =
            SatisfierEmitter.sourceOf(
                model,
                sound,
                sound || model.inheritance().isClass()
                    ? verifier.parseSupport(model)
                    : ParseSupport.FULL);
        write(model, source, Objects.requireNonNull(reading.origins().get(model.satisfier())));
      } catch (RuntimeException | StackOverflowError e) {
        print(verifier.diagnostics(List.of(new Observation.Failure(model.site(), e))));
      }
    }
    // Eclipse's IDE uses one processor for all the compilations of a build, which may overlap.
    if (round.processingOver()) {
      printer.finish();
      String note = fallback.note();
      if (note != null
          && "all".equals(processingEnv.getOptions().get(RoundReader.JAKARTA_OPTION))) {
        printer.note(note);
      }
      rounds = null;
    }
    return false;
  }

  private static void tryOut(TypeModel model, Verifier verifier) {
    SatisfierEmitter.sourceOf(model, true, verifier.parseSupport(model));
  }

  private void checkOption() {
    String value = processingEnv.getOptions().get(RoundReader.JAKARTA_OPTION);
    if (value != null && !Set.of("true", "all", "false").contains(value)) {
      processingEnv
          .getMessager()
          .printMessage(
              Kind.ERROR,
              "-A"
                  + RoundReader.JAKARTA_OPTION
                  + " takes true, all or false, but was given \""
                  + value
                  + "\".");
    }
  }

  private void write(TypeModel model, String source, Element origin) {
    String name = model.satisfier().canonicalName();
    try (Writer out = fileFor(name, origin).openWriter()) {
      out.write(source);
    } catch (IOException e) {
      print(List.of(unwritten(model, e)));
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

  private Diagnostic unwritten(TypeModel model, IOException cause) {
    String name = model.satisfier().canonicalName();
    // Eclipse's batch compiler refuses any name that it can resolve, even from a class file. Going
    // on with the old class would enforce the old rules.
    if (cause instanceof FilerException
        && processingEnv.getElementUtils().getTypeElement(name) != null) {
      return Message.LEFT_FROM_EARLIER_BUILD.at(model.site(), name);
    }
    return Message.NOT_WRITABLE.at(model.site(), name, String.valueOf(cause.getMessage()));
  }

  private void print(List<Diagnostic> diagnostics) {
    Objects.requireNonNull(printer).print(diagnostics);
  }
}
