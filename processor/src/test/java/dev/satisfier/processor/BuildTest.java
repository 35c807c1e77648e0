package dev.satisfier.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.verify.Verifier;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How diagnostics behave in a whole build: over rounds, class files and build tools. */
class BuildTest {
  @Test
  void aBadRecordCausesNoErrorsInGeneratedCodeOrInItsUsers() {
    JavaFileObject source =
        Sources.file(
            """
            record Bad(@Size(max = 1) String name, @Default("x") int count, Thread worker) {
              Bad { BadSatisfier.requireComponents(name, count, worker); }
              @Check(path = "nope") private int holds(int n) { return n; }
            }
            record Odd(@Satisfies(String.class) @Matches("(") String a, @OneOf("X") DayOfWeek b) {}
            @Spec(parse = true) record Holder(Bad bad, List<Odd> odd) {}
            class User {
              BadSatisfier.Expect expect = BadSatisfier.expect().name("a").count(1);
              Object parsed = List.of(HolderSatisfier.parse(null), BadSatisfier.parse(null));
              boolean ok = OddSatisfier.test(null) && BadSatisfier.exec(null).ok();
            }
            """);
    List<JavaFileObject> written = new ArrayList<>(List.of(source));
    Compilation first =
        Compiler.javac().withProcessors(wrapped(new SatisfierProcessor(), written)).compile(source);

    assertThat(Sources.messages(first)).hasSize(9).allMatch(text -> text.startsWith("[Satisfier:"));
    // javac stops after a processor's error, but an IDE goes on to compile what was written.
    assertThat(written).hasSize(4);
    assertThat(Compiler.javac().withOptions("-proc:none").compile(written).diagnostics()).isEmpty();
  }

  @Test
  void withoutSyntaxTreesOnlyAnErrorInsideATypeIsAtTheComponent() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(wrapped(new SatisfierProcessor(), new ArrayList<>()))
            .compile(
                Sources.file(
                    """
                    record Bad(
                        @Size(max = 1)
                        String name,
                        java.util.List<@Size(max = 1) String>
                        tags) {
                      @Check(
                          path = "nope")
                      boolean holds() { return true; }
                    }
                    """));

    assertThat(compilation.errors())
        .map(error -> error.getLineNumber() - 1)
        .containsExactly(2L, 5L, 7L);
  }

  @Test
  void ourAnnotationsAreClaimedInEveryRound() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new LateRecord(), new SatisfierProcessor(), new TrailingClaimer())
            .withOptions("-Xlint:all,-auxiliaryclass", "-Werror")
            .compile(
                Sources.file(
                    """
                    @Spec record Early(@Key("k") @Sensitive @Matches("a") @Matches(".") String a, Late late) {
                      @Check boolean holds() { return true; }
                    }
                    """));

    assertThat(Sources.messages(compilation)).isEmpty();
    assertThat(compilation.generatedSourceFiles()).hasSize(3);
  }

  @Test
  void otherAnnotationsAreLeftUnclaimed() {
    Compilation compilation =
        Sources.javac()
            .withOptions("-Xlint:processing")
            .compile(Sources.file("@interface Theirs {} @Theirs @Spec record Mine() {}"));

    assertThat(Sources.messages(compilation))
        .singleElement()
        .asString()
        .contains("demo.Theirs")
        .doesNotContain("dev.satisfier");
  }

  @Test
  void aRecordThatWasCompiledWithoutTheProcessorIsAnError(@TempDir Path classes)
      throws IOException {
    Compilation library =
        Compiler.javac()
            .withOptions("-proc:none")
            .compile(Sources.file("record Address(@NotBlank String zip) {}"));
    try (InputStream in = library.generatedFiles().get(0).openInputStream()) {
      Files.copy(in, Files.createDirectory(classes.resolve("demo")).resolve("Address.class"));
    }
    List<File> path = new ArrayList<>(List.of(classes.toFile()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      path.add(new File(entry));
    }

    Compilation user =
        Sources.javac()
            .withClasspath(path)
            .compile(Sources.file("@Spec record Order(\nAddress shipTo) {}"));

    assertThat(Sources.messages(user))
        .containsExactly(
            """
            [Satisfier:MissingSatisfier] Address has rules but no satisfier, so shipTo cannot be checked.
              Compile demo.Address with the Satisfier processor.""");
    assertThat(user.errors().get(0).getLineNumber() - 1).isEqualTo(2);
  }

  @Test
  void aFailureOfTheProcessorAsksForAReportWithTheTrace() {
    Diagnostic diagnostic =
        new Verifier(List.of())
            .diagnostics(
                List.of(
                    new Observation.Failure(
                        attribute -> null, new IllegalStateException("broken"))))
            .get(0);

    assertThat(diagnostic.message())
        .startsWith("[Satisfier:InternalError] The Satisfier processor failed on this declaration.")
        .contains("Please report it", "IllegalStateException: broken", "BuildTest");
  }

  /** Puts javac's environment out of reach, and keeps each source file that is written. */
  private static Processor wrapped(Processor processor, List<JavaFileObject> written) {
    return proxy(
        Processor.class,
        (unused, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(processor, wrapped((ProcessingEnvironment) arguments[0], written))
                : method.invoke(processor, arguments));
  }

  private static ProcessingEnvironment wrapped(
      ProcessingEnvironment environment, List<JavaFileObject> written) {
    Filer filer =
        proxy(
            Filer.class,
            (unused, method, arguments) -> {
              JavaFileObject file =
                  (JavaFileObject) method.invoke(environment.getFiler(), arguments);
              StringWriter text =
                  new StringWriter() {
                    @Override
                    public void close() throws IOException {
                      written.add(
                          JavaFileObjects.forSourceString(arguments[0].toString(), toString()));
                      try (Writer out = file.openWriter()) {
                        out.write(toString());
                      }
                    }
                  };
              return proxy(JavaFileObject.class, (self, openWriter, none) -> text);
            });
    List<ProcessingEnvironment> hidden = List.of(environment);
    return proxy(
        ProcessingEnvironment.class,
        (unused, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(hidden.get(0), arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(BuildTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** Another processor, which writes an annotated record in the first round. */
  private static final class LateRecord extends AbstractProcessor {
    private boolean done;

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("demo.Late").openWriter()) {
          out.write("package demo; record Late(@dev.satisfier.annotation.Email String a) {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
