package dev.satisfier.test;

import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.inRange;
import static dev.satisfier.expect.Expectations.notEmpty;
import static dev.satisfier.expect.Expectations.startsWith;
import static dev.satisfier.test.SatisfierAssertionsTest.BAD;
import static dev.satisfier.test.SatisfierAssertionsTest.GOOD;
import static dev.satisfier.test.SatisfierAssertionsTest.ORDER;
import static dev.satisfier.test.SatisfierDynamicTests.testsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TranscriptTest {
  private final Transcript mixed = Transcript.of("list", List.of(3, 9), every(inRange(1, 5)));

  @Test
  void showsPassingChecksToo() {
    assertThat(mixed.ok()).isFalse();
    assertThat(mixed)
        .hasToString(
            "list\n  ok    [0] = 3  satisfies [1...5]\n  FAIL  [1] = 9  must be in [1...5]");
  }

  @Test
  void rulesAndDescriptionsSwitchSeparately() {
    assertThat(mixed.showRules(false).toString()).contains("[0] = 3\n", "[1] = 9  must be in");
    assertThat(mixed.showDescriptions(true).toString())
        .contains("3  satisfies [1...5]  (must be in [1...5])\n");
    assertThat(mixed.showRules(false).showDescriptions(true).toString())
        .contains("3  (must be in [1...5])\n");
  }

  @Test
  void failsAsTheAssertionDoes() {
    assertThatThrownBy(Transcript.of(BAD, ORDER)::assertOk)
        .hasMessage(SatisfierAssertionsTest.REPORT);
  }

  @Test
  void keepsTheValuesAsTheyWereWhenChecked() {
    List<Integer> values = new ArrayList<>(List.of(1));
    Transcript transcript = Transcript.of(values, notEmpty());
    values.clear();
    assertThat(transcript.toString()).contains("value = [1]  satisfies notEmpty()");
  }

  @Test
  void aValueCannotForgeATapDirectiveOrLine() {
    assertThat(
            Transcript.of("a\nok 9", List.of("a", "' # TODO\nok"), every(startsWith("a"))).toTap())
        .isEqualTo(
            """
            TAP version 13
            1..2
            # a\\nok 9
            ok 1 - [0] = "a"  satisfies startsWith("a")
            not ok 2 - [1] = "' \\# TODO\\\\nok"  must start with "a"
              ---
              path: '[1]'
              expected: 'startsWith("a")'
              actual: '"'' # TODO\\nok"'
              ...
            """);
  }

  @Test
  void eachCheckIsOneDynamicTest() throws Throwable {
    List<DynamicTest> tests = testsOf(mixed).getChildren().map(DynamicTest.class::cast).toList();
    assertThat(tests)
        .extracting(DynamicTest::getDisplayName)
        .containsExactly("[0] = 3  satisfies [1...5]", "[1] = 9  must be in [1...5]");
    tests.get(0).getExecutable().execute();
    assertThatThrownBy(tests.get(1).getExecutable()::execute)
        .hasMessage("list has 1 mismatch:\n  [1]  must be in [1...5]  but was 9");
  }

  @TestFactory
  DynamicNode junitRunsTheNodes() {
    return testsOf(Transcript.of(GOOD, ORDER));
  }

  @Test
  void colourNeedsATerminalUnlessTheEnvironmentSaysOtherwise() {
    assertThat(Palette.of(Map.of(), true)).isEqualTo(Palette.ANSI);
    assertThat(Palette.of(Map.of(), false)).isEqualTo(Palette.PLAIN);
    assertThat(Palette.of(Map.of("NO_COLOR", "1"), true)).isEqualTo(Palette.PLAIN);
    assertThat(Palette.of(Map.of("NO_COLOR", ""), true)).isEqualTo(Palette.ANSI);
    assertThat(Palette.of(Map.of("TERM", "dumb"), true)).isEqualTo(Palette.PLAIN);
    assertThat(Palette.of(Map.of("FORCE_COLOR", "0"), true)).isEqualTo(Palette.PLAIN);
    assertThat(Palette.of(Map.of("FORCE_COLOR", "1", "NO_COLOR", "1"), false))
        .isEqualTo(Palette.ANSI);
  }

  @Test
  void colourAddsNothingButEscapes() {
    String coloured = mixed.text(Palette.ANSI);
    assertThat(coloured).contains("\u001b[31mFAIL\u001b[0m");
    assertThat(coloured.replaceAll("\u001b\\[\\d+m", "")).isEqualTo(mixed.toString());
  }
}
