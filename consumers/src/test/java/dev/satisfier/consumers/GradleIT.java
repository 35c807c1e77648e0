package dev.satisfier.consumers;

import static dev.satisfier.consumers.Built.jar;
import static dev.satisfier.consumers.Built.path;
import static dev.satisfier.consumers.Built.run;
import static dev.satisfier.consumers.Built.write;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Real Gradle builds, where {@code gradle} is on the PATH. */
class GradleIT {
  private static final String BYSTANDER = "build/classes/java/main/Bystander.class";

  private static Gradle gradle;

  @TempDir Path project;

  @BeforeEach
  void findGradle() {
    gradle = new Gradle();
  }

  @AfterAll
  static void stopGradle() throws Exception {
    if (gradle != null) {
      gradle.stop();
    }
  }

  @Test
  void readmeSetUpAsPastedServesMainAndTestSources() throws Exception {
    Readme readme = useReadmeSetUp();
    write(project.resolve("src/main/java/Main.java"), readme.program());
    write(
        project.resolve("src/test/java/Cart.java"),
        """
        record Cart(@dev.satisfier.annotation.NotBlank String owner) {
          public static void main(String[] args) {
            System.out.println(CartSatisfier.exec(new Cart("")).mismatches());
          }
        }
        """);

    gradle.build(project, "testClasses");

    Path classes = project.resolve("build/classes/java");
    String classPath = path(classes.resolve("main"), classes.resolve("test"), jar("runtime"));
    assertThat(run("java", "-cp", classPath, "Main")).isEqualTo(readme.output().lines().toList());
    assertThat(run("java", "-cp", classPath, "Cart")).containsExactly("[owner must not be blank]");
  }

  @Test
  void rulesThatOnlyTheSyntaxTreesShowAreErrorsAtTheirLines() throws Exception {
    useReadmeSetUp();
    write(
        project.resolve("src/main/java/Shop.java"),
        """
        import dev.satisfier.annotation.*;
        import java.lang.annotation.*;
        class Shop {
          void method() {
            record Local(@NotBlank String name) {}
            @Email String variable;
          }
          @Target(ElementType.METHOD) @NotBlank @interface Filled {}
          record Dropped(@Filled String name) { public String name() { return name; } }
          record Deep(
              java.util.List<@Size(max = 1) String>
                  tags) {}
        }
        """);

    Gradle.Outcome outcome = gradle.run(project, "classes");

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.output())
        .contains(
            "Shop.java:5: error: [Satisfier:Misplaced] @NotBlank is in the local record Local",
            "Shop.java:6: error: [Satisfier:Misplaced] @Email is inside a method",
            "Shop.java:9: error: [Satisfier:Misplaced] @Filled on name is dropped",
            "Shop.java:11: error: [Satisfier:WrongType]");
  }

  /** Each case is a project of one build, so that Gradle decides for each alone what to compile. */
  @TestFactory
  Stream<DynamicTest> buildAfterAnEditGivesTheSatisfiersOfACleanBuild() throws Exception {
    List<Edit> edits = Edit.all();
    writeBuildOf(edits);
    for (Edit edit : edits) {
      edit.writeBefore(project.resolve(edit.name()));
      write(project.resolve(edit.name() + "/src/main/java/Bystander.java"), "class Bystander {}");
    }
    gradle.build(project, "testClasses");

    Map<String, FileTime> firstCompiled = compileTimesOfBystanders(edits);
    for (Edit edit : edits) {
      edit.apply(project.resolve(edit.name()));
    }
    gradle.build(project, "testClasses");
    Map<String, FileTime> lastCompiled = compileTimesOfBystanders(edits);
    Map<String, Map<String, String>> afterEdit = satisfiersOf(edits);

    gradle.build(project, "clean", "testClasses");
    Map<String, Map<String, String>> clean = satisfiersOf(edits);

    return edits.stream()
        .map(
            edit ->
                dynamicTest(
                    edit.name(),
                    () -> {
                      String name = edit.name();
                      assertThat(afterEdit.get(name))
                          .as(name)
                          .isNotEmpty()
                          .isEqualTo(clean.get(name));
                      if (edit.isIncremental()) {
                        assertThat(lastCompiled.get(name))
                            .as("when an unrelated class of %s was compiled", name)
                            .isEqualTo(firstCompiled.get(name));
                      }
                    }));
  }

  private Readme useReadmeSetUp() throws IOException {
    Readme readme = Readme.read(Built.ROOT.resolve("README.md"));
    write(project.resolve("settings.gradle.kts"), "");
    write(project.resolve("build.gradle.kts"), readme.gradleSetUp());
    return readme;
  }

  private void writeBuildOf(List<Edit> edits) throws Exception {
    String neighbour = Neighbours.WantsDeprecated.class.getName();
    write(project.resolve("neighbour/META-INF/services/" + Processor.class.getName()), neighbour);
    write(
        project.resolve("neighbour/META-INF/gradle/incremental.annotation.processors"),
        neighbour + ",aggregating");
    write(
        project.resolve("settings.gradle"),
        edits.stream().map(edit -> "include '" + edit.name() + "'\n").collect(joining()));
    write(
        project.resolve("build.gradle"),
        """
        subprojects {
          apply plugin: 'java'
          dependencies {
            implementation files(%s, %s)
            annotationProcessor files(%s, %1$s)
            testAnnotationProcessor files(%3$s, %1$s)
            if (project.name.startsWith('anotherProcessor')) {
              annotationProcessor files('../neighbour', %s)
            }
          }
        }
        """
            .formatted(
                Stream.of(
                        jar("runtime"),
                        Built.locationOf(jakarta.validation.Valid.class),
                        jar("processor"),
                        Built.locationOf(Neighbours.class))
                    .map(file -> "new URI(\"" + file.toUri() + "\")")
                    .toArray()));
  }

  private Map<String, FileTime> compileTimesOfBystanders(List<Edit> edits) throws IOException {
    Map<String, FileTime> times = new HashMap<>();
    for (Edit edit : edits) {
      times.put(
          edit.name(), Files.getLastModifiedTime(project.resolve(edit.name()).resolve(BYSTANDER)));
    }
    return times;
  }

  private Map<String, Map<String, String>> satisfiersOf(List<Edit> edits) throws IOException {
    Map<String, Map<String, String>> satisfiers = new HashMap<>();
    for (Edit edit : edits) {
      satisfiers.put(edit.name(), Built.satisfiersIn(project.resolve(edit.name() + "/build")));
    }
    return satisfiers;
  }
}
