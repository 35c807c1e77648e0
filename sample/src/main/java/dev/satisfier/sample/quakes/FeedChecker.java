package dev.satisfier.sample.quakes;

import static dev.satisfier.data.Shapes.array;
import static dev.satisfier.data.Shapes.object;
import static dev.satisfier.expect.Expectations.anyOf;
import static dev.satisfier.expect.Expectations.size;
import static dev.satisfier.expect.Expectations.some;

import dev.satisfier.Expectation;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.data.KeyRule;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.data.Parsed;
import dev.satisfier.json.Json;
import dev.satisfier.json.JsonException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a feed and parses each of its events. */
public final class FeedChecker {
  private static final Expectation<Object> GEO_JSON =
      object().key("type", "FeatureCollection").key("features", array());

  // GeoJSON about roads or borders would otherwise be reported as thousands of faulty earthquakes.
  private static final Expectation<Object> EARTHQUAKES =
      object()
          .key(
              "features",
              anyOf(
                  size(0, 0), some(object().key("properties", object().keys(KeyRule.key("mag"))))))
          .withMessage("must hold events with a magnitude, properties.mag");

  private static final ParseOptions OTHER_KEYS_ALLOWED = ParseOptions.defaults().allowUnknownKeys();

  private FeedChecker() {}

  public static FeedReport check(Path file) throws FeedException {
    try {
      return checkTree(Json.read(file));
    } catch (JsonException e) {
      boolean unreadable = e.reason() == JsonException.Reason.UNREADABLE;
      throw new FeedException((unreadable ? "" : file + " is not JSON: ") + e.getMessage(), e);
    } catch (UnsatisfiedException e) {
      throw new FeedException(file + " is not a USGS earthquake feed: " + describe(e), e);
    }
  }

  /** Checks a small feed of made-up events. */
  public static FeedReport checkExample() {
    try (InputStream example = FeedChecker.class.getResourceAsStream("example.json")) {
      return checkTree(Json.read(Objects.requireNonNull(example)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static FeedReport checkTree(@Nullable Object tree) {
    Map<?, ?> feed = (Map<?, ?>) EARTHQUAKES.require(GEO_JSON.require(tree));
    List<?> events = (List<?>) Objects.requireNonNull(feed.get("features"));
    List<FeedReport.Rejection> rejections = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
      Parsed<Event> event = EventSatisfier.parse(events.get(i), OTHER_KEYS_ALLOWED);
      if (!event.ok()) {
        rejections.add(
            new FeedReport.Rejection("features[" + i + "]" + idOf(events.get(i)), event.result()));
      }
    }
    return new FeedReport(events.size(), rejections);
  }

  /** An id that is not plain could forge a line of the report, so it is left out. */
  private static String idOf(@Nullable Object event) {
    return event instanceof Map<?, ?> keys
            && keys.get("id") instanceof String id
            && id.matches("[\\w.-]{1,40}")
        ? " " + id
        : "";
  }

  private static String describe(UnsatisfiedException e) {
    return e.result().mismatches().stream()
        .map(mismatch -> (mismatch.path().segments().isEmpty() ? "its content " : "") + mismatch)
        .collect(Collectors.joining("; "));
  }
}
