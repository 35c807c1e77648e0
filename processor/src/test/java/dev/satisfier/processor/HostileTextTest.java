package dev.satisfier.processor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostileTextTest {
  private static final String NASTY =
      "\"q\" 'c' \\ \\\\ \\u000a \\u0022 $L $S $ $$ %s %n */ /* // {0} \n \r \t \0 \u007f \u0085 \u2028"
          + " \u00e9 \\\u00e9 \uD83D\uDE00 \uD83D x \uDE00 \"\"\" \\";

  @Test
  void everyTextAttributeArrivesUnchanged() throws ReflectiveOperationException {
    String snippet =
        """
        record Odd(
            @StartsWith(value = TEXT, message = TEXT) @EndsWith(TEXT) @Contains(TEXT)
                @OneOf(TEXT) @Matches(REGEX) @Matches(BACK) @Key(TEXT) @Default(TEXT) String a,
            @NoneOf(TEXT) @Default("b") CharSequence b) {
          @Check(message = TEXT) boolean differs() { return !"bad".contentEquals(b); }
        }
        class Main implements Supplier<Object> {
          public Object get() {
            return List.of(
                OddSatisfier.parse(Map.of()).value().a(),
                OddSatisfier.parse(Map.of(TEXT, TEXT)).value().a(),
                OddSatisfier.exec(new Odd("", "")).mismatches().get(0).message(),
                OddSatisfier.exec(new Odd(TEXT, "bad")).mismatches().get(0).message(),
                OddSatisfier.exec(new Odd(TEXT, TEXT)).mismatches().get(0).code());
          }
        }
        """
            .replace("TEXT", literal(NASTY))
            .replace("REGEX", literal(Pattern.quote(NASTY)))
            .replace("BACK", literal("()" + Pattern.quote(NASTY) + "\\1"));

    assertThat(run(snippet)).isEqualTo(List.of(NASTY, NASTY, NASTY, NASTY, "noneOf"));
  }

  @Test
  void diagnosticsShowTextEscapedAndCut() {
    Compilation compilation =
        Sources.compile(
            """
            record Odd(
                @InRange(from = TEXT) int a, @OneOf(TEXT) DayOfWeek b, @Matches("(" + TEXT) String c,
                @Default(TEXT) long d, @StartsWith(TEXT) @Length(max = 1) String e,
                @Contains(TEXT) List<String> f, @Key(TEXT) int g, @Key(TEXT) int h,
                @StartsWith(TEXT) @OneOf("a") String i) {
              @Check(path = TEXT) boolean holds() { return true; }
            }
            """
                .replace("TEXT", literal(NASTY.repeat(100))));

    assertThat(Sources.messages(compilation))
        .hasSize(9)
        .allSatisfy(
            message -> {
              assertThat(message)
                  .startsWith("[Satisfier:")
                  .doesNotContain("InternalError", "\0", "\r", "\u0085")
                  .hasSizeLessThan(1_000)
                  .hasLineCount(message.contains("InvalidRegex") ? 4 : 2);
            });
  }

  @Test
  void thousandsOfChoicesOfEveryTypeAreChecked() throws ReflectiveOperationException {
    String snippet =
        """
        enum Code { CONSTANTS, LAST }
        @OneOf(WORDS) @interface Word {}
        @NoneOf(WORDS) @interface NoWord {}
        @OneOf(NUMBERS) @interface Whole {}
        @OneOf(TENTHS) @interface Tenth {}
        record Many(
            @Word @Length(min = 1) String word, @NoWord StringBuilder builder,
            @Whole @InRange(min = 0) int small, @Whole Long large,
            @Tenth float single, @Tenth Double wide, @Tenth BigDecimal exact,
            @Whole BigInteger big, @Whole Number any, @OneOf(NAMES) Code code) {}
        class Main implements Supplier<Object> {
          public Object get() {
            Many good = new Many("9:word:8999", new StringBuilder("9:word:"), 8999, 0L, 77.1f, -0.0,
                new BigDecimal("0.10"), BigInteger.TEN, 3.0f, Code.C7);
            Many bad = new Many("9:word:", new StringBuilder("9:word:0"), 9000, -1L, 77.15f, Double.NaN,
                new BigDecimal("0.11"), BigInteger.TEN.negate(), Double.NaN, Code.LAST);
            return List.of(ManySatisfier.test(good), ManySatisfier.exec(bad).mismatches().size());
          }
        }
        """
            .replace(
                "CONSTANTS", IntStream.range(0, 99).mapToObj(i -> "C" + i).collect(joining(",")))
            .replace("NAMES", choices(99, i -> "C" + i))
            .replace("WORDS", choices(9_000, i -> "9:word:" + i))
            .replace("NUMBERS", choices(9_000, Integer::toString))
            .replace("TENTHS", choices(3_000, i -> i / 10 + "." + i % 10));

    assertThat(run(snippet)).isEqualTo(List.of(true, 10));
  }

  @Test
  void thousandsOfRefusedChoicesAreOneError() {
    String snippet =
        "record Many(@InRange(max = 0) @OneOf(" + choices(5_000, Integer::toString) + ") int n) {}";

    assertThat(Sources.messages(Sources.compile(snippet)))
        .singleElement()
        .asString()
        .startsWith("[Satisfier:Contradiction] @OneOf lists 1, 2, 3,")
        .hasSizeLessThan(1_000);
  }

  /**
   * The pattern refuses both texts. The long one takes about a million steps, so a processor that
   * ran it to the end would soon report it as it does the short one.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          @Matches("(.*a){8}\\\\1b") @OneOf("TEXT")       ; 10 ; 24 ; Contradiction
          @Matches("(.*a){8}b") @Default("TEXT")          ; 9  ; 24 ; InvalidDefault
          @Matches("(a|a|a){2,12}b") @StartsWith("TEXTc") ; 2  ; 12 ; Contradiction
          """)
  void aCatastrophicPatternIsNotRunToTheEndOnChoicesDefaultsOrPrefixes(
      String rules, int shortLength, int longLength, String tag) {
    String snippet = "record Slow(" + rules + " String text) {}";

    assertThat(Sources.compile(snippet.replace("TEXT", "a".repeat(shortLength))).errors())
        .singleElement()
        .asString()
        .contains("[Satisfier:" + tag + "]");
    assertThat(Sources.compile(snippet.replace("TEXT", "a".repeat(longLength))).errors()).isEmpty();
  }

  @Test
  void theLargestExponentsAndYearsWork() throws ReflectiveOperationException {
    String snippet =
        """
        record Far(
            @InRange(from = "1e-1000", to = "1e1000") BigInteger a,
            @InRange(from = "1e-1000", to = "1e1000") double b,
            @InRange(from = "1e-1000", to = "1e1000") long c,
            @InRange(from = "0005") Year d,
            @InRange(to = "+10000-01") YearMonth e) {}
        class Main implements Supplier<Object> {
          public Object get() {
            return List.of(
                FarSatisfier.test(new Far(BigInteger.ONE, Double.MIN_VALUE, 1, Year.of(5), YearMonth.of(10000, 1))),
                FarSatisfier.exec(new Far(BigInteger.ZERO, 1 / 0.0, 0, Year.of(4), YearMonth.of(10000, 2)))
                    .mismatches().size());
          }
        }
        """;

    assertThat(run(snippet)).isEqualTo(List.of(true, 5));
  }

  private static Object run(String snippet) throws ReflectiveOperationException {
    Compilation compilation = Sources.compile(snippet);
    assertThat(compilation.diagnostics()).isEmpty();
    return Program.resultOf(compilation);
  }

  private static String choices(int count, IntFunction<String> choice) {
    return IntStream.range(0, count).mapToObj(choice).collect(joining("\",\"", "{\"", "\"}"));
  }

  private static String literal(String text) {
    List<String> escapes = new ArrayList<>();
    text.chars().forEach(c -> escapes.add((c < 0x100 ? "\\%03o" : "\\u%04x").formatted(c)));
    return '"' + String.join("", escapes) + '"';
  }
}
