package dev.satisfier.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ColdStartTest {
  @Test
  void everyContestantStartsOnItsOwnJars() throws Exception {
    Measurements run = new Measurements();
    ColdStart.measure(1, run);
    assertThat(run.nanos("cold:exec")).isNotNaN();
    assertThat(run.fastestPeer("cold")).isNotNaN();
  }
}
