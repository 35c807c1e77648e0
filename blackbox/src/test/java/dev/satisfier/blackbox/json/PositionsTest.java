package dev.satisfier.blackbox.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.SourcePosition;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Key;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.json.Json;
import dev.satisfier.json.JsonException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositionsTest {
  record Server(@NotBlank String host, @InRange(min = 1, max = 65535) int port) {}

  record Config(
      @Key(aliases = "title") String name,
      List<Server> servers,
      @Default("{}") Map<@Length(max = 3) String, @InRange(min = 0) Integer> limits,
      @Sensitive @Default("{}") Map<String, Integer> tokens) {}

  private static final SpecParser<Config> CONFIG = PositionsTest_ConfigSatisfier.parser();

  private static final String FAULTY =
      """
      {
        "name": "\ud83d\ude00\u00e9", "title": "again",
        "servers": [
      \t{"host": "a]\\"", "port": 0},
          {"port": "80", "hots": [1, {"port": 2}]}
        ],
        "limits": {"l\\u006fng": -1}, "tokens": {"abc": "x"}
      }""";

  private static final List<String> PLACES =
      List.of(
          "2:17 title",
          "4:27 servers[0].port",
          "5:5 servers[1].host",
          "5:14 servers[1].port",
          "5:20 servers[1].hots",
          "7:14 limits.long",
          "7:27 limits.long",
          "7:42 tokens[\"<hidden>\"]");

  private static List<String> placesIn(Parsed<?> parsed) {
    return parsed.result().mismatches().stream()
        .map(one -> one.position().orElseThrow() + " " + one.path())
        .toList();
  }

  @Test
  void pointsAtTheValueTheUnexpectedKeyOrTheObjectThatLacksAKey() {
    assertThat(placesIn(Json.parse(FAULTY, CONFIG))).isEqualTo(PLACES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void countsAlikeWhateverTheEncodingTheLineEndsAndTheSource(String encoding, @TempDir Path folder)
      throws IOException {
    for (String text :
        List.of(FAULTY, "\ufeff" + FAULTY.replace("\n", "\r\n"), FAULTY.replace("\n", "\r"))) {
      byte[] bytes = text.getBytes(Charset.forName(encoding));

      assertThat(placesIn(Json.parse(text, CONFIG))).isEqualTo(PLACES);
      assertThat(placesIn(Json.parse(bytes, CONFIG))).isEqualTo(PLACES);
      assertThat(placesIn(Json.parse(new ByteArrayInputStream(bytes), CONFIG))).isEqualTo(PLACES);
      assertThat(placesIn(Json.parse(Files.write(folder.resolve("config.json"), bytes), CONFIG)))
          .isEqualTo(PLACES);
    }
  }

  @Test
  void placesEachOfManyFaults() {
    String servers =
        IntStream.range(0, 1_200)
            .mapToObj(i -> "\n{\"host\":\"a\",\"port\":0}")
            .collect(Collectors.joining(",", "[", "]"));

    Result result = Json.parse(servers, PositionsTest_ServerSatisfier.parser().list()).result();

    assertThat(result.truncated()).isTrue();
    assertThat(result.mismatches().stream().map(one -> one.position().orElseThrow()))
        .containsExactlyElementsOf(
            IntStream.range(2, 1_002).mapToObj(line -> new SourcePosition(line, 20)).toList());
  }

  @Test
  void reportsExceptionsAndJsonShowThePosition() throws IOException, ClassNotFoundException {
    Parsed<Server> parsed =
        Json.parse("{\"port\":\n        0}", PositionsTest_ServerSatisfier.parser());

    assertThat(parsed.result())
        .hasToString(
            """
            1:1  host  is required             but was missing
            2:9  port  must be in [1...65535]  but was 0""");
    assertThat(Json.write(parsed.result()))
        .contains("\"message\":\"must be in [1...65535]\",\"line\":2,\"column\":9}");
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(stored)) {
      out.writeObject(new UnsatisfiedException(parsed.result()));
    }
    assertThat(
            (Throwable)
                new ObjectInputStream(new ByteArrayInputStream(stored.toByteArray())).readObject())
        .hasMessage("2 mismatches: 1:1 host is required; 2:9 port must be in [1...65535]");
  }

  @Test
  void aTreeHasNoPositions() {
    assertThat(CONFIG.parse(Json.read(FAULTY)).result().mismatches())
        .hasSize(8)
        .allMatch(one -> one.position().isEmpty());
  }

  @Test
  void whatIsNotJsonIsOneMismatchAtTheRoot() {
    Result result = Json.parse("{\"name\": \"a\",\n }", CONFIG).result();

    assertThat(result).hasToString("2:2  cannot be read as JSON: JSON allows no comma before }");
    assertThat(result.mismatches().get(0))
        .extracting(
            Mismatch::code, Mismatch::actual, Mismatch::expected, one -> one.path().toJsonPointer())
        .containsExactly("syntax", null, "JSON", "");
    assertThat(Json.parse(" ", CONFIG).result())
        .hasToString("cannot be read as JSON: the input is empty; expected a JSON value");
  }

  @Test
  void aRepeatedKeyIsNotNamedNearASecret() {
    String repeated = "{\"tokens\":{\"s3cret\":1,\"s3cret\":2}}";

    assertThat(Json.parse(repeated, CONFIG).result())
        .hasToString("1:23  cannot be read as JSON: duplicate key");
    assertThat(Json.parse(repeated, PositionsTest_ServerSatisfier.parser()).result().toString())
        .endsWith("duplicate key \"s3cret\"");
  }

  @Test
  void aFailedReadThrows(@TempDir Path folder) {
    assertThatThrownBy(() -> Json.parse(folder.resolve("none.json"), CONFIG))
        .isInstanceOfSatisfying(
            JsonException.class,
            e -> assertThat(e.reason()).isEqualTo(JsonException.Reason.UNREADABLE))
        .hasMessageContaining("there is no file");
  }

  @Test
  @Tag("once")
  void aVeryLongStreamKeepsItsPositionsAndAnEndlessOneIsRefused() {
    byte[] padded = (" ".repeat(17_000_000) + "\n{\"host\":\"a\",\"port\":0}").getBytes(UTF_8);
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '1';
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            Arrays.fill(target, offset, offset + length, (byte) '1');
            return length;
          }
        };

    assertThat(
            placesIn(
                Json.parse(
                    new ByteArrayInputStream(padded), PositionsTest_ServerSatisfier.parser())))
        .containsExactly("2:20 port");
    assertThat(Json.parse(endless, CONFIG).result().toString()).contains("is over the limit");
  }
}
