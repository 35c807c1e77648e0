package dev.satisfier.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Times javac on many records: alone, and with each processor. */
final class CompileTime {
  /** Finds the jars that a user compiles with. */
  static final String OUR_JARS = "satisfier-(runtime|processor)|javapoet";

  private static final int RUNS = 3;
  private static final int PER_PACKAGE = 50;

  private static final String SATISFIER =
      """
      package p%1$d;
      import dev.satisfier.annotation.*;
      import java.util.List;
      public record R%2$d(@NotBlank String name, @Length(min = 5, max = 32) String id, @Email String email,
          @InRange(min = 1, max = 5) int priority, @Size(max = 9) List<String> tags) {}
      """;
  private static final String AVAJE =
      """
      package p%1$d;
      import io.avaje.validation.constraints.*;
      import java.util.List;
      @Valid
      public record R%2$d(@NotBlank String name, @NotNull @Length(min = 5, max = 32) String id, @NotNull @Email String email,
          @Range(min = 1, max = 5) int priority, @NotNull @Size(max = 9) List<String> tags) {}
      """;

  private CompileTime() {}

  static void measure(Path folder, Measurements into) throws IOException, InterruptedException {
    for (int count : new int[] {200, 2000}) {
      for (int i = 0; i < RUNS; i++) {
        measure("exec", SATISFIER, OUR_JARS, count, folder, into);
        measure("avaje", AVAJE, "avaje", count, folder, into);
      }
    }
  }

  private static void measure(
      String peer, String template, String jars, int count, Path parent, Measurements into)
      throws IOException, InterruptedException {
    Path list = writeSources(template, count, parent);
    String path = Tools.classPath(jars);
    into.addSample(
        "compile" + count + ":" + peer,
        time(list, path, "--processor-path=" + path) - time(list, path, "-proc:none"));
  }

  /**
   * Writes records from a template of their package's number and their own, and returns a file that
   * lists them.
   */
  static Path writeSources(String template, int count, Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, "compile");
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Path source = folder.resolve("R" + i + ".java");
      Files.writeString(source, template.formatted(i / PER_PACKAGE, i));
      sources.add('"' + source.toString().replace('\\', '/') + '"');
    }
    return Files.write(folder.resolve("sources"), sources);
  }

  /** Returns the nanoseconds that javac takes on the listed sources. */
  static double time(Path list, String classPath, String processing)
      throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(Objects.requireNonNull(list.getParent()), "out");
    long start = System.nanoTime();
    Tools.run("javac", "-cp", classPath, processing, "-d", out.toString(), "@" + list);
    return (double) (System.nanoTime() - start);
  }
}
