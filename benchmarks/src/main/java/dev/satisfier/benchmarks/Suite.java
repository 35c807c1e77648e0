package dev.satisfier.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Makes the measurements, and writes benchmarks.md and benchmarks.svg into the given folder. With
 * {@code -Dpublish}, it puts them into the manual too.
 */
public final class Suite {
  private static final int ROUNDS = 3;

  private Suite() {}

  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Path folder = Path.of(args[0]);
    String feed = System.getProperty("feed", "");
    String baseline = System.getProperty("baseline", "");
    List<String> chosen;
    try {
      chosen = Selection.of(System.getProperty("only", "."), feed, baseline);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
      return;
    }
    Measurements measurements = new Measurements();
    for (String name : chosen) {
      switch (name) {
        case "ColdStart" -> ColdStart.measure(21, measurements);
        case "CompileTime" -> CompileTime.measure(folder, measurements);
        case "Baseline" -> Baseline.measure(Path.of(baseline), folder, measurements);
        default -> {
          // The contestants take turns, so that a slow spell of the machine falls on all of them.
          for (int round = 0; round < ROUNDS; round++) {
            time(name, feed, measurements);
          }
        }
      }
    }
    String tables = new Tables(measurements).toMarkdown();
    Files.writeString(folder.resolve("benchmarks.md"), tables);
    Files.writeString(folder.resolve("benchmarks.svg"), Chart.of(measurements));
    if (Boolean.getBoolean("publish")) {
      Path page = Path.of("docs/benchmarks.md");
      Files.writeString(page, Page.withTables(Files.readString(page), tables));
      Files.writeString(page.resolveSibling("benchmarks.svg"), Chart.of(measurements));
    }
    System.out.println(tables);
  }

  private static void time(String name, String feed, Measurements into) throws RunnerException {
    boolean isLarge = name.equals("Growth") || name.equals("Streaming");
    String heap = isLarge ? "2g" : "256m";
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("benchmarks\\." + name)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(isLarge ? 3 : 5)
            .warmupTime(TimeValue.milliseconds(500))
            .measurementIterations(isLarge ? 12 : 40)
            .measurementTime(TimeValue.milliseconds(40))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            // On a virtual machine, the first touch of a page costs more than anything measured.
            .jvmArgs(
                "-Xms" + heap,
                "-Xmx" + heap,
                "-XX:+AlwaysPreTouch",
                "-XX:+UseParallelGC",
                "-Dfeed=" + feed);
    for (RunResult result : new Runner(options.build()).run()) {
      String benchmark = result.getParams().getBenchmark();
      String method = benchmark.substring(benchmark.lastIndexOf('.') + 1);
      String by = result.getParams().getParam("by");
      into.addFork(
          by == null ? method : method + ":" + by,
          result.getPrimaryResult().getStatistics().getPercentile(10),
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
              .getStatistics()
              .getMin());
    }
  }
}
