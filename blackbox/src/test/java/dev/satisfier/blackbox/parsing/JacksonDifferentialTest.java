package dev.satisfier.blackbox.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.blackbox.json.RandomDocuments;
import dev.satisfier.blackbox.shapes.Build;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * On random annotated records, whatever Jackson writes, {@code parse} reads back to the record that
 * Jackson reads.
 */
@Tag("once")
class JacksonDifferentialTest {
  private static final long FIRST_SEED = Long.getLong("jackson.seed", 0);
  private static final int FAMILIES = Integer.getInteger("jackson.families", 25);

  @ParameterizedTest
  @EnumSource
  void parseReadsWhatJacksonReads(Jacksons jackson) throws ReflectiveOperationException {
    List<String> sources =
        IntStream.range(0, FAMILIES)
            .mapToObj(
                i ->
                    new JacksonFamily(
                            2 * (FIRST_SEED + i) + (jackson == Jacksons.TWO ? 0 : 1), jackson)
                        .source("F" + i))
            .toList();
    ClassLoader loader =
        new Build().option("-parameters").compile(sources.toArray(String[]::new)).loader();
    List<String> differences = new ArrayList<>();
    int compared = 0;
    int direct = 0;
    Random random = new Random(FIRST_SEED);
    for (int i = 0; i < FAMILIES; i++) {
      List<?> family =
          (List<?>)
              ((Supplier<?>) loader.loadClass("p.F" + i).getConstructor().newInstance()).get();
      for (Object value : family.subList(1, family.size())) {
        String json = written(jackson, value);
        Object expected = json == null ? null : jackson.read(json, value.getClass());
        if (expected == null) {
          continue;
        }
        compared++;
        direct +=
            RandomDocuments.tryOn((SpecParser<?>) family.get(0), Json.read(json), 20, random)
                ? 1
                : 0;
        Parsed<?> parsed = ((SpecParser<?>) family.get(0)).parse(Json.read(json));
        if (!parsed.ok() || !parsed.value().equals(expected)) {
          differences.add(
              "%s%n%s%nJackson: %s%nparse:   %s"
                  .formatted(
                      sources.get(i),
                      json,
                      expected,
                      parsed.ok() ? parsed.value() : parsed.result()));
          break;
        }
      }
    }
    assertThat(differences).isEmpty();
    // Jackson cannot write, or read back, every combination of its own annotations.
    assertThat(compared).isGreaterThan(3 * FAMILIES);
    assertThat(direct).isGreaterThan(compared * 9 / 10);
  }

  private static @Nullable String written(Jacksons jackson, Object value) {
    try {
      return jackson.write(value);
    } catch (IOException | tools.jackson.core.JacksonException e) {
      return null;
    }
  }
}
