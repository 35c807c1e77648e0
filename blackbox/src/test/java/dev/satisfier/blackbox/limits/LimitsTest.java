package dev.satisfier.blackbox.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the scenarios in one JVM of their own, with a small heap. */
@Tag("once")
class LimitsTest {
  private static String output = "";

  @BeforeAll
  static void runScenarios(@TempDir Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process jvm =
        new ProcessBuilder(
                java,
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Scenario.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    // Only a guard against work that never ends.
    if (!jvm.waitFor(5, TimeUnit.MINUTES)) {
      jvm.destroyForcibly().waitFor();
    }
    output = Files.readString(log, StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest
  @EnumSource
  void holdsInASmallHeap(Scenario scenario) {
    assertThat(output.lines()).as("the output:%n%s", output).contains("passed " + scenario);
  }
}
