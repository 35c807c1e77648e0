package dev.satisfier.blackbox.parsing;

import static dev.satisfier.blackbox.parsing.Faults.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.data.SpecParser;
import java.util.List;

/** Holds a parser to what Jackson 2 and 3 make of JSON that is written with single quotes. */
final class JacksonOracle {
  private JacksonOracle() {}

  /** Asserts that both versions and the parser read some input, and to one value. */
  static <T> void reads(SpecParser<T> parser, Class<T> type, String... inputs) {
    for (String input : inputs) {
      for (Jacksons jackson : Jacksons.values()) {
        assertThat(jackson.read(input.replace('\'', '"'), type))
            .as("%s by %s", input, jackson)
            .isEqualTo(parser.parse(json(input)).value());
      }
    }
  }

  /** Asserts that all three refuse some input, and returns the parser's faults. */
  static <T> List<String> refuses(SpecParser<T> parser, Class<T> type, String input) {
    for (Jacksons jackson : Jacksons.values()) {
      assertThat(jackson.read(input.replace('\'', '"'), type))
          .as("%s by %s", input, jackson)
          .isNull();
    }
    return Faults.of(parser.parse(json(input)));
  }
}
