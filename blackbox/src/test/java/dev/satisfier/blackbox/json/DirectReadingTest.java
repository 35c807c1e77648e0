package dev.satisfier.blackbox.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.satisfier.Mismatch;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Default;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.data.ParseOptions;
import dev.satisfier.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The first pass of {@code Json.parse} reads what real documents have, and never says yes wrongly.
 */
@Tag("once")
class DirectReadingTest {
  private static final int DOCUMENTS = Integer.getInteger("json.documents", 400);

  @Spec(allowUnknownKeys = true)
  record Open(@Nullable String text, @Nullable Object any, @Nullable Map<String, Integer> map) {}

  @Spec
  record Numbers(
      @Default("0") int i,
      @Default("0") long l,
      @Default("0") float f,
      @Default("0") double d,
      @Nullable Integer boxed,
      @Nullable Double wide,
      @Nullable BigDecimal exact,
      @Nullable Object any) {}

  @Test
  void readsEveryKindOfComponentHoweverItIsWritten() {
    Random random = new Random(1);
    Object tree = Json.read(Shop.DOCUMENT);
    assertThat(BothPaths.isReadDirectly(ShopSatisfier.parser(), Shop.DOCUMENT.getBytes(UTF_8)))
        .isTrue();
    for (int i = 0; i < DOCUMENTS; i++) {
      assertThat(RandomDocuments.tryOn(ShopSatisfier.parser(), tree, 25, random)).isTrue();
    }
  }

