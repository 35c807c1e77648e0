package dev.satisfier.blackbox.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.satisfier.Mismatch;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.InRange;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import dev.satisfier.json.Json;
import dev.satisfier.json.JsonException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsedStreamsTest {
  record Score(@Default("") String by, @InRange(min = 1, max = 10) int points) {}

  private static final SpecParser<Score> SCORE = ParsedStreamsTest_ScoreSatisfier.parser();

  private static List<String> shown(Stream<Parsed<Score>> stream) {
    try (stream) {
      return stream.map(ParsedStreamsTest::shown).toList();
    }
  }

  private static String shown(Parsed<Score> parsed) {
    Mismatch first = parsed.ok() ? null : parsed.result().mismatches().get(0);
    return first == null
        ? "" + parsed.value().points()
        : first.position().orElseThrow() + " " + first;
  }

  private static String quoted(String text) {
    return text.replace('\'', '"');
  }

  /** Gives one byte a call, as a slow connection may. */
  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, 1));
      }
    };
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,LF",
    "UTF-8,CRLF",
    "UTF-8,CR",
    "UTF-16LE,CRLF",
    "UTF-16BE,LF",
    "UTF-32LE,LF",
    "UTF-32BE,CR"
  })
  void aBadLineIsItsOwnMismatchAndTheRestIsRead(
      String encoding, String lineEnd, @TempDir Path folder) throws IOException {
    String text =
        quoted(
                """
                \ufeff{'points':1}

                  {'by':'\ud83d\ude00','points':11}
                {'points':2
                }
                {'points':3} {'points':4}
                {'by':'open
                null
                {'points':5}""")
            .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
    byte[] bytes = text.getBytes(Charset.forName(encoding));
    String unfinished =
        " cannot be read as JSON: the line ends before its value is complete; JSON Lines has one whole value a line";

    assertThat(shown(Json.lines(bytes, SCORE)))
        .containsExactly(
            "1",
            "3:22 points must be in [1...10]",
            "4:12" + unfinished,
            "5:1 cannot be read as JSON: this closing bracket matches no opening one",
            "6:14 cannot be read as JSON: something follows the value; JSON Lines has one value a line",
            "7:12" + unfinished,
            "8:1 is required",
            "5")
        .isEqualTo(shown(Json.lines(text, SCORE)))
        .isEqualTo(shown(Json.lines(trickle(bytes), SCORE)))
        .isEqualTo(shown(Json.lines(Files.write(folder.resolve("scores.jsonl"), bytes), SCORE)));
  }

  @Test
  void aLineWithBadBytesDoesNotEndTheStream() {
    String text = quoted("{'by':'\u00e9','points':1}\n{'points':2}\n");
    byte[] wide = text.getBytes(UTF_16LE);
    wide[15] = (byte) 0xDC;

    assertThat(shown(Json.lines(text.getBytes(ISO_8859_1), SCORE)))
        .containsExactly(
            "1:8 cannot be read as JSON: the bytes are not valid UTF-8; save the input as UTF-8",
            "2");
    assertThat(shown(Json.lines(wide, SCORE)))
        .containsExactly(
            "1:8 cannot be read as JSON: the bytes are not valid UTF-16LE; save the input as UTF-8",
            "2");
  }

  @Test
  void halfOfAPairAtTheEndOfALineDoesNotSwallowTheNext() {
    byte[] wide = quoted("{'by':'x\n{'points':2}\n").getBytes(UTF_16LE);
    wide[15] = (byte) 0xD8;

    assertThat(shown(Json.lines(wide, SCORE))).hasSize(2).endsWith("2");
  }

  @Test
  void aRepeatedKeyIsItsElementsMismatch() {
    assertThat(shown(Json.elements(quoted("[{'points':1,'points':2},{'points':3}]"), SCORE)))
        .containsExactly("1:14 cannot be read as JSON: duplicate key \"points\"", "3");
  }

  @Test
  void aDocumentForPeopleIsSentToTheRightMethod() {
    assertThat(shown(Json.lines("[\n]", SCORE)).get(0))
        .endsWith("for one array, use Json.elements");
    assertThat(shown(Json.lines("{\n}", SCORE)).get(0)).endsWith("for one object, use Json.parse");
    assertThat(shown(Json.lines(" \n", SCORE))).isEmpty();
    assertThat(shown(Json.lines(new byte[0], SCORE))).isEmpty();
  }

  @Test
  @Tag("once")
  void aVeryLongPartIsReadOrRefusedLikeAnyOther() {
    String start = quoted("{'by':'" + "a".repeat(9_000_000) + "',");

    assertThat(
            shown(
                Json.lines(
                    start
                        + quoted("'points':1}\n")
                        + "x".repeat(9_000_000)
                        + "\n"
                        + start
                        + quoted("'points':0}"),
                    SCORE)))
        .extracting(line -> line.split(" ", 2)[0])
        .containsExactly("1", "2:1", "3:9000019");
    assertThat(shown(Json.elements("[" + start + quoted("'points':0},\n{'points':2},{}]"), SCORE)))
        .containsExactly("1:9000020 points must be in [1...10]", "2", "2:14 points is required");
  }

  @Test
  void eachElementHasItsOwnPathsAndThePositionInTheFile() {
    String text =
        quoted(
            "[\n"
                + "{'by':'\u00e9]\\\\','points':1},".repeat(3_000)
                + "\r\n {'by':'\u00e9','points':0}, 7 ,'a']  ");

    assertThat(shown(Json.elements(text, SCORE)))
        .hasSize(3_003)
        .endsWith(
            "1",
            "3:21 points must be in [1...10]",
            "3:25 must be an object",
            "3:28 must be an object")
        .isEqualTo(shown(Json.elements(trickle(text.getBytes(UTF_8)), SCORE)));
    assertThat(shown(Json.elements(" [ ] ", SCORE))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{}",
        "[",
        "[,]",
        "[}",
        "[#",
        "[#,",
        "[#,]",
        "[#,,#]",
        "[# #]",
        "[#}",
        "[#] x",
        "[#]]",
        "[#,\n{'points':1",
        "[#,{'by':'a]",
        "[#, tru]",
        "[#, {'a':[}]",
        "[#,\u00a0#]",
        "// c\n[]"
      })
  void aBrokenArrayThrowsAsItDoesWithoutAParser(String pattern) {
    byte[] bytes = quoted(pattern.replace("#", "{'points':1}")).getBytes(UTF_8);
    Throwable expected =
        catchThrowable(() -> Json.elements(new ByteArrayInputStream(bytes)).forEach(unused -> {}));

    assertThatThrownBy(() -> shown(Json.elements(bytes, SCORE)))
        .isInstanceOf(JsonException.class)
        .hasMessage(expected.getMessage());
    BothStreams.agreeOnElements(SCORE, bytes);
  }

  @Test
  @Tag("once")
  void damagedInputGivesWhatEachPartGivesAlone() {
    Random random = new Random(5);
    SpecParser<Shop.Payment> parser = Shop_PaymentSatisfier.parser();
    List<?> payments = (List<?>) ((Map<?, ?>) Json.read(Shop.DOCUMENT)).get("payments");
    byte[] lines =
        payments.stream().map(Json::text).collect(Collectors.joining("\n")).getBytes(UTF_8);
    for (int i = 0; i < 2_000; i++) {
      BothStreams.agreeOnElements(
          parser, RandomDocuments.damaged(RandomDocuments.of(payments, random), random));
      String damaged =
          "{}\n" + new String(RandomDocuments.damaged(lines, random), UTF_8).replace('\ufeff', 'x');
      assertThat(Json.lines(damaged, parser).map(Parsed::ok))
          .as(damaged)
          .containsExactlyElementsOf(
              damaged
                  .lines()
                  .filter(line -> !line.matches("[ \t]*"))
                  .map(line -> Json.parse(line, parser).ok())
                  .toList());
    }
  }

  @Test
  void aFailedReadEndsTheStreamAfterTheValuesBeforeIt() {
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("unplugged");
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            return read();
          }
        };
    Iterator<Parsed<Score>> scores =
        Json.lines(
                new SequenceInputStream(
                    new ByteArrayInputStream(quoted("{'points':1}\n{'po").getBytes(UTF_8)),
                    failing),
                SCORE)
            .iterator();

    assertThat(scores.next().value().points()).isEqualTo(1);
    assertThatThrownBy(scores::next)
        .isInstanceOf(JsonException.class)
        .hasMessageEndingWith("unplugged");
    assertThatIllegalStateException().isThrownBy(scores::next);
  }
}
