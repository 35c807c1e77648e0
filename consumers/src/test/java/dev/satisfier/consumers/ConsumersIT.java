package dev.satisfier.consumers;

import static dev.satisfier.consumers.Built.jar;
import static dev.satisfier.consumers.Built.path;
import static dev.satisfier.consumers.Built.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs what the invoker built from the README and from the projects under src/it. */
class ConsumersIT {
  private static final Path PROJECTS = Built.TARGET.resolve("it");
  private static final Path README = Built.TARGET.resolve("it-readme/readme");

  @Test
  void readmeSetUpRunsTheReadmeExample() throws Exception {
    assertThat(runReadme(README.resolve("target/classes"))).isEqualTo(readmeOutput());
  }

  @Test
  void twoJarsAndPlainJavacRunTheReadmeExample(@TempDir Path classes) throws Exception {
    List<String> warnings =
        run(
            "javac",
            // The example has several top-level types in one file.
            "-Xlint:all,-auxiliaryclass",
            "-cp",
            jar("runtime"),
            "-processorpath",
            path(jar("processor"), jar("runtime")),
            "-d",
            classes,
            README.resolve("src/main/java/Main.java"));

    assertThat(warnings).isEmpty();
    assertThat(runReadme(classes)).isEqualTo(readmeOutput());
  }

  @Test
  void namedModuleRunsWithOnlyTheRuntimeAndJavaBase() throws Exception {
    String modules = path(classes("jpms"), jar("runtime"));

    assertThat(run("java", "-p", modules, "--limit-modules=example", "-m", "example/example.Main"))
        .containsExactly(
            "module example",
            "priority must be in [1...5]",
            "tags[0] must not be blank",
            "Order[id=ORD-1, priority=1, tags=[]]");
  }

  @Test
  void recordFromAnotherJarIsCheckedAndParsedByItsOwnSatisfier() throws Exception {
    Path model = PROJECTS.resolve("two-modules/model/target/model-1.jar");
    String classPath = path(classes("two-modules/app"), model, jar("runtime"));

    assertThat(run("java", "-cp", classPath, "example.Main"))
        .containsExactly(
            "home.lines[0] must not be blank",
            "former.items[0].lines[0] must not be blank",
            "Customer[home=Address[lines=[a]], former=Page[items=[]]]");
  }

  @Test
  void recordInTestSourcesGetsASatisfier() {
    assertThat(PROJECTS.resolve("test-sources/target/surefire-reports/example.CartTest.txt"))
        .content()
        .contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
  }

  @Test
  void worksBesideLombokInEitherOrder() throws Exception {
    Path lombokFirst = PROJECTS.resolve("lombok/target/lombok-first");

    assertThat(runMain("lombok"))
        .isEqualTo(run("java", "-cp", path(lombokFirst, jar("runtime")), "example.Main"))
        .containsExactly("id must not be blank", "tags[0] must not be blank", "true");
  }

  @Test
  void checksAComponentWhoseTypeAnotherProcessorWrites() throws Exception {
    assertThat(runMain("other-processors/generated-type"))
        .extracting(line -> line.substring(0, line.indexOf(' ')))
        .containsExactly("id", "total.cents", "parts", "parts[1].cents");
  }

  @Test
  void worksAfterAProcessorThatClaimsItsOwnAnnotation() throws Exception {
    assertThat(runMain("other-processors/after-claimer")).containsExactly("id must not be blank");
  }

  @Test
  void publishedPomsBringOnlyJacksonsCoreAndOpentest4j() throws Exception {
    String classPath = Files.readString(PROJECTS.resolve("dependencies/target/classpath.txt"));

    assertThat(Arrays.stream(classPath.strip().split(File.pathSeparator)))
        .extracting(jar -> Path.of(jar).getFileName().toString().replaceFirst("-\\d.*", ""))
        .containsExactlyInAnyOrder(
            "satisfier-runtime",
            "satisfier-processor",
            "satisfier-json",
            "satisfier-test",
            "jackson-core",
            "opentest4j");
  }

  private static Path classes(String project) {
    return PROJECTS.resolve(project).resolve("target/classes");
  }

  private static List<String> runMain(String project) throws Exception {
    return run("java", "-cp", path(classes(project), jar("runtime")), "example.Main");
  }

  private static List<String> runReadme(Path classes) throws Exception {
    return run("java", "-cp", path(classes, jar("runtime")), "Main");
  }

  private static List<String> readmeOutput() throws Exception {
    return Readme.read(Built.ROOT.resolve("README.md")).output().lines().toList();
  }
}
