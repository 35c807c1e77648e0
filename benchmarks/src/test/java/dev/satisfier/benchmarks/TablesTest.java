package dev.satisfier.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TablesTest {
  private final Measurements run = new Measurements();

  @Test
  void theHeadlineTakesEachFigureFromTheWorseWorkload() {
    add("valid", 40, 44, 40, 880);
    add("shipment", 65, 60, 50, 1950);
    run.add("shipment:exec", 60, 0, 16);

    assertThat(new Tables(run).toMarkdown().lines())
        .contains(
            "| a valid record, the worse of order and shipment: Satisfier to hand-tuned | 1.30 |",
            "| the same: the fastest peer to Satisfier | 20 |",
            "| the same: bytes allocated | 16 |");
  }

  @Test
  void theHeadlineStaysBlankUnlessBothWorkloadsWereMeasured() {
    add("valid", 40, 44, 40, 880);

    assertThat(new Tables(run).toMarkdown())
        .contains("the worse of order and shipment: Satisfier to hand-tuned | |")
        .doesNotContain("NaN");
  }

  @Test
  void theManualsPageTakesEveryTableAndKeepsItsText() throws IOException {
    add("valid", 12_345, 44, 40, 880);

    String page =
        Page.withTables(
            Files.readString(Path.of("../docs/benchmarks.md")), new Tables(run).toMarkdown());

    assertThat(page)
        .contains("| Satisfier `test` | 12,345 +0% (0) | |", "|\n\n## Where the time goes");
  }

  @Test
  void theQuickestForkCounts() {
    run.addFork("a", 30, 1);
    run.addFork("a", 10, 2);
    run.addFork("a", 12, 3);

    assertThat(List.of(run.nanos("a"), run.error("a"), run.bytes("a")))
        .containsExactly(10.0, 2.0, 2.0);
  }

  private void add(String workload, double test, double exec, double tuned, double peers) {
    run.add(workload + ":test", test, 0, 0);
    run.add(workload + ":exec", exec, 0, 0);
    run.add(workload + ":tuned", tuned, 0, 0);
    for (String peer : List.of("yavi", "avaje", "hibernate")) {
      run.add(workload + ":" + peer, peers, 0, 0);
    }
  }
}