  @Test
  void followsTheOptions() {
    Random random = new Random(2);
    ParseOptions usual = ParseOptions.defaults();
    Object quoted =
        Json.read(
            Shop.DOCUMENT.replace(":7,", ":\"7\",").replace("\"last4\"", "\"x\":1,\"last4\""));
    assertThat(
            RandomDocuments.tryOn(
                ShopSatisfier.parser(usual.convertText().allowUnknownKeys()), quoted, 200, random))
        .isTrue();
    for (ParseOptions other :
        List.of(
            usual.convertText(),
            usual.allowUnknownKeys(),
            usual.form(),
            usual.keys(KeyStyle.UPPER_SNAKE_CASE))) {
      assertThat(RandomDocuments.tryOn(ShopSatisfier.parser(other), quoted, 50, random)).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'a':1,'a':1}",
        "{'a':1,'\\u0061':1}",
        "{'\u00e9':1,'\\u00e9':1}",
        "{'a':{'k':1,'k':1}}",
        "{'text':'a','text':'a'}",
        "{'text':'a','t\\u0065xt':'a'}",
        "{'map':{'a':1,'a':1}}",
        "{'any':[{'a':1,'a':1}]}",
        "{'abcdefgh':1,'abcdefg\\u0068':1}",
        "{'a':01}",
        "{'a':-}",
        "{'a':1.}",
        "{'a':.5}",
        "{'a':1e}",
        "{'a':+1}",
        "{'a':-01}",
        "{'a':1e99999999999}",
        "{'a':0x1}",
        "{'a':tru}",
        "{'a':nulll}",
        "{'a':[1,]}",
        "{'a':[,1]}",
        "{'a':1,}",
        "{,'a':1}",
        "{'a' 1}",
        "{'a':1 'b':2}",
        "{'a':1{'text':'a'}",
        "{'a':'\\x'}",
        "{'a':'\\u12'}",
        "{'a':'\t'}",
        "{'\\ud800':1}",
        "{'map':{'\\udc00':1}}",
        "{}{}",
        "{} x",
        "{",
        "}",
        "",
        " ",
        "{'a':[}]}"
      })
  void refusesWhatTheReaderRefuses(String document) {
    assertThat(BothPaths.agree(DirectReadingTest_OpenSatisfier.parser(), quoted(document)))
        .isFalse();
  }

  @Test
  void findsARepeatAmongManyUnknownKeys() {
    for (int count : new int[] {2, 20, 47, 48, 49, 500}) {
      String keys =
          IntStream.range(0, count)
              .mapToObj(i -> "'key" + i + "':0")
              .collect(Collectors.joining(","));
      assertThat(
              BothPaths.isReadDirectly(
                  DirectReadingTest_OpenSatisfier.parser(), quoted("{" + keys + "}")))
          .isTrue();
      assertThat(
              BothPaths.agree(
                  DirectReadingTest_OpenSatisfier.parser(), quoted("{" + keys + ",'key1':0}")))
          .isFalse();
    }
  }

  @Test
  void agreesOnEverySequenceOfBytesInTextAndKeys() {
    List<String> following = List.of("", "7f", "80", "8f", "90", "9f", "a0", "bf", "c0");
    int valid = 0;
    for (int first = 0; first < 256; first++) {
      for (String second : following) {
        for (String rest : List.of("", "80", "bfbf")) {
          byte[] sequence = HexFormat.of().parseHex("%02x%s%s".formatted(first, second, rest));
          for (String around : List.of("{'text':'#'}", "{'skipped':'abcdefg#'}", "{'#':1}")) {
            ByteArrayOutputStream document = new ByteArrayOutputStream();
            document.writeBytes(quoted(around.substring(0, around.indexOf('#'))));
            document.writeBytes(sequence);
            document.writeBytes(quoted(around.substring(around.indexOf('#') + 1)));
            boolean isValid =
                BothPaths.agree(DirectReadingTest_OpenSatisfier.parser(), document.toByteArray());
            assertThat(
                    BothPaths.isReadDirectly(
                        DirectReadingTest_OpenSatisfier.parser(), document.toByteArray()))
                .isEqualTo(isValid);
            valid += isValid ? 1 : 0;
          }
        }
      }
    }
    assertThat(valid).isGreaterThan(1_000);
  }

  @Test
  void keepsHalfOfAPairInTextAsTheReaderDoes() {
    for (String text :
        List.of("\\ud800", "\\udc00", "\\ud800\\u0041", "\\udc00\\ud800", "\\ud83d\\ude00")) {
      assertThat(
              BothPaths.agree(
                  DirectReadingTest_OpenSatisfier.parser(), quoted("{'text':'" + text + "'}")))
          .isTrue();
    }
    assertThat(
            Json.parse("{\"text\":\"\ud800\"}", DirectReadingTest_OpenSatisfier.parser())
                .result()
                .mismatches())
        .extracting(Mismatch::code)
        .containsExactly("syntax");
  }

  @Test
  void hasTheReadersLimits() {
    record Limit(int most, IntFunction<String> document) {}
    for (Limit limit :
        List.of(
            new Limit(999, n -> "{'skipped':" + "[".repeat(n) + "]".repeat(n) + "}"),
            new Limit(999, n -> "{'skipped':" + "{'a':".repeat(n) + "1" + "}".repeat(n) + "}"),
            new Limit(1_000, n -> "{'skipped':" + "1".repeat(n) + "}"),
            new Limit(1_000, n -> "{'any':1." + "0".repeat(n - 1) + "}"),
            new Limit(50_000, n -> "{'" + "k".repeat(n) + "':1}"),
            new Limit(25_000, n -> "{'map':{'" + "\u00e9".repeat(n) + "':1}}"),
            new Limit(20_000_000, n -> "{'skipped':'" + "a".repeat(n) + "'}"))) {
      assertThat(
              BothPaths.agree(
                  DirectReadingTest_OpenSatisfier.parser(),
                  quoted(limit.document.apply(limit.most))))
          .isTrue();
      assertThat(
              BothPaths.agree(
                  DirectReadingTest_OpenSatisfier.parser(),
                  quoted(limit.document.apply(limit.most + 1))))
          .isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "-0.0",
        "0e5",
        "0.000",
        "3.0",
        "3.5",
        "1e2",
        "1E-2",
        "2147483647",
        "2147483648",
        "-2147483648",
        "-2147483649",
        "9223372036854775807",
        "9223372036854775808",
        "-9223372036854775808",
        "18446744073709551617",
        "9007199254740993",
        "1e22",
        "1e23",
        "8.41e21",
        "2.2250738585072011e-308",
        "4.9e-324",
        "-1e-400",
        "1.7976931348623159e308",
        "3.4028236e38",
        "1.00000017881393421514957253748434595763683319091796875001",
        "1.0000001788139343",
        "16777217",
        "1.17549435e-38",
        "1e-45",
        "0.00000000000000000000000000125",
        "'1'",
        "true",
        "null"
      })
  void readsAnOddNumberAsTheTreeDoes(String number) {
    for (String key : List.of("i", "l", "f", "d", "boxed", "wide", "exact", "any")) {
      BothPaths.agree(
          DirectReadingTest_NumbersSatisfier.parser(), quoted("{'" + key + "':" + number + "}"));
    }
  }

  @Test
  void roundsAsTheJdkDoesEvenBetweenTwoNeighbours() {
    Random random = new Random(3);
    for (int i = 0; i < 100 * DOCUMENTS; i++) {
      double value =
          Math.scalb(
              1 + random.nextDouble(), i % 2 == 0 ? random.nextInt(240) - 120 : random.nextInt(70));
      BigDecimal near =
          switch (i % 3) {
            case 0 -> new BigDecimal(value);
            case 1 -> new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            default ->
                new BigDecimal((float) value).add(new BigDecimal(Math.ulp((float) value) / 2));
          };
      String text =
          near.round(
                  new MathContext(
                      19 - random.nextInt(1 + random.nextInt(19)),
                      random.nextBoolean() ? RoundingMode.UP : RoundingMode.DOWN))
              .toString();

      Numbers read =
          Json.parse(
                  quoted("{'f':" + text + ",'d':-" + text + "}"),
                  DirectReadingTest_NumbersSatisfier.parser())
              .value();

      assertThat(read.d()).as(text).isEqualTo(-Double.parseDouble(text));
      assertThat(read.f()).as(text).isEqualTo(Float.parseFloat(text));
    }
  }

  @Test
  void readsTimesAsTheTreeDoes() {
    Random random = new Random(4);
    Map<?, ?> times = (Map<?, ?>) ((Map<?, ?>) Json.read(Shop.DOCUMENT)).get("times");
    int valid = 0;
    for (int i = 0; i < 10 * DOCUMENTS; i++) {
      Map<Object, Object> changed = new LinkedHashMap<>(times);
      Object key = List.copyOf(times.keySet()).get(random.nextInt(5));
      StringBuilder text = new StringBuilder(times.get(key).toString());
      for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(2) + random.nextInt(2),
            "" + "00112345689-+:.TZ ".charAt(random.nextInt(18)));
      }
      changed.put(key, text.toString());
      valid +=
          BothPaths.agree(Shop_TimesSatisfier.parser(), Json.text(changed).getBytes(UTF_8)) ? 1 : 0;
    }
    assertThat(valid).isGreaterThan(DOCUMENTS);
  }

  record Clamped(
      @InRange(min = 1) int size, @Size(max = 1) List<Part> parts, List<@NotBlank String> names) {
    Clamped {
      if (size == -1) {
        throw new IllegalStateException("called with a bad size");
      } else if (size == 13) {
        throw new IllegalStateException("unlucky");
      }
      size = size == 7 ? 0 : Math.max(size, 1);
      parts = List.of();
      names = List.of();
    }
  }

  record Part(@InRange(min = 1) int count) {
    @Check
    boolean isOdd() {
      return count % 2 == 1;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,'parts':[],'names':[]",
        "-1,'parts':[],'names':[]",
        "7,'parts':[],'names':[]",
        "1,'parts':[],'names':[' ']",
        "1,'parts':[{'count':-1}],'names':[]",
        "1,'parts':[{'count':2}],'names':[]",
        "1,'parts':[null],'names':[]",
        "1,'parts':[{'count':1},{'count':1}],'names':[]",
        "1,'parts':null,'names':[]",
        "13,'parts':[],'names':[]} x"
      })
  void aConstructorNeitherSeesNorMendsNorMakesAFault(String members) {
    byte[] document = quoted("{'size':" + members + "}");

    assertThat(BothPaths.agree(DirectReadingTest_ClampedSatisfier.parser(), document)).isFalse();
    assertThat(Json.parse(document, DirectReadingTest_ClampedSatisfier.parser()).ok()).isFalse();
  }

  @Test
  void aConstructorsOwnExceptionPropagates() {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                Json.parse(
                    quoted("{'size':13,'parts':[],'names':[]}"),
                    DirectReadingTest_ClampedSatisfier.parser()))
        .withMessage("unlucky");
  }

  @Spec
  sealed interface Chain permits Link {}

  @Spec
  record Link(@Nullable Chain next) implements Chain {}

  @Test
  void leavesADeepChainOfLateDiscriminatorsToTheTree() {
    IntFunction<byte[]> chain =
        n -> quoted("{'next':".repeat(n) + "null" + ",'type':'Link'}".repeat(n));

    assertThat(BothPaths.isReadDirectly(DirectReadingTest_ChainSatisfier.parser(), chain.apply(20)))
        .isTrue();
    assertThat(
            BothPaths.isReadDirectly(DirectReadingTest_ChainSatisfier.parser(), chain.apply(100)))
        .isFalse();
    assertThat(BothPaths.agree(DirectReadingTest_ChainSatisfier.parser(), chain.apply(100)))
        .isTrue();
  }

  @Test
  void theFuzzTargetPassesOnItsSeeds(@TempDir Path folder) throws IOException {
    JsonFuzzTarget.main(new String[] {folder.toString()});
    try (Stream<Path> seeds = Files.list(folder)) {
      assertThat(seeds)
          .isNotEmpty()
          .allSatisfy(seed -> JsonFuzzTarget.fuzzerTestOneInput(Files.readAllBytes(seed)));
    }
  }

  static byte[] quoted(String document) {
    return document.replace('\'', '"').getBytes(UTF_8);
  }
}
