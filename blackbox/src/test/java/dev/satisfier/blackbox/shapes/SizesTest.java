package dev.satisfier.blackbox.shapes;

import static dev.satisfier.blackbox.shapes.Sources.faults;
import static dev.satisfier.blackbox.shapes.Sources.inP;
import static dev.satisfier.blackbox.shapes.Sources.probe;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("once")
class SizesTest {
  @Test
  void aRecordMayHaveAsManyComponentsAsJavaAllows() throws Exception {
    // The constructor's 255 slots include "this".
    String components =
        IntStream.range(0, 254)
            .mapToObj(
                i -> "@Size(max = 2) Map<@NotBlank String, List<@InRange(min = 1) Integer>> c" + i)
            .collect(joining(", "));
    String wide = "new Wide(" + "Map.of(), ".repeat(253) + "Map.of(\"k\", List.of(0)))";
    Build build =
        Build.of(
            inP("record Wide(" + components + ") {}"),
            inP(
                probe(
                    "WideSatisfier.exec(" + wide + ")",
                    "WideSatisfier.expect().c253(Map.of()).exec(" + wide + ")",
                    "WideSatisfier.parse(Map.of(\"c253\", Map.of())).result()")));
    assertThat(faults(build))
        .hasSize(255)
        .startsWith("c253.k[0] inRange", "c253.k unexpected", "c0 required")
        .endsWith("c252 required");
  }

  @Test
  void aLongChainOfRecordsIsProcessed() {
    int length = Integer.getInteger("records.chain", 200);
    Build build = new Build().option("-proc:only").compile(chain(length).toArray(String[]::new));
    assertThat(build.diagnostics()).isEmpty();
    assertThat(build.generatedSources()).isEqualTo(length);
  }

  @Test
  void aFaultAtTheEndOfAChainHasTheWholePath() throws Exception {
    int length = 30;
    List<String> sources = chain(length);
    sources.add(
        inP(probe("R0Satisfier.exec(R0.make())", "R0Satisfier.like(R0.make()).exec(R0.make())")));
    assertThat(faults(Build.of(sources.toArray(String[]::new))))
        .containsExactly("next.".repeat(length - 1) + "n inRange");
  }

  private static List<String> chain(int length) {
    List<String> sources = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      boolean last = i == length - 1;
      sources.add(
          inP(
              "@Spec record R%1$d(%2$s) { static R%1$d make() { return new R%1$d(%3$s); } }"
                  .formatted(
                      i,
                      last ? "@InRange(min = 1) int n" : "R" + (i + 1) + " next",
                      last ? "0" : "R" + (i + 1) + ".make()")));
    }
    return sources;
  }

  @Test
  void aRecordMayHaveAThousandPlacesWithRules() {
    String list = "@Size(max = 9) List<";
    String type = list.repeat(4) + "@NotBlank String" + ">".repeat(4);
    String components =
        IntStream.range(0, 200).mapToObj(i -> type + " c" + i).collect(joining(", "));
    assertThat(Build.of(inP("record Deep(" + components + ") {}")).diagnostics()).isEmpty();
  }
}
