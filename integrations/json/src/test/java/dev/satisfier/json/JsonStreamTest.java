package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonStreamTest {
  @Test
  void linesMayBeBlankAndEndInAnyWay(@TempDir Path folder) throws IOException {
    String text = "{\"a\":1}\r\n\r\n2\r3\n null \n[\"é\"]\n4.5\r\n6";
    List<Object> trees = Json.lines(input(text)).toList();

    assertThat(trees).hasToString("[{a=1}, 2, 3, null, [é], 4.5, 6]");
    assertThat(Json.lines(Files.writeString(folder.resolve("a.jsonl"), text, UTF_16)))
        .containsExactlyElementsOf(trees);
    assertThat(Json.lines(input(""))).isEmpty();
  }

  @Test
  void aLineHoldsExactlyOneValue() {
    assertFails(Json.lines(input("1\n{} {}")), "line 2, column 4: a second value");
    assertFails(Json.lines(input("1\n[2,\n3]")), "line 2, column 4: the line ends before");
    assertFails(Json.lines(input("{},\n{}")), "line 1, column 3: ");
    assertFails(Json.lines(input("1\n{\"a\":")), "line 2, column 6: the input ends");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"{\"a\":1", "{\"a\":1,", "{\"a\":", "{\"a\"", "{", "[[1]", "[true", "[\"é\" "})
  void anUnclosedValueIsAFaultOfItsOwnLineWhateverFollows(String unclosed) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (String next : List.of("{\"a\":2}", "2", "}", "\"b\"", "", end.repeat(20_000) + "{}")) {
        byte[] bytes = ("{}" + end + unclosed + end + next).getBytes(UTF_8);
        String fault = "line 2, column " + (unclosed.length() + 1) + ": the line ends before";

        assertFails(Json.lines(new ByteArrayInputStream(bytes)), fault);
        assertFails(Json.lines(new Trickle(bytes)), fault);
      }
    }
  }

  @Test
  void aDocumentOfManyLinesIsSentToTheMethodThatReadsIt() {
    assertThatThrownBy(Json.lines(input("[\r\n  1\r\n]"))::toList)
        .hasMessageEndingWith("for one array, use Json.elements");
    assertThatThrownBy(Json.lines(input("{\n  \"a\": 1\n}"))::toList)
        .hasMessageEndingWith("for one object, use Json.read");
  }

  @Test
  void aLineMayBeLongerThanAnyBuffer() {
    List<String> line = Collections.nCopies(20_000, "\"é😀\"");
    byte[] bytes = (line + "\r\n").repeat(3).getBytes(UTF_8);

    assertThat(Json.lines(new ByteArrayInputStream(bytes)))
        .isEqualTo(Collections.nCopies(3, Collections.nCopies(20_000, "é😀")));
  }

  @Test
  void elementsComeInOrder(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), "[{\"a\":[]},\n null, [2]]\n");

    assertThat(Json.elements(file)).containsExactly(Map.of("a", List.of()), null, List.of(2));
    assertThat(Json.elements(input("[]"))).isEmpty();
  }

  @Test
  void elementsNeedOneWholeArray() {
    assertFails(Json.elements(input("")), "the input is empty");
    assertFails(Json.elements(input(" {}")), "line 1, column 2: expected an array");
    assertFails(Json.elements(input("[1,2")), "line 1, column 5: the input ends");
    assertFails(Json.elements(input("[1] 2")), "line 1, column 5: something follows");
  }

  @Test
  void valuesBeforeAFaultArriveAndReadingOnNeverLooksLikeTheEnd() {
    Iterator<Object> trees = Json.lines(new Trickle(new byte[] {'1', '\n', -1})).iterator();

    assertThat(trees.next()).isEqualTo(1);
    assertThatThrownBy(trees::hasNext).hasMessageStartingWith("line 2, column 1: the bytes");
    assertThatIllegalStateException().isThrownBy(trees::hasNext);
  }

  @Test
  void onlyWhatIsAskedForIsRead() {
    Trickle input = input("[[1],[2],[3]]");

    assertThat(Json.elements(input).findFirst()).contains(List.of(1));
    assertThat(input.available()).isEqualTo(",[2],[3]]".length());
  }

  @Test
  void theCallersStreamIsLeftOpen() {
    Trickle input = input("1");
    Json.read(input);
    Json.lines(input).close();
    Json.elements(input).close();

    assertThat(input.closed).isFalse();
  }

  private static void assertFails(Stream<Object> trees, String start) {
    assertThatThrownBy(trees::toList)
        .isInstanceOf(JsonException.class)
        .hasMessageStartingWith(start);
  }

  private static Trickle input(String text) {
    return new Trickle(text.getBytes(UTF_8));
  }
}
