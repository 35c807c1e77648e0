package dev.satisfier.sample;

import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.contains;
import static dev.satisfier.expect.Expectations.not;
import static dev.satisfier.expect.Expectations.startsWith;
import static dev.satisfier.test.SatisfierAssertions.assertSatisfies;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.Expectation;
import dev.satisfier.annotation.Spec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @Spec
  record Run(int status, String out, String err) {}

  @TempDir Path folder;

  @Test
  void toursTheFeaturesAndChecksTheExampleFeed() {
    assertSatisfies(
        run(""),
        MainTest_RunSatisfier.expect()
            .status(0)
            .err("")
            .out(
                allOf(
                    contains("lines[1].quantity"),
                    contains("did you mean \"email\"?"),
                    contains("5 mismatches in 2 of 3 events"),
                    not(contains("4111")))));
  }

  @Test
  void namesAFileThatIsMissing() {
    assertSatisfies(
        run(folder.resolve("gone.json").toString()),
        failure(allOf(contains("gone.json"), contains("there is no file"))));
  }

  @Test
  void saysWhereAFileStopsBeingJson() throws IOException {
    assertSatisfies(runOn("{\n  \"type\": }"), failure(contains("is not JSON: line 2")));
  }

  @Test
  void saysWhyOtherJsonIsNotAFeed() throws IOException {
    assertSatisfies(
        runOn("[1]"),
        failure(contains("is not a USGS earthquake feed: its content must be an object")));
    assertSatisfies(
        runOn("{\"type\": \"FeatureCollection\"}"), failure(contains("features is required")));
  }

  @Test
  void saysWhyOtherGeoJsonIsNotAFeed() throws IOException {
    String roads =
        "{\"type\": \"FeatureCollection\", \"features\": [{\"properties\": {\"lanes\": 2}}]}";
    assertSatisfies(runOn(roads), failure(contains("must hold events with a magnitude")));
  }

  @Test
  void takesAFeedWithoutEvents() throws IOException {
    assertSatisfies(
        runOn("{\"type\": \"FeatureCollection\", \"features\": []}"),
        MainTest_RunSatisfier.expect().status(0).out(startsWith("0 mismatches in 0 of 0 events")));
  }

  private static Expectation<Run> failure(Expectation<String> message) {
    return MainTest_RunSatisfier.expect().status(2).out("").err(message);
  }

  private Run runOn(String json) throws IOException {
    return run(Files.writeString(folder.resolve("feed.json"), json).toString());
  }

  private static Run run(String file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(file, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
