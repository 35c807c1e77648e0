package dev.satisfier.blackbox.shapes.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.blackbox.shapes.random.Findings.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiles random records and compares what is generated with {@link Interpreter}. Generated code
 * must compile silently, show no secret, enforce each rule that the compiler did not warn of, give
 * one verdict however it is asked, and not throw.
 *
 * <p>For a long run, give {@code -Drecords.batches=200}. {@code -Drecords.seed} is the seed of the
 * first family, and {@code -Drecords.shown} is how many kinds of fault are shrunk and shown.
 */
@Tag("once")
class RandomRecordsTest {
  private static final int FAMILIES_IN_A_BATCH = 12;
  private static final int VALUES_FOR_A_TYPE = 20;

  @ParameterizedTest
  @EnumSource
  void generatedCodeAgreesWithTheInterpreter(Toolchain toolchain, @TempDir Path scratch)
      throws IOException {
    Findings findings = new Findings();
    for (int batch = 0; batch < Integer.getInteger("records.batches", 2); batch++) {
      long first = Long.getLong("records.seed", 0) + (long) batch * FAMILIES_IN_A_BATCH;
      List<Family> families =
          LongStream.range(first, first + FAMILIES_IN_A_BATCH).mapToObj(Family::draw).toList();
      families.forEach(family -> family.declarations().forEach(each -> findings.count("types")));
      new Compilation(toolchain, scratch, findings)
          .run(families)
          .forEach(compiled -> examine(compiled, findings));
    }
    System.out.println("Random records on " + toolchain + ": " + findings.counts);
    if (!findings.byKind.isEmpty()) {
      throw new AssertionError(report(findings, toolchain, scratch));
    }
    assertThat(findings.counts)
        .containsKeys("valid", "parsed", "changed", "twinned", "searched", "spoilt")
        .containsKeys("required", "inRange", "size", "unique", "length", "oneOf")
        .containsKeys("satisfies", "check", "constructor", "read directly")
        .containsKeys("UNSEEN", "BOUNDED", "SECRET", "CYCLE", "UNIQUE_RECORDS");
  }

  private static void examine(Compiled compiled, Findings findings) {
    for (Declaration declaration : compiled.family().declarations()) {
      if (declaration.hasSatisfier) {
        findings.count("satisfiers");
        // A generic type is mostly reached through those that give it arguments.
        int values = VALUES_FOR_A_TYPE / (declaration.parameters.isEmpty() ? 1 : 2);
        new Examination(compiled, findings).run(declaration, values);
      }
    }
  }

  private static String report(Findings findings, Toolchain toolchain, Path scratch)
      throws IOException {
    StringBuilder report = new StringBuilder(String.join("\n", findings.summary()));
    for (List<Finding> kind :
        findings.byKind.values().stream().limit(Integer.getInteger("records.shown", 3)).toList()) {
      Finding first = kind.get(0);
      report
          .append("\n\n=== %s (seed %s)\n".formatted(first.kind(), first.family().seed()))
          .append(new Shrinker(toolchain, scratch, first).shrink());
    }
    return report.toString();
  }
}
