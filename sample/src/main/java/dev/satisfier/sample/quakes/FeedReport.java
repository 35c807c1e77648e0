package dev.satisfier.sample.quakes;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What was found in a feed of {@code events} events. */
public record FeedReport(int events, List<Rejection> rejections) {
  private static final int MAX_SHOWN = 10;

  /** An event that breaks rules. */
  public record Rejection(String event, Result result) {}

  /** Returns how often each rule was broken, by path and message. */
  public SortedMap<String, Long> countsByRule() {
    return rejections.stream()
        .flatMap(rejection -> rejection.result().mismatches().stream())
        .collect(Collectors.groupingBy(Mismatch::toString, TreeMap::new, Collectors.counting()));
  }

  public int mismatches() {
    return rejections.stream().mapToInt(rejection -> rejection.result().mismatches().size()).sum();
  }

  /** Prints the first few events in full, then the counts for all. */
  public void print(PrintStream out) {
    for (Rejection rejection : rejections.subList(0, Math.min(MAX_SHOWN, rejections.size()))) {
      out.println(rejection.event());
      rejection.result().toString().lines().forEach(line -> out.println("  " + line));
    }
    if (rejections.size() > MAX_SHOWN) {
      out.println("... and " + (rejections.size() - MAX_SHOWN) + " more");
    }
    out.printf(
        Locale.ROOT,
        "%s%,d %s in %,d of %,d %s%n",
        rejections.isEmpty() ? "" : System.lineSeparator(),
        mismatches(),
        mismatches() == 1 ? "mismatch" : "mismatches",
        rejections.size(),
        events,
        events == 1 ? "event" : "events");
    countsByRule().forEach((rule, count) -> out.printf(Locale.ROOT, "%,7d  %s%n", count, rule));
  }
}
