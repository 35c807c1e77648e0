package dev.satisfier.sample.quakes;

import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.size;
import static dev.satisfier.test.SatisfierAssertions.assertSatisfies;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.satisfier.annotation.SpecFor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SpecFor(FeedReport.class)
class FeedCheckerTest {
  @Test
  void findsTheKnownFaultsInAWeekOfTheRealFeed() throws FeedException {
    Path week =
        Path.of(System.getProperty("project.root"), "..", "shared", "data", "earthquakes.json");
    assumeTrue(Files.exists(week), "the USGS data is not beside the project");

    FeedReport report = FeedChecker.check(week);

    assertSatisfies(report, FeedReportSatisfier.expect().events(1707).rejections(size(334, 334)));
    assertSatisfies(report.mismatches(), equalTo(377));
    assertSatisfies(
        report.countsByRule(),
        equalTo(
            Map.of(
                "properties.mag must be in [0...10]", 44L,
                "properties.gap must be in [0...180]", 257L,
                "properties.rms is required", 5L,
                "properties.type must be one of \"earthquake\"", 28L,
                "geometry.coordinates[2] must be in [0...1000]", 43L)));
  }
}
