package dev.satisfier.blackbox.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.json.Json;
import dev.satisfier.json.JsonException;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Holds {@code Json.elements} with a parser to the same method without one. */
final class BothStreams {
  private BothStreams() {}

  static void agreeOnElements(SpecParser<?> parser, byte[] document) {
    if (Json.parse(document, parser).result().toString().contains("duplicate key")) {
      return; // Only the stream with a parser goes on after that.
    }
    List<String> expected = new ArrayList<>();
    List<String> actual = new ArrayList<>();
    boolean isJson =
        drain(Json.elements(new ByteArrayInputStream(document)).map(parser::parse), expected);
    assertThat(drain(Json.elements(document, parser), actual))
        .as("%s", new String(document, UTF_8))
        .isEqualTo(isJson);
    // Where Jackson takes the "1" of "1x" for a value, the stream with a parser does not.
    int compared =
        !isJson && expected.size() == actual.size() + 1 ? actual.size() : expected.size();
    assertThat(actual)
        .as("%s", new String(document, UTF_8))
        .isEqualTo(expected.subList(0, compared));
  }

  /** Returns whether the stream came to its end. */
  private static boolean drain(Stream<? extends Parsed<?>> stream, List<String> into) {
    try {
      stream.forEach(parsed -> into.add(BothPaths.outcome(() -> parsed)));
      return true;
    } catch (JsonException e) {
      return false;
    }
  }
}
