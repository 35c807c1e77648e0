package dev.satisfier.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The format tests of the JSON Schema Test Suite (draft 2020-12), by its contributors. */
class FormatCasesTest {
  @Test
  void everyCaseGetsTheRecordedVerdict() throws IOException {
    Path file = Path.of(System.getProperty("project.root"), "..", "shared/cases/formats.jsonl");
    assumeTrue(Files.exists(file), () -> "the outside cases are not at " + file);
    List<JsonNode> cases =
        Files.readAllLines(file).stream().map(JsonMapper.shared()::readTree).toList();

    assertThat(cases).isNotEmpty().filteredOn(row -> !agrees(row)).isEmpty();
  }

  private static boolean agrees(JsonNode row) {
    Format format = Format.valueOf(row.get("format").asString());
    String text = row.get("text").asString();
    boolean ok = row.get("ok").asBoolean();
    return format.test(text) == ok && format.test(CharBuffer.wrap(text)) == ok;
  }
}
