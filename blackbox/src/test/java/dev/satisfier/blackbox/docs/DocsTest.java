package dev.satisfier.blackbox.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the examples in the docs. {@code -Dpage=json.md} checks one page. */
class DocsTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));

  @TempDir static Path scratch;
  @AutoClose private Javac javac;
  @AutoClose private PageChecks checks;

  @TestFactory
  List<DynamicContainer> everyExampleHolds() throws IOException {
    javac = new Javac(DocsTest::newProcessors);
    checks = new PageChecks(ROOT, scratch, javac);
    List<DynamicContainer> containers = new ArrayList<>();
    for (String page : pages()) {
      containers.add(dynamicContainer(page, checks.testsOf(page)));
    }
    assertThat(containers).as("pages found").isNotEmpty();
    return containers;
  }

  private static List<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md"),
              docs.map(file -> "docs/" + file.getFileName()).sorted())
          .filter(page -> page.endsWith(".md") && Files.exists(ROOT.resolve(page)))
          .filter(page -> page.endsWith(System.getProperty("page", "")))
          .toList();
    }
  }

  // Loaded here rather than by the compiler, so that their classes are loaded only once.
  private static List<Processor> newProcessors() {
    return ServiceLoader.load(Processor.class).stream().map(ServiceLoader.Provider::get).toList();
  }
}
