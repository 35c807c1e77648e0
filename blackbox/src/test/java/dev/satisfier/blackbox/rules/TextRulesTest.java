package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.assertFaults;
import static dev.satisfier.blackbox.rules.Verdicts.assertValid;

import dev.satisfier.annotation.Contains;
import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.EndsWith;
import dev.satisfier.annotation.HasFormat;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NoneOf;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.NotEmpty;
import dev.satisfier.annotation.OneOf;
import dev.satisfier.annotation.StartsWith;
import dev.satisfier.format.Format;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnnecessaryStringBuilder") // Text that is no String takes other code.
class TextRulesTest {
  private static final String EMOJI = "\uD83D\uDE00";

  record Parts(
      @StartsWith("ab") @EndsWith("yz") @Contains("mn") String text,
      @StartsWith("ab") @EndsWith("yz") @Contains("mn") CharSequence chars) {}

  @Test
  void fragmentsAreFoundInAnyKindOfText() {
    assertValid(
        TextRulesTest_PartsSatisfier.spec(), new Parts("abmnyz", new StringBuilder("abmmnyz")));
    for (String bad : List.of("", "z", "ABMNYZ", "yzmab")) {
      assertFaults(
          TextRulesTest_PartsSatisfier.spec(),
          new Parts(bad, new StringBuilder(bad)),
          "text startsWith",
          "text endsWith",
          "text contains",
          "chars startsWith",
          "chars endsWith",
          "chars contains");
    }
  }

  record Initial(@Length(min = 1, max = 1) String text, @Length(min = 2) StringBuilder chars) {}

  @Test
  void lengthCountsCodePoints() {
    assertValid(
        TextRulesTest_InitialSatisfier.spec(),
        new Initial(EMOJI, new StringBuilder("\uDE00\uD83D")));
    assertFaults(
        TextRulesTest_InitialSatisfier.spec(),
        new Initial("e\u0301", new StringBuilder(EMOJI)),
        "text length",
        "chars length");
  }

  record Filled(@NotBlank String visible, @NotEmpty CharSequence any) {}

  @Test
  void unicodeWhiteSpaceIsBlankButNotEmpty() {
    for (String blank : List.of("\u00a0", " \t\r\n", "\u2007\u202f\u3000\u0085")) {
      assertFaults(
          TextRulesTest_FilledSatisfier.spec(), new Filled(blank, blank), "visible notBlank");
    }
    assertFaults(TextRulesTest_FilledSatisfier.spec(), new Filled(" a ", ""), "any notEmpty");
  }

  record Patterns(
      @Matches("\\d+\"\\$") @Matches(".{3}") String plain, @Matches("(.)\\1") CharSequence twice) {}

  @Test
  void everyPatternMustMatchTheWholeText() {
    assertValid(
        TextRulesTest_PatternsSatisfier.spec(), new Patterns("1\"$", new StringBuilder("aa")));
    assertFaults(
        TextRulesTest_PatternsSatisfier.spec(),
        new Patterns("12\"$", "aab"),
        "plain matches",
        "twice matches");
    assertFaults(
        TextRulesTest_PatternsSatisfier.spec(),
        new Patterns("1\"$\n", "aa"),
        "plain matches",
        "plain matches");
  }

  record Contact(@Email String email, @HasFormat(Format.IPV4) CharSequence host) {}

  @Test
  void formatsAreChecked() {
    assertValid(
        TextRulesTest_ContactSatisfier.spec(),
        new Contact("name@example.org", new StringBuilder("192.0.2.1")));
    assertFaults(
        TextRulesTest_ContactSatisfier.spec(),
        new Contact("name@host", "192.0.2.256"),
        "email email",
        "host hasFormat");
  }

  @Test
  void anAddressOfAMillionCharactersIsAMismatch() {
    assertFaults(
        TextRulesTest_ContactSatisfier.spec(),
        new Contact("a.".repeat(500_000) + "a@example.org", "192.0.2.1"),
        "email email");
  }

  record Listed(
      @OneOf({"a", "b"}) String few,
      @OneOf({"a", "b", "c", "d", "e", "f", "g", "h", "i"}) String many,
      @NoneOf("root") CharSequence chars,
      @OneOf({"SATURDAY", "SUNDAY"}) DayOfWeek rest,
      @NoneOf("SUNDAY") DayOfWeek work) {}

  @Test
  void choicesAreExact() {
    assertValid(
        TextRulesTest_ListedSatisfier.spec(),
        new Listed("b", "i", "Root", DayOfWeek.SUNDAY, DayOfWeek.MONDAY));
    assertFaults(
        TextRulesTest_ListedSatisfier.spec(),
        new Listed("B", "", new StringBuilder("root"), DayOfWeek.MONDAY, DayOfWeek.SUNDAY),
        "few oneOf",
        "many oneOf",
        "chars noneOf",
        "rest oneOf",
        "work noneOf");
  }

  record Echo(@Matches("(\\w+)-\\1") String text, @Contains("ab") StringBuilder chars) {}

  @Test
  void aBackReferenceAndAFragmentAtTheVeryEndAreJudgedByBothWalks() {
    assertValid(TextRulesTest_EchoSatisfier.spec(), new Echo("x-x", new StringBuilder("aab")));
    assertFaults(
        TextRulesTest_EchoSatisfier.spec(),
        new Echo("x-y", new StringBuilder("ab")),
        "text matches");
  }

  record Lines(@OneOf({"a\nb", "c"}) CharSequence text) {}

  @Test
  void aChoiceMayHaveALineBreak() {
    assertValid(TextRulesTest_LinesSatisfier.spec(), new Lines(new StringBuilder("a\nb")));
    assertFaults(TextRulesTest_LinesSatisfier.spec(), new Lines("b"), "text oneOf");
  }
}
