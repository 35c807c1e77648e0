package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What comes along when JSON is copied from a document, a chat or a program. */
class PastedJsonTest {
  /** A document with a {@code ^} in each gap between its tokens. */
  private static final String GAPS =
      "^[^{^\"secret\"^:^\"b\"^,^\"c\"^:^1^}^,^true^,^null^,^false^,^-1.5^]^";

  static Stream<Arguments> strays() {
    return Stream.of(
        Arguments.of("// secret\n", "JSON has no comments"),
        Arguments.of("/* secret */", "JSON has no comments"),
        Arguments.of("# secret\n", "JSON has no comments"),
        Arguments.of("“secret”", "a curly quote"),
        Arguments.of("„secret“", "a curly quote"),
        Arguments.of("‘secret’", "a curly quote"),
        Arguments.of("\u00a0", "a no-break space (U+00A0)"),
        Arguments.of("\u202f", "a no-break space (U+202F)"),
        Arguments.of("\u3000", "a special space (U+3000)"),
        Arguments.of("\u2028", "a special space (U+2028)"),
        Arguments.of("\u200b", "an invisible character (U+200B)"),
        Arguments.of("\u001a", "a control character (U+001A)"),
        Arguments.of("\ufeff", "a byte-order mark"),
        Arguments.of("−1", "a dash (U+2212)"),
        Arguments.of("，", "a full-width sign (U+FF0C)"),
        Arguments.of("```json", "a backtick"));
  }

  @ParameterizedTest
  @MethodSource("strays")
  void aStrayIsNamedAtItsPlaceInEveryGapAndFromEverySource(String stray, String cause) {
    for (int gap = GAPS.indexOf('^'); gap >= 0; gap = GAPS.indexOf('^', gap + 1)) {
      String before = GAPS.substring(0, gap).replace("^", "");
      String text = "\n" + before + stray + GAPS.substring(gap).replace("^", "");
      for (ThrowingCallable read : readings(text)) {
        assertThatThrownBy(read, "%s", text)
            .hasMessageStartingWith("line 2, column " + (before.length() + 1) + ": " + cause)
            .hasMessageNotContaining("secret");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("strays")
  void insideTextAStrayIsText(String stray) {
    String text = stray.replaceAll("\\p{Cntrl}", "");

    assertThat(Json.read("[\"" + text + "\"]")).isEqualTo(List.of(text));
  }

  @Test
  void joinedFilesHaveAByteOrderMarkOnALaterLine() {
    byte[] joined = "\ufeff{}\n{}\n".repeat(2).getBytes(UTF_8);

    assertThatThrownBy(() -> Json.lines(new ByteArrayInputStream(joined)).toList())
        .hasMessageStartingWith("line 3, column 1: a byte-order mark");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{\"a\": \"secret”, \"b\": 1}]",
        "[{\"secret”: \"b\"}]",
        "[{\"a\": \"secret”}]",
        "[\"secret”\n]",
        "[\"secret“,\n\"b\"]"
      })
  void aCurlyQuoteThatWasMeantToEndTextIsNamed(String text) {
    for (ThrowingCallable read : readings(text)) {
      assertThatThrownBy(read)
          .hasMessageContaining("a curly quote before this does not end text")
          .hasMessageNotContaining("secret");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"[12/3/2020]", "[\"he said “hi”\" 2]", "[\"5” wide\" 2]", "[\"\\#\"]"})
  void anotherFaultIsNotTakenForAStray(String text) {
    assertThatThrownBy(() -> Json.read(text))
        .isInstanceOf(JsonException.class)
        .hasMessageNotContainingAny("comment", "curly");
  }

  private static List<ThrowingCallable> readings(String text) {
    return List.of(
        () -> Json.read(text),
        () -> Json.read(text.getBytes(UTF_8)),
        () -> Json.read(text.getBytes(UTF_16)),
        () -> Json.read(new Trickle(text.getBytes(UTF_8))),
        () -> Json.elements(new Trickle(text.getBytes(UTF_8))).forEach(element -> {}));
  }
}
