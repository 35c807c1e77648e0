package dev.satisfier.processor.regex;

import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.emit.pattern.PatternEmitter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexesTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (a)\\1; back-reference
          (?<x>a)\\k<x>; back-reference
          (?=a).; look-around
          .(?<!a); look-around
          \\ba; boundary
          \\X; \\X
          (?iu)k; Unicode
          (?U)\\w; Unicode
          \\p{IsLatin}; Unicode
          (?c)a; canonical
          (?>a|ab)c; atomic
          (ab)*+a; possessive
          (^|a){2}; position
          (\\R\\n)+; \\R
          [a&&]; does not define
          [a-c&&[b]&c]; does not define
          .*a.{20}; too large
          """)
  void whatCannotBeCompiledExactlySaysWhy(String regex, String reason) {
    assertThat(interpreted(regex).reason()).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a+)+\\1",
        "(a*)*b\\b",
        "(a|a)*\\b",
        "(a|aa)+\\b",
        "(a|b|ab)*c\\b",
        "(?=.)(\\w+\\s?)*",
        "(?=(a+)+b).*",
        "(\\w{1,3})+\\b",
        "(?!x)\\d+\\d+",
        "(?!x)(.*,){11}P",
        "(?!x).*a.*b.*c",
        "(\\p{IsLatin}+ ?)+",
        "(?!x)(\\w{1,20} ?){1,50}",
        "(?>(a+)+b)"
      })
  void ambiguousLoopsBacktrackBadly(String regex) {
    assertThat(interpreted(regex).backtracksBadly()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(\\w+) \\1",
        "(\\w+)\\1",
        "(?=.*\\d)(?=.*[a-z])(?=.*[A-Z]).{8,}",
        "(?=(.*\\d){2}).+",
        "(?!-)[a-z]+(-[a-z]+)*",
        ".*\\bword\\b.*",
        "(?!\\.)[\\w.]+@[\\w.-]+\\.[a-z]{2,}",
        "(?!x)(\\w++\\s?)*",
        "((?>a+)b?)+\\b",
        "(?!x)(ab|ac)*",
        "(\\d{12})+\\b",
        "((?!ab).)*",
        "([\"'])([^\"\\\\]|\\\\.)*\\1",
        "\\p{IsLatin}+( \\p{IsLatin}+)*",
        ".*a.{20}",
        "(?=.{1,253}$)([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\\.)+[a-z]{2,}"
      })
  void unambiguousLoopsRaiseNoAlarm(String regex) {
    assertThat(interpreted(regex).backtracksBadly()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          \\d{5}(-\\d{4})?; 5; 10
          \\x{1F600}{2}; 2; 2
          a|bcd|\\R; 1; 3
          a+; 1; 2147483647
          (?=.*\\d).{8,20}; 8; 20
          (ab)\\1; 2; 2147483647
          (a{2000000000}){2000000000}; 2147483647; 2147483647
          """)
  void lengthsAreBoundedInCodePoints(String regex, int min, int max) {
    Translation translation = Regexes.translate(regex);
    assertThat(List.of(translation.minLength(), translation.maxLength())).containsExactly(min, max);
  }

  @Test
  void provesThatEverythingMatches() {
    assertThat(List.of("(?s).*", "^[\\s\\S]*$", "(.|\\R)*", "(\\p{L}|\\P{L})*", "(?s)a?.*"))
        .allMatch(regex -> Regexes.translate(regex).matchesEverything());
    assertThat(List.of(".*", "(?s).+", "", "(?s).{0,9}"))
        .noneMatch(regex -> Regexes.translate(regex).matchesEverything());
  }

  @Test
  void provesThatNothingMatches() {
    assertThat(List.of("a^b", "a$b", "[a&&b]", "[\\p{L}&&\\p{N}]+", "(?m)^"))
        .allMatch(regex -> Regexes.translate(regex).matchesNothing());
    assertThat(List.of("", "a$\\n", "[a&&b]*"))
        .noneMatch(regex -> Regexes.translate(regex).matchesNothing());
  }

  @Test
  void hostilePatternsAreGivenUpOn() {
    String distinct =
        IntStream.range(0x100, 0x4000).mapToObj(Character::toString).collect(Collectors.joining());
    String chained =
        IntStream.range(1, 600)
            .mapToObj(i -> "(\\" + i + "\\" + i + ")+")
            .collect(Collectors.joining());
    assertThat(
            List.of(
                "(((a|bc){1000}){1000}){1000}",
                "(((){2000000000}){2000000000}){2000000000}",
                "(a?b?){5000}",
                "[ab]*a[ab]{500}c?",
                "(".repeat(300) + "a" + ")".repeat(300),
                "[".repeat(300) + "a" + "]".repeat(300),
                "[a" + "&&a".repeat(300) + "]",
                "(a)" + chained,
                "(" + "a*|".repeat(3000) + "b)*\\b",
                distinct))
        .allSatisfy(RegexesTest::interpreted);
  }

  @Test
  void longTextsNeitherOverflowTheStackNorBacktrack() throws Exception {
    List<Predicate<String>> emitted =
        Matchers.compile(List.of("(a|bc)*", "(a+)+", "(.*a){20}", "a{1000000}"), directory);
    String text = "a".repeat(1_000_000);
    assertThat(emitted).allMatch(code -> code.test(text)).noneMatch(code -> code.test(text + "!"));
  }

  @Test
  void theLargestTranslationsFitAClassFileAndTheJit() throws Exception {
    String wide =
        "[acegikmoqsuwy\\u0100-\\u0200\\x{10000}]{2,70000}[A-CE-GI-KZ\\u0300-\\u0400]{2,70000}";
    List<Predicate<String>> emitted =
        Matchers.compile(
            List.of(
                "[ab]*a[ab]{11}",
                "(ab|c){1,2000}",
                wide.repeat(7),
                "[ac\\x{10000}]{2,70000}[^ac\\x{10000}]{2,70000}".repeat(24)),
            directory);
    assertThat(emitted.get(0)).accepts("ba" + "b".repeat(11)).rejects("ab" + "a".repeat(11));
    assertThat(emitted.get(1)).accepts("abc".repeat(1000)).rejects("abc".repeat(1000) + "c");
    assertThat(emitted.get(2)).accepts("acAZ".repeat(7)).rejects("acAZ".repeat(8));
    assertThat(emitted.get(3)).accepts("ac--".repeat(24)).rejects("ac--".repeat(25));

    StringWriter listing = new StringWriter();
    try (Stream<Path> files = Files.walk(directory);
        PrintWriter out = new PrintWriter(listing)) {
      Path batch = files.filter(file -> file.endsWith("Batch.class")).findFirst().orElseThrow();
      ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", batch.toString());
    }
    assertThat(listing.toString()).doesNotContain("static {}");
    assertThat(
            Pattern.compile("(\\d+): ireturn")
                .matcher(listing.toString())
                .results()
                .map(found -> Integer.valueOf(found.group(1))))
        .isNotEmpty()
        .allMatch(offset -> offset < 8_000);
  }

  @Test
  void aSimplePatternReadsAsPlainLoops() {
    String regex = "^[A-Z]{2}-\\d{3}$";
    PatternEmitter compiled =
        new PatternEmitter(regex, ((Translation.Compiled) Regexes.translate(regex)).plan());
    assertThat(compiled.fields("isCode")).isEmpty();
    assertThat(compiled.methods("isCode", TypeName.get(String.class)))
        .singleElement()
        .hasToString(
            """
            private static boolean isCode(java.lang.String text) {
              // Matches "^[A-Z]{2}-\\\\d{3}$"
              int length = text.length();
              if (length != 6) return false;
              for (int i = 0; i < 2; i++) {
                int c = text.charAt(i);
                if (c < 'A' || c > 'Z') return false;
              }
              if (text.charAt(2) != '-') return false;
              for (int i = 3; i < 6; i++) {
                int c = text.charAt(i);
                if (c < '0' || c > '9') return false;
              }
              return true;
            }
            """);
  }

  @Test
  void aPatternIsTranslatedOnce() {
    assertThat(Regexes.translate("(a|b)+c")).isSameAs(Regexes.translate("(a|b)+c"));
  }

  private static Translation.Interpreted interpreted(String regex) {
    Translation translation = Regexes.translate(Pattern.compile(regex).pattern());
    assertThat(translation).isInstanceOf(Translation.Interpreted.class);
    return (Translation.Interpreted) translation;
  }
}
