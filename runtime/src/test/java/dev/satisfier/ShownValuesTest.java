package dev.satisfier;

import static dev.satisfier.Outcomes.exec;
import static dev.satisfier.Outcomes.report;
import static dev.satisfier.expect.Expectations.entry;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.isNull;
import static dev.satisfier.expect.Expectations.oneOf;
import static dev.satisfier.expect.Expectations.satisfies;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How a report writes a value, and where it cuts one. */
class ShownValuesTest {
  @Test
  void numbersReadAsTheyAreWritten() {
    assertThat(shown(100.0)).isEqualTo("100");
    assertThat(shown(1e-7)).isEqualTo("0.0000001");
    assertThat(shown(1e30)).isEqualTo("1E+30");
    assertThat(shown(new BigDecimal("1E+3"))).isEqualTo("1E+3");
    assertThat(shown(Double.NEGATIVE_INFINITY)).isEqualTo("-Infinity");
    assertThat(shown(BigInteger.TEN.pow(5000))).isEqualTo("a number of about 5000 digits");
  }

  @Test
  void bytesAndReferencesShowTheirContent() {
    assertThat(shown(new byte[] {1, -2})).isEqualTo("[1, -2]");
    assertThat(shown(new AtomicReference<>("a"))).isEqualTo("AtomicReference[\"a\"]");
  }

  @Test
  void anUnknownClassShowsItsOwnTextUnlessThatThrows() {
    class Own {
      private final List<String> words;

      Own(String... words) {
        this.words = List.of(words);
      }

      @Override
      public String toString() {
        return words.iterator().next();
      }
    }
    assertThat(shown(new Own("mine"))).isEqualTo("mine");
    assertThat(shown(new Own())).isEqualTo("Own[toString threw NoSuchElementException]");
  }

  @Test
  void whatIsCutSaysHowMuchThereWas() {
    assertThat(shown(Collections.nCopies(500, 1))).endsWith(", 1, ... (500 in all)]");
    assertThat(shown("x".repeat(500))).endsWith("x\"... (500 characters)");
    String choices =
        exec(oneOf(IntStream.range(1000, 1100).boxed().toArray()), 0)
            .mismatches()
            .get(0)
            .expected();
    assertThat(choices).endsWith("1066, 1067, ... (32 more))");
  }

  @Test
  void manyShortPartsFitALine() {
    List<Object> parts = Collections.nCopies(20, Map.of(1, 2));
    assertThat(shown(parts)).isEqualTo("[" + "{1: 2}, ".repeat(19) + "{1: 2}]");
  }

  @Test
  void aTextIsCutAtItsStartOnlyIfTheDifferenceWouldBeOutOfSight() {
    String near = "x".repeat(100);
    assertThat(report(equalTo(near + "a"), near + "b")).endsWith("but was \"" + near + "b\"");
    String far = "x".repeat(190);
    assertThat(report(equalTo(far + "a"), far + "b"))
        .endsWith("but was ...\"" + "x".repeat(20) + "b\"");
  }

  @Test
  void noCutSplitsACodePoint() {
    String faces = "😀".repeat(150);
    for (String text : List.of(faces, "a" + faces)) {
      assertThat(report(equalTo(text + "xa"), text + "xb")).doesNotContain("\\u");
      assertThat(report(satisfies(text, value -> false), 1)).doesNotContain("\\u");
      assertThat(report(entry(text, isNull()), Map.of(text, 1)).codePoints())
          .noneMatch(c -> Character.getType(c) == Character.SURROGATE);
    }
  }

  private static String shown(Object value) {
    String line = report(isNull(), value);
    return line.substring(line.indexOf("but was ") + "but was ".length());
  }
}
