package dev.satisfier.consumers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  /** Returns the source of each satisfier under a folder, by its path from there. */
  static Map<String, String> satisfiersIn(Path folder) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith("Satisfier.java")).toList()) {
        sources.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return sources;
  }

  /** Returns a program on the PATH, or skips the calling test. */
  static Path programOrSkip(String name) {
    String file = File.separatorChar == '\\' ? name + ".bat" : name;
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, file))
        .filter(program -> program.isFile() && program.canExecute())
        .map(program -> program.toPath().toAbsolutePath())
        .findFirst()
        .orElseGet(() -> abort(name + " is not on the PATH"));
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
