package dev.satisfier.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times the whole of javac with today's processor, and with that of another build such as a
 * release.
 */
final class Baseline {
  private static final int RUNS = 5;
  private static final int RECORDS = 200;

  private static final String RECORD =
      """
      package p%1$d;
      import dev.satisfier.annotation.*;
      public record R%2$d(@NotBlank String name, @Length(min = 5, max = 32) String id, @Email String email,
          @InRange(min = 1, max = 5) int priority) {}
      """;

  private Baseline() {}

  static void measure(Path baseline, Path folder, Measurements into)
      throws IOException, InterruptedException {
    Path sources = CompileTime.writeSources(RECORD, RECORDS, folder);
    List<Map.Entry<String, String>> builds =
        new ArrayList<>(
            List.of(
                Map.entry("today", Tools.classPath(CompileTime.OUR_JARS)),
                Map.entry("baseline", jarsIn(baseline))));
    // The two take turns at going first, so that a slow spell of the machine falls on both.
    for (int i = 0; i < RUNS; i++) {
      for (Map.Entry<String, String> build : builds) {
        String jars = build.getValue();
        into.addSample(
            "javac:" + build.getKey(), CompileTime.time(sources, jars, "--processor-path=" + jars));
      }
      Collections.reverse(builds);
    }
  }

  /** Returns the class path of the runtime and the processor in a folder, or refuses the folder. */
  static String jarsIn(Path folder) {
    return jar("satisfier-runtime", folder)
        + File.pathSeparator
        + jar("satisfier-processor", folder);
  }

  private static Path jar(String artifact, Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> jars =
          files
              .filter(
                  file ->
                      file.getFileName()
                          .toString()
                          .matches(artifact + ".*(?<!-sources|-javadoc)\\.jar"))
              .toList();
      if (jars.size() != 1) {
        throw new IllegalArgumentException(
            "-Dbaseline=%s needs one jar of %s, but has %d."
                .formatted(folder, artifact, jars.size()));
      }
      return jars.get(0);
    } catch (IOException e) {
      throw new IllegalArgumentException("-Dbaseline=" + folder + " is not a readable folder.", e);
    }
  }
}
