package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.satisfier.json.JsonException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonFaultTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a":secret}     | 6  | expected a value
          ["é😀",“secret”] | 7  | a curly quote
          [1,]             | 4  | expected a value; JSON allows no comma before ]
          {"a":1,}         | 8  | JSON allows no comma before }
          {'secret':1}     | 2  | expected a key in double quotes
          {"a" 1}          | 6  | expected a colon
          [1 2]            | 4  | expected a comma or ]
          {"a":1 "b":2}    | 8  | expected a comma or }
          [1}              | 3  | this closing bracket
          [01]             | 3  | a number must not have leading zeros
          [1.]             | 4  | a number is malformed
          [1..]            | 4  | a number is malformed
          [1.5e+]          | 7  | a number is malformed
          [surrogate]      | 2  | expected a value
          [NaN]            | 5  | JSON has no NaN
          [/*secret*/]     | 2  | JSON has no comments
          ["\\secret"]     | 4  | a backslash
          ["a\tsecret"]    | 4  | a line break or control character
          1x               | 2  | unexpected character
          [1,\033]         | 4  | a control character
          ["secret         | 9  | the input ends
          """)
  void aSyntaxErrorHasItsCauseAndPlaceButNoValue(String text, int column, String problem) {
    JsonException fault = faultOf(() -> Json.read(text));

    assertThat(fault.reason()).isEqualTo(Reason.SYNTAX);
    assertThat(fault)
        .hasMessageStartingWith("line 1, column " + column + ": " + problem)
        .hasMessageNotContaining("secret")
        .hasNoCause();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void thePlaceIsTheSameFromEverySourceWhereverTheBuffersEnd(String end) {
    for (int lines = 380; lines < 1_100; lines++) {
      String text = "[" + ("\"é😀\"," + end).repeat(lines) + " {\"ключ\":null,\"ключ\":2}]";
      for (JsonException fault :
          List.of(
              faultOf(() -> Json.read(text)),
              faultOf(() -> Json.read(("\ufeff" + text).getBytes(UTF_8))),
              faultOf(() -> Json.read(text.getBytes(UTF_16LE))))) {
        assertFault(fault, Reason.DUPLICATE_KEY, lines + 1, 15);
      }
    }
  }

  @Test
  void aDuplicateKeyIsNamedOnOneShortLine() {
    String key = "\"a\\n\\u001b\\u2028\\u202e" + "k".repeat(1_000) + "\"";

    assertThat(faultOf(() -> Json.read("{" + key + ":1," + key + ":1}")).getMessage())
        .contains("duplicate key \"a\\u000a\\u001b\\u2028\\u202ekkk")
        .endsWith("...\"")
        .hasSizeLessThan(300);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{} {}", "[1]secret", "[1]]", "[1],", "12 3", "[1]\0", "{} // c"})
  void nothingMayFollowTheValue(String text) {
    assertFault(faultOf(() -> Json.read(text)), Reason.TRAILING_CONTENT, 1, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \r\n", "\ufeff"})
  void emptyInputIsNotNull(String text) {
    assertFault(faultOf(() -> Json.read(text)), Reason.EMPTY, 0, 0);
    assertFault(faultOf(() -> Json.read(text.getBytes(UTF_8))), Reason.EMPTY, 0, 0);
    assertFault(faultOf(() -> Json.read(text.getBytes(UTF_16LE))), Reason.EMPTY, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e9",
        "80",
        "c0af",
        "c1bf",
        "e080af",
        "f08080af",
        "eda080",
        "eda0bdedb880",
        "f4908080",
        "f888808080",
        "e282",
        "ff"
      })
  void invalidUtf8IsRefusedInKeysAndValues(String hex) {
    for (String layout : List.of("5b0a22%s225d", "7b0a22%s223a317d", "5b0a22%s")) {
      byte[] bytes = HexFormat.of().parseHex(layout.replace("%s", hex));
      assertFault(faultOf(() -> Json.read(bytes)), Reason.ENCODING, 2, 2);
      assertThat(faultOf(() -> Json.read(new Trickle(bytes))))
          .hasMessage("line 2, column 2: the bytes are not valid UTF-8; save the input as UTF-8");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fffe220000d82200",
        "feff0022dc000022",
        "fffe220022",
        "000000220000d80000000022",
        "000000220011000000000022"
      })
  void invalidUtf16AndUtf32AreRefused(String hex) {
    assertFault(faultOf(() -> Json.read(HexFormat.of().parseHex(hex))), Reason.ENCODING, 1, 2);
  }

  @Test
  void halfASurrogatePairInAStringIsRefused() {
    assertFault(faultOf(() -> Json.read("\n\"\ud800\"")), Reason.ENCODING, 2, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\\ud800", "\\udc00", "\\ud800a", "\\ud800\\u0041"})
  void anEscapedHalfOfAPairIsRefusedInAKeyAndKeptInText(String half) {
    JsonException fault = faultOf(() -> Json.read("{\"" + half + "\":1}"));

    assertThat(fault.reason()).isEqualTo(Reason.SYNTAX);
    assertThat(fault).hasMessageEndingWith("a key has half of a surrogate pair");
    assertThat((String) Json.read("\"" + half + "\"")).matches("\\p{Cs}.?");
  }

  @Test
  void eachLimitIsStated() {
    assertLimit("[".repeat(1_001) + "]".repeat(1_001), "1,000 levels");
    assertLimit("1".repeat(1_001), "1,000 digits");
    assertLimit("0." + "1".repeat(1_001), "1,000 digits");
    assertLimit("1e99999999999", "exponent");
    assertLimit("{\"" + "k".repeat(50_001) + "\":1}", "50,000 bytes");
    assertLimit("{\"" + "é".repeat(25_001) + "\":1}", "50,000 bytes");
    assertLimit("\"" + "t".repeat(20_000_001) + "\"", "20,000,000 characters");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "1", "\"t", "{\"k"})
  void anEndlessValueIsRefused(String start) {
    InputStream endless =
        new InputStream() {
          private int next;

          @Override
          public int read() {
            return start.charAt(next < start.length() - 1 ? next++ : next);
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            for (int i = 0; i < length; i++) {
              target[offset + i] = (byte) read();
            }
            return length;
          }
        };

    assertThat(faultOf(() -> Json.read(endless)).reason()).isEqualTo(Reason.LIMIT);
  }

  @Test
  void aFailedReadKeepsItsCause(@TempDir Path folder) throws IOException {
    assertThat(faultOf(() -> Json.read(folder.resolve("missing.json"))))
        .hasMessageContainingAll("there is no file", "missing.json")
        .hasCauseInstanceOf(NoSuchFileException.class);
    assertFault(faultOf(() -> Json.read(folder)), Reason.UNREADABLE, 0, 0);

    InputStream closed = InputStream.nullInputStream();
    closed.close();
    assertThat(faultOf(() -> Json.read(closed))).hasCauseInstanceOf(IOException.class);
  }

  private static void assertLimit(String text, String limit) {
    JsonException fault = faultOf(() -> Json.read(text));
    assertThat(fault.reason()).isEqualTo(Reason.LIMIT);
    assertThat(fault).hasMessageContaining(limit);
  }

  private static void assertFault(JsonException fault, Reason reason, long line, long column) {
    assertThat(List.of(fault.reason(), fault.line(), fault.column()))
        .as(fault.getMessage())
        .isEqualTo(List.of(reason, line, column));
  }

  private static JsonException faultOf(ThrowingCallable read) {
    JsonException fault = catchThrowableOfType(JsonException.class, read);
    assertThat(fault).as("the fault").isNotNull();
    return fault;
  }
}
