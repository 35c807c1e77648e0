package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.annotation.Contains;
import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.EndsWith;
import dev.satisfier.annotation.HasFormat;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NoneOf;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.NotEmpty;
import dev.satisfier.annotation.OneOf;
import dev.satisfier.annotation.Required;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.StartsWith;
import dev.satisfier.annotation.Unique;
import dev.satisfier.expect.Expectations;
import dev.satisfier.format.Format;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An annotation and its factory in {@link Expectations} report alike. */
@SuppressWarnings("FloatingPointLiteralPrecision") // JDK 17 prints 2e23 with too many digits.
class TwinsTest {

  record All(
      @InRange(min = 1, max = 5) int range,
      @InRange(min = 0.1, max = 2e23) double wide,
      @InRange(min = 0.1, max = 0.3) float single,
      @InRange(from = "2020-01-01", to = "2020-12-31") LocalDate dates,
      @InRange(from = "PT1S", to = "PT60S") Duration delays,
      @StartsWith("a\"\n") String prefix,
      @EndsWith("z") String suffix,
      @Contains("m") String part,
      @Matches("\\d+") String pattern,
      @Matches("(.)\\1") String backReference,
      @Length(min = 1, max = 3) String length,
      @Length(min = 2, max = 2) String exactLength,
      @Length(min = 1) String least,
      @Length(max = 1) String most,
      @NotBlank String blank,
      @NotEmpty String empty,
      @Size(min = 1, max = 2) List<Integer> size,
      @Unique List<Integer> repeats,
      @OneOf({"a", "b"}) String word,
      @OneOf({"1", "2.5"}) double number,
      @OneOf({"MONDAY", "FRIDAY"}) DayOfWeek day,
      @NoneOf({"1", "2"}) int refused,
      @HasFormat(Format.UUID) String format,
      @Required String missing) {}

  @Test
  void twinsGiveTheSameCodeExpectedTextAndMessage() {
    All bad =
        new All(
            0,
            Double.NaN,
            1f,
            LocalDate.MIN,
            Duration.ZERO,
            "",
            "",
            "",
            "",
            "",
            "",
            "",
            "",
            "ab",
            " ",
            "",
            List.of(),
            List.of(1, 2, 1),
            "c",
            3.0,
            DayOfWeek.SUNDAY,
            1,
            "",
            null);
    Expectation<All> built =
        TwinsTest_AllSatisfier.expect()
            .range(Expectations.inRange(1, 5))
            .wide(Expectations.inRange(0.1, 2e23))
            .single(Expectations.inRange(0.1f, 0.3f))
            .dates(Expectations.inRange(LocalDate.of(2020, 1, 1), LocalDate.of(2020, 12, 31)))
            .delays(Expectations.inRange(Duration.ofSeconds(1), Duration.ofMinutes(1)))
            .prefix(Expectations.startsWith("a\"\n"))
            .suffix(Expectations.endsWith("z"))
            .part(Expectations.contains("m"))
            .pattern(Expectations.matches("\\d+"))
            .backReference(Expectations.matches("(.)\\1"))
            .length(Expectations.length(1, 3))
            .exactLength(Expectations.length(2, 2))
            .least(Expectations.length(1, Integer.MAX_VALUE))
            .most(Expectations.length(0, 1))
            .blank(Expectations.notBlank())
            .empty(Expectations.notEmpty())
            .size(Expectations.size(1, 2))
            .repeats(Expectations.unique())
            .word(Expectations.oneOf("a", "b"))
            .number(Expectations.oneOf(1.0, 2.5))
            .day(Expectations.oneOf(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
            .refused(Expectations.noneOf(1, 2))
            .format(Expectations.hasFormat(Format.UUID))
            .missing(Expectations.notNull());
    assertThat(words(TwinsTest_AllSatisfier.exec(bad)))
        .hasSize(24)
        .containsExactlyElementsOf(words(built.exec(bad)));
  }

  record Near(
      @InRange(min = 0, max = 1, minOpen = true) int open,
      @InRange(min = 1) int least,
      @InRange(max = 0, maxOpen = true) int below,
      @Email String email) {}

  @Test
  void aFactoryWithAnotherNameHasItsOwnCodeButTheSameMessage() {
    Near bad = new Near(0, 0, 0, "");
    Result declared = TwinsTest_NearSatisfier.exec(bad);
    Result built =
        TwinsTest_NearSatisfier.expect()
            .open(Expectations.inInterval(0, true, 1, false))
            .least(Expectations.ge(1))
            .below(Expectations.lt(0))
            .email(Expectations.hasFormat(Format.EMAIL))
            .exec(bad);
    assertThat(faults(declared))
        .containsExactly("open inRange", "least inRange", "below inRange", "email email");
    assertThat(faults(built))
        .containsExactly("open inInterval", "least ge", "below lt", "email hasFormat");
    assertThat(declared.mismatches())
        .map(Mismatch::message)
        .isEqualTo(built.mismatches().stream().map(Mismatch::message).toList());
  }

  private static List<String> words(Result result) {
    return result.mismatches().stream()
        .map(
            each ->
                String.join(
                    " | ", each.path().toString(), each.code(), each.expected(), each.message()))
        .toList();
  }
}
