package dev.satisfier.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Picks the measurements to make, and refuses bad options before the long run starts. */
final class Selection {
  private static final String FEED = "Validation.feed";
  private static final String FEED_PARSING = "FeedParsing";
  private static final String BASELINE = "Baseline";
  private static final List<String> ALL =
      List.of(
          "Validation.valid",
          "Validation.shipment",
          "Validation.faulty",
          "Validation.flat",
          FEED,
          "Equality",
          "Parsing",
          FEED_PARSING,
          "Growth",
          "Streaming",
          "ColdStart",
          "CompileTime",
          BASELINE);

  private Selection() {}

  /**
   * Returns the names that {@code only} finds. An empty {@code feed} or {@code baseline} means that
   * there is none.
   */
  static List<String> of(String only, String feed, String baseline) {
    List<String> chosen =
        ALL.stream()
            .filter(Pattern.compile(only).asPredicate())
            .filter(name -> !feed.isEmpty() || !(name.equals(FEED) || name.equals(FEED_PARSING)))
            .filter(name -> !name.equals(BASELINE) || !baseline.isEmpty())
            .toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "-Donly=%s picks nothing. The names are %s; %s and %s need -Dfeed, and %s needs -Dbaseline."
              .formatted(only, ALL, FEED, FEED_PARSING, BASELINE));
    }
    if (chosen.contains(FEED) || chosen.contains(FEED_PARSING)) {
      requireEvents(feed);
    }
    if (chosen.contains(BASELINE)) {
      Baseline.jarsIn(Path.of(baseline));
    }
    return chosen;
  }

  private static void requireEvents(String feed) {
    if (!Files.exists(Path.of(feed))) {
      throw new IllegalArgumentException("-Dfeed=" + feed + " does not exist.");
    }
    try {
      Workloads.events(Path.of(feed));
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(
          "-Dfeed=" + feed + " cannot be read as a USGS feed: " + e.getMessage(), e);
    }
  }
}
