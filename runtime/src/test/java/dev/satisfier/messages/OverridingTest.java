package dev.satisfier.messages;

import static dev.satisfier.expect.Expectations.notBlank;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Mismatch;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverridingTest {
  private static final String EXPECTED =
      """
      is outside [1...5] | must not be blank | isn't in our catalogue
      is outside [1...5] | must not be blank | isn't in our catalogue
      måste ligga i intervallet [1...5] | must not be blank | finns inte i vår katalog
      muss im Bereich [1...5] liegen | bitte ausfüllen | isn't in our catalogue
      """;

  @TempDir Path folder;

  @Test
  void anApplicationsFilesAreFoundOnEitherPathWhateverTheThreadOrTheDefaultLocale()
      throws Exception {
    Path source = Path.of(getClass().getResource("/messages-app").toURI());
    String runtime =
        Path.of(Mismatch.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    String classes = folder.resolve("classes").toString();
    String jar = folder.resolve("app.jar").toString();
    tool(
        "javac",
        "-p",
        runtime,
        "-d",
        classes,
        source + "/module-info.java",
        source + "/app/Main.java");
    tool("jar", "-cf", jar, "-C", classes, ".", "-C", source.toString(), ".");
    String path = runtime + File.pathSeparator + jar;

    assertThat(java("-cp", path, "app.Main")).isEqualToNormalizingNewlines(EXPECTED.repeat(3));
    assertThat(java("-p", path, "-m", "app/app.Main"))
        .isEqualToNormalizingNewlines(EXPECTED.repeat(3));
  }

  @Test
  void theFilesOfSeveralJarsAreMergedAndTheFirstWins() throws IOException {
    URL application = file("application", "shared=ours".getBytes(UTF_8));
    URL library = file("library", "shared=theirs\nown=déjà vu".getBytes(ISO_8859_1));

    assertThat(message("{shared}", application, library)).isEqualTo("ours");
    assertThat(message("{own}", application, library)).isEqualTo("déjà vu");
  }

  @Test
  void aBrokenFileIsNamed() throws IOException {
    URL broken = file("broken", "path=C:\\users".getBytes(UTF_8));

    assertThatThrownBy(() -> message("{path}", broken))
        .hasMessageContainingAll("broken/SatisfierMessages.properties", "Malformed");
  }

  private URL file(String root, byte[] content) throws IOException {
    Path directory = Files.createDirectory(folder.resolve(root));
    Files.write(directory.resolve("SatisfierMessages.properties"), content);
    return directory.toUri().toURL();
  }

  private static String message(String key, URL... roots) throws IOException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(roots, null)) {
      Thread.currentThread().setContextClassLoader(loader);
      return notBlank().withMessage(key).exec("").mismatches().get(0).message();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static String java(String... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Duser.language=fr", "-Duser.country=FR"));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(errors).isZero();
    return printed;
  }
}
