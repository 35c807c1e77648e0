package dev.satisfier.consumers;

import static dev.satisfier.consumers.Built.jar;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is inside the published jars. */
class JarsIT {
  @ParameterizedTest
  @CsvSource({
    "runtime, dev.satisfier, Expectation",
    "processor, dev.satisfier.processor, SatisfierProcessor",
    "integrations/json, dev.satisfier.json, Json",
    "integrations/jakarta, dev.satisfier.jakarta, CustomConstraint",
    "integrations/test, dev.satisfier.test, SatisfierAssertions"
  })
  void libraryHasAModuleNameSourcesAndJavadoc(String folder, String module, String type)
      throws IOException {
    String artifact = Path.of(folder).getFileName().toString();
    String stem =
        Built.ROOT.resolve(folder) + "/target/satisfier-" + artifact + "-" + Built.VERSION;
    String file = module.replace('.', '/') + "/" + type;

    assertThat(ModuleFinder.of(jar(artifact)).find(module)).isPresent();
    assertThat(entries(Path.of(stem + "-sources.jar"))).contains(file + ".java");
    assertThat(entries(Path.of(stem + "-javadoc.jar")))
        .anyMatch(name -> name.endsWith(file + ".html"));
  }

  @Test
  void processorsLibrariesAreRelocated() throws IOException {
    assertThat(entries(jar("processor")))
        .filteredOn(name -> name.endsWith(".class"))
        .contains("dev/satisfier/processor/shaded/javapoet/JavaFile.class")
        .allMatch(name -> name.startsWith("dev/satisfier/processor/"));
  }

  @Test
  void claimerComesLastAndGradleIsToldThatBothProcessorsAreIsolating() throws IOException {
    assertThat(processorFile("META-INF/services/javax.annotation.processing.Processor"))
        .containsExactly(
            "dev.satisfier.processor.SatisfierProcessor",
            "dev.satisfier.processor.TrailingClaimer");
    assertThat(processorFile("META-INF/gradle/incremental.annotation.processors"))
        .containsExactly(
            "dev.satisfier.processor.SatisfierProcessor,isolating",
            "dev.satisfier.processor.TrailingClaimer,isolating");
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static List<String> processorFile(String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar("processor").toFile())) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8)
          .lines()
          .toList();
    }
  }
}
