package dev.satisfier.consumers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code gradle} on the PATH, with a home of its own under {@code target}. Its {@code
 * mavenLocal()} is the consumers' repository.
 */
final class Gradle {
  /** How a build ended, and what it printed. */
  record Outcome(boolean succeeded, String output) {}

  private final Path program;

  /** Skips the calling test if there is no Gradle. */
  Gradle() {
    this.program = Built.programOrSkip("gradle");
  }

  /** Runs tasks that must succeed. */
  void build(Path project, String... tasks) throws IOException, InterruptedException {
    Outcome outcome = run(project, tasks);
    assertThat(outcome.succeeded()).as(outcome.output()).isTrue();
  }

  Outcome run(Path project, String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toString(),
                "--console=plain",
                "--gradle-user-home=" + Built.TARGET.resolve("gradle-home"),
                "-Dmaven.repo.local=" + Built.TARGET.resolve("repository"),
                "-Dorg.gradle.jvmargs=-Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "-Dorg.gradle.daemon.idletimeout=120000"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor() == 0, output);
  }

  /** Stops the daemons of this home, and no others. */
  void stop() throws IOException, InterruptedException {
    run(Built.TARGET, "--stop");
  }
}
