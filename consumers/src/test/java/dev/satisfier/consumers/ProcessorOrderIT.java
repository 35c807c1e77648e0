package dev.satisfier.consumers;

import static dev.satisfier.consumers.Built.jar;
import static dev.satisfier.consumers.Built.path;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the order of javac's processor path bears on this processor and on others. */
class ProcessorOrderIT {
  private static final Path OURS = jar("processor");
  private static final String ON_A_COMPONENT = "record Order(@NotBlank String id) {}";
  private static final String ON_A_TYPE_ARGUMENT = "record Order(List<@NotBlank String> tags) {}";
  private static final String NO_SATISFIER = "compiler.err.cant.resolve";

  @TempDir Path root;

  @Test
  void aloneItLeavesNoAnnotationUnclaimed() throws IOException {
    assertThat(compile(ON_A_COMPONENT, "-Xlint:all", OURS)).isEmpty();
  }

  @Test
  void listedLastItLeavesNoAnnotationUnclaimed() throws IOException {
    assertThat(compile(ON_A_COMPONENT, "-Xlint:all", listing(Neighbours.WantsAll.class), OURS))
        .contains("saw NotBlank")
        .doesNotContain("compiler.warn", "compiler.err");
  }

  @ParameterizedTest
  @ValueSource(classes = {Neighbours.WantsAll.class, Neighbours.WantsOurs.class})
  void hidesNothingFromALaterProcessor(Class<?> later) throws IOException {
    assertThat(compile(ON_A_COMPONENT, "-Xlint:all,-processing", OURS, listing(later)))
        .contains("saw NotBlank")
        .doesNotContain("compiler.warn", "compiler.err");
  }

  @Test
  void withALaterProcessorTheLintCallsOurAnnotationsUnclaimed() throws IOException {
    assertThat(compile(ON_A_COMPONENT, "-Xlint:all", OURS, listing(Neighbours.WantsAll.class)))
        .contains("compiler.warn.proc.annotations.without.processors");
  }

  @ParameterizedTest
  @ValueSource(classes = {Neighbours.ClaimsAll.class, Neighbours.ClaimsDeprecated.class})
  void listedFirstItRunsWhateverOthersClaim(Class<?> later) throws IOException {
    assertThat(compile("@Deprecated " + ON_A_TYPE_ARGUMENT, "-nowarn", OURS, listing(later)))
        .doesNotContain("compiler.err");
  }

  @Test
  void afterAProcessorThatClaimsEverythingTheSatisfierIsMissing() throws IOException {
    assertThat(compile(ON_A_COMPONENT, "-nowarn", listing(Neighbours.ClaimsAll.class), OURS))
        .contains(NO_SATISFIER);
  }

  @Test
  void afterAnotherClaimerOneUnclaimedAnnotationIsEnoughToRun() throws IOException {
    Path claimer = listing(Neighbours.ClaimsDeprecated.class);

    assertThat(compile("@Deprecated " + ON_A_TYPE_ARGUMENT, "-nowarn", claimer, OURS))
        .contains(NO_SATISFIER);
    assertThat(compile("@Deprecated @Spec " + ON_A_TYPE_ARGUMENT, "-nowarn", claimer, OURS))
        .doesNotContain("compiler.err");
  }

  private Path listing(Class<?> processor) throws IOException {
    Path folder = root.resolve(processor.getSimpleName());
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Processor.class.getName()), processor.getName());
    return folder;
  }

  /** Compiles a record and a use of its satisfier, and returns what javac printed. */
  private String compile(String record, String lint, Path... processors) throws IOException {
    Path folder = Files.createTempDirectory(root, "build");
    Path source =
        Files.write(
            folder.resolve("Order.java"),
            List.of(
                "import dev.satisfier.annotation.*;",
                "import java.util.List;",
                record,
                "class User { boolean ok = OrderSatisfier.test(null); }"));
    StringWriter printed = new StringWriter();
    PrintWriter out = new PrintWriter(printed, true);
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(
            out,
            out,
            lint,
            "-XDrawDiagnostics",
            "-cp",
            path(jar("runtime")),
            "-processorpath",
            path(processors) + File.pathSeparator + jar("runtime"),
            "-d",
            folder.toString(),
            source.toString());
    return printed.toString();
  }
}
