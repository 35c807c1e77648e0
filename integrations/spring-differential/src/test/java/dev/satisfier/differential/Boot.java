package dev.satisfier.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The Spring Boot under test, and the applications in {@code src/apps} compiled against it. */
final class Boot {
  /** The system property that names the file with that Spring Boot's class path. */
  private static final String PROPERTY = "boot.classpath";

  // The applications are written for Boot 4, which has moved these types.
  private static final Map<String, String> IN_BOOT_3 =
      Map.of(
          "boot.validation.autoconfigure.", "boot.autoconfigure.validation.",
          "boot.webmvc.error.", "boot.web.servlet.error.",
          "boot.webflux.error.", "boot.web.reactive.error.",
          "boot.web.error.ErrorPage", "boot.web.server.ErrorPage",
          "boot.webmvc.test.autoconfigure.", "boot.test.autoconfigure.web.servlet.",
          "boot.webflux.test.autoconfigure.", "boot.test.autoconfigure.web.reactive.");

  private static final Path SOURCES = Path.of("src/apps");
  private static final List<String> OWN = entriesOf(System.getProperty("java.class.path"));
  private static final List<String> JARS = entriesOf(read(Path.of(System.getProperty(PROPERTY))));
  private static final Path CLASSES = compileApplications();

  private Boot() {}

  static boolean isVersion3() {
    return JARS.stream().anyMatch(jar -> nameOf(jar).startsWith("spring-boot-3."));
  }

  /** Returns an application's class path, less the jars whose names start as the pattern says. */
  static List<String> classPath(String withoutJars, boolean hasStarter) {
    Pattern unwanted = Pattern.compile(withoutJars);
    List<String> path = new ArrayList<>();
    path.add(CLASSES.toString());
    path.add(SOURCES.resolve("resources").toString());
    path.add(own("satisfier-runtime"));
    JARS.stream().filter(jar -> !unwanted.matcher(nameOf(jar)).lookingAt()).forEach(path::add);
    if (hasStarter) {
      // -Dstarter names another build of it, to see what the tests make of that.
      path.add(System.getProperty("starter", own("satisfier-spring-boot-starter")));
      path.addAll(
          JARS.stream().filter(jar -> nameOf(jar).startsWith("jakarta.validation")).toList());
    }
    return path;
  }

  static Path newFolder(String name) {
    try {
      return Files.createTempDirectory(Path.of("target"), name).toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void compile(Path sources, Path into, List<String> classPath, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-parameters", "-nowarn", "-d", into.toString()));
    arguments.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    javaFilesIn(sources).forEach(file -> arguments.add(file.toString()));
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, output, output, arguments.toArray(String[]::new));
    assertThat(status).as(output.toString(StandardCharsets.UTF_8)).isZero();
  }

  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path compileApplications() {
    Path sources = newFolder("sources");
    Path classes = newFolder("classes");
    List<String> path = new ArrayList<>(JARS);
    path.addAll(List.of(own("satisfier-runtime"), classes.toString()));
    try {
      for (Path file : javaFilesIn(SOURCES.resolve("java/apps"))) {
        String text = read(file);
        for (Map.Entry<String, String> move : IN_BOOT_3.entrySet()) {
          text = isVersion3() ? text.replace(move.getKey(), move.getValue()) : text;
        }
        Files.writeString(sources.resolve(file.getFileName()), text);
      }
      compile(SOURCES.resolve("java/forgotten"), classes, path, "-proc:none");
      compile(sources, classes, path, "-processorpath", String.join(File.pathSeparator, OWN));
      Files.delete(classes.resolve("apps/Absent.class"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return classes;
  }

  private static List<Path> javaFilesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String own(String artifact) {
    return OWN.stream()
        .filter(jar -> nameOf(jar).startsWith(artifact))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No jar of " + artifact + ": run .ci/spring"));
  }

  private static List<String> entriesOf(String classPath) {
    return List.of(classPath.strip().split(File.pathSeparator, -1));
  }

  private static String nameOf(String jar) {
    return new File(jar).getName();
  }
}
