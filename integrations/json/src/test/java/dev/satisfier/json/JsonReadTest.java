package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import dev.satisfier.format.Format;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonReadTest {
  @Test
  void readsEveryKindOfValue() {
    assertThat(Json.read("[{\"a\":{\"b\":[]},\"c\":[{}]},\"\\u00e9\\n\",true,false,null]"))
        .isEqualTo(
            Arrays.asList(
                Map.of("a", Map.of("b", List.of()), "c", List.of(Map.of())),
                "é\n",
                true,
                false,
                null));
    assertThat(Json.read(" null ")).isNull();
    assertThat(Json.read("\ufeff7")).isEqualTo(7);
  }

  @Test
  void numbersAreExact() {
    assertThat(Json.read("[-2147483648,2147483648,-9223372036854775808,9223372036854775808]"))
        .isEqualTo(
            List.of(Integer.MIN_VALUE, 1L << 31, Long.MIN_VALUE, BigInteger.ONE.shiftLeft(63)));
    for (String text :
        List.of(
            "0.1", "1.50", "3.0", "1e2", "1e999999999", "-1E-999999999", "0." + "3".repeat(900))) {
      assertThat(Json.read(text)).isEqualTo(new BigDecimal(text));
    }
  }

  @Test
  void keysKeepTheirOrderAndSpelling() {
    assertThat(Json.read("{\"z\":null,\"\":1,\"\\ud83d\\ude00\":2,\"z\\u0000\":3,\"a\":4}"))
        .asInstanceOf(MAP)
        .satisfies(map -> assertThat(map.keySet()).containsExactly("z", "", "😀", "z\0", "a"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingAndLineEndGivesTheSameTree(String encoding, @TempDir Path folder)
      throws IOException {
    Charset charset = Charset.forName(encoding);
    String value = "é漢😀\ufeff\ufffd.".repeat(2_000);
    Object tree = Map.of("ключ", value);
    for (String mark : List.of("", "\ufeff")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + "{" + end + "\"ключ\": \"" + value + "\"}" + end).getBytes(charset);
        assertThat(Json.read(bytes)).isEqualTo(tree);
        assertThat(Json.read(new Trickle(bytes))).isEqualTo(tree);
        assertThat(Json.read(Files.write(folder.resolve("a.json"), bytes))).isEqualTo(tree);
      }
      assertThat(Json.read((mark + "1").getBytes(charset))).isEqualTo(1);
      assertThat(Json.read((mark + "\"Ā\"").getBytes(charset))).isEqualTo("Ā");
    }
  }

  @Test
  void readsUpToEachLimit() {
    Object tree = Json.read("[".repeat(1_000) + "]".repeat(1_000));
    int depth = 1;
    while (tree instanceof List<?> list && !list.isEmpty()) {
      tree = list.get(0);
      depth++;
    }
    assertThat(depth).isEqualTo(1_000);
    assertThat(Json.read("9".repeat(1_000))).isEqualTo(new BigInteger("9".repeat(1_000)));
    String key = "k".repeat(50_000);
    String text = "t".repeat(20_000_000);
    assertThat(Map.of(key, text).equals(Json.read("{\"" + key + "\":\"" + text + "\"}"))).isTrue();
  }

  @Test
  void acceptsExactlyWhatTheJsonFormatDoesAndPlacesFaultsAlikeFromAnySource() {
    Random random = new Random(1);
    String alphabet = "{}[]\",:\\u01-+.eE \n\r\té漢#/x\0";
    int accepted = 0;
    for (int round = 0; round < 5_000; round++) {
      StringBuilder damaged = new StringBuilder("  {\"a\":[10,-0.5e3,true],\"\\u00e9\\n\":{}}");
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = 2 + random.nextInt(damaged.length() - 1);
        int letter = random.nextInt(alphabet.length());
        damaged.replace(
            at, at + random.nextInt(2), alphabet.substring(letter, letter + random.nextInt(2)));
      }
      String text = damaged.toString();
      Object outcome = outcome(() -> Json.read(text));
      assertThat(outcome instanceof Map).as(text).isEqualTo(Format.JSON.test(text));
      assertThat(outcome(() -> Json.read(new ByteArrayInputStream(text.getBytes(UTF_8)))))
          .as(text)
          .isEqualTo(outcome);
      accepted += outcome instanceof Map ? 1 : 0;
    }
    assertThat(accepted).isBetween(100, 4_900);
  }

  private static Object outcome(Supplier<Object> read) {
    try {
      return read.get();
    } catch (JsonException e) {
      return e.getMessage();
    }
  }
}
