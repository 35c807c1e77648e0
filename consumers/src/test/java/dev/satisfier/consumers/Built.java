package dev.satisfier.consumers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Finds what the build made, and runs the JDK's tools on it. */
final class Built {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final Path TARGET = ROOT.resolve("consumers/target");
  static final String VERSION = System.getProperty("satisfier.version");

  private Built() {}

  /** Returns an artifact's jar as it was installed for the consumers. */
  static Path jar(String artifact) {
    String name = "satisfier-" + artifact;
    return TARGET.resolve(
        Path.of("repository/dev/satisfier", name, VERSION, name + "-" + VERSION + ".jar"));
  }

  static String path(Path... entries) {
    return Arrays.stream(entries)
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Runs a tool of the JDK, which must succeed, and returns the lines that it printed. */
  static List<String> run(String tool, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s printed:%n%s", command, output).isZero();
    return output.lines().filter(line -> !line.startsWith("Picked up ")).toList();
  }
}
