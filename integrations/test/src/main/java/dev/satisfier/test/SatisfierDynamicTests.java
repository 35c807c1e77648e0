package dev.satisfier.test;

import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;

/** Transcripts as JUnit dynamic tests. Needs {@code junit-jupiter-api}. */
public final class SatisfierDynamicTests {
  private SatisfierDynamicTests() {}

  /** Returns a container named for the topic, with one test a check, for a {@code @TestFactory}. */
  public static DynamicContainer testsOf(Transcript transcript) {
    String topic = transcript.topic();
    return DynamicContainer.dynamicContainer(
        topic.isBlank() ? "checks" : topic,
        transcript.lines().stream()
            .map(
                line ->
                    DynamicTest.dynamicTest(transcript.titleOf(line), line.findings()::requireNone))
            .toList());
  }
}
