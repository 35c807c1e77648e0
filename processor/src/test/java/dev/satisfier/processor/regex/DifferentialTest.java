package dev.satisfier.processor.regex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.internal.value.ValueText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the emitted code against java.util.regex. For a long run, set {@code regex.batches} (of 500
 * patterns each) and {@code regex.seed}.
 */
class DifferentialTest {
  @TempDir Path directory;

  private final List<String> disagreements = new ArrayList<>();
  private long texts;
  private long matches;
  private long compiled;

  @Test
  void randomPatternsGiveTheVerdictsOfJavaUtilRegex() throws Exception {
    long seed = Long.getLong("regex.seed", 1);
    int batches = Integer.getInteger("regex.batches", 2);
    for (int batch = 0; batch < batches && disagreements.size() < 20; batch++) {
      Random random = new Random(seed + batch);
      compare(Stream.generate(new RandomPatterns(random)::next).limit(500).toList(), random, 6, 60);
    }
    if (batches > 2) {
      System.out.printf("%d compiled patterns, %d texts, %d matches%n", compiled, texts, matches);
    }
    assertThat(disagreements).isEmpty();
    assertThat(compiled).isGreaterThan(batches * 400L);
    assertThat(matches).isGreaterThan(texts / 20);
  }

  @Test
  void everydayAndAwkwardPatternsAreCompiledExactly() throws Exception {
    List<Pattern> patterns =
        """
        \\d{5}
        ^[A-Z]{2}-\\d{3}$
        \\d{5}(-\\d{4})?
        [a-z0-9]+(?:-[a-z0-9]+)*
        [\\w.%+-]+@[a-zA-Z0-9.-]+\\.[a-zA-Z]{2,63}
        (?i)[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}
        ((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)
        \\p{Lu}\\p{Ll}+([ '-]\\p{Lu}\\p{Ll}+)*
        (\\p{L}{1,9}[\\u00a0\\x{1f600}]|\\pN\\pS)+
        (\\p{L}{1,9} ){1,2}
        [a-z&&[^b]&&[^c]]
        .{2,5}
        .*a.{3}
        a$\\r\\n
        a\\r$\\n
        a$\\s*
        (?d)a$\\s*
        (?m)^
        (?m)(^a*$\\s*)*
        \\R\\n
        \\R?\\n
        (\\R)?\\n
        \\R{2}
        (.*\\R)*
        a*+a
        a{1,3}+a
        (?>a+)b|a
        a{2}{3}
        {2}a
        a\\Q\\E+
        \\01\\Q1\\E
        []a]+[^]a]
        [a-z&&[^b]c&&[c-z]]
        [\\v-a]
        [\\d-a]
        (?i)[^Z-a]
        (?i)\\P{Lower}\\p{Lu}
        a(?i)b|c
        (?x) a {1, 2} [ ^b - c] # [
        \\ud83d.
        \\x{d83d}\\x{de00}
        [^a][^a]
        \\u000a\\u0022\\*/\\$L
        """
            .lines()
            .map(Pattern::compile)
            .toList();
    compare(patterns, new Random(1), 12, 400);
    assertThat(disagreements).isEmpty();
    assertThat(compiled).isEqualTo(patterns.size());
  }

  @Test
  void namedClassesHoldTheSameCodePoints() throws Exception {
    List<String> regexes =
        new ArrayList<>(List.of(".", "(?d).", "\\h", "\\v", "\\s", "\\w", "(?U)\\d", "(?U)\\s"));
    Stream.of(
            ("Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
                    + " L M N Z C P S LC LD L1 all ASCII Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct"
                    + " Space Upper XDigit javaLetter javaDigit javaLetterOrDigit IsLetter IsDigit IsControl"
                    + " IsPunctuation IsWhite_Space IsL general_category=Lu")
                .split(" "))
        .forEach(name -> regexes.add("\\p{" + name + "}"));
    List<String> sample =
        IntStream.iterate(0, c -> c < CharSet.END, c -> c + (c < 0x3100 ? 1 : 211))
            .mapToObj(Character::toString)
            .toList();
    List<Predicate<String>> emitted = Matchers.compile(regexes, directory);
    for (int i = 0; i < regexes.size(); i++) {
      Predicate<String> expected = Pattern.compile(regexes.get(i)).asMatchPredicate();
      Predicate<String> actual = emitted.get(i);
      assertThat(sample.stream().filter(text -> actual.test(text) != expected.test(text)))
          .as(regexes.get(i))
          .isEmpty();
    }
  }

  private void compare(List<Pattern> patterns, Random random, int walks, int steps)
      throws Exception {
    List<String> regexes =
        patterns.stream()
            .map(Pattern::pattern)
            .filter(regex -> Regexes.translate(regex) instanceof Translation.Compiled)
            .toList();
    compiled += regexes.size();
    var emitted = Matchers.compile(regexes, directory).iterator();
    for (Pattern pattern : patterns) {
      Translation translation = Regexes.translate(pattern.pattern());
      Predicate<String> code = translation instanceof Translation.Compiled ? emitted.next() : null;
      for (var verdict : RandomTexts.verdicts(pattern, random, walks, steps).entrySet()) {
        String text = verdict.getKey();
        boolean expected = verdict.getValue();
        texts += code != null ? 1 : 0;
        matches += code != null && expected ? 1 : 0;
        if ((code != null && code.test(text) != expected) || !allows(translation, text, expected)) {
          disagreements.add(
              ValueText.of(pattern.pattern())
                  + " on "
                  + ValueText.of(text)
                  + " is "
                  + expected
                  + "\n");
          break;
        }
      }
    }
  }

  private static boolean allows(Translation translation, String text, boolean matches) {
    int length = text.codePointCount(0, text.length());
    return matches
        ? length >= translation.minLength()
            && length <= translation.maxLength()
            && !translation.matchesNothing()
        : !translation.matchesEverything();
  }
}
