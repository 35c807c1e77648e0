package dev.satisfier.internal.compare;

import static dev.satisfier.Outcomes.faults;
import static dev.satisfier.Outcomes.holds;
import static dev.satisfier.Outcomes.report;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.present;
import static dev.satisfier.expect.Expectations.unique;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeepComparisonTest {
  private static Object nested(int depth, Object leaf, int width) {
    Object value = leaf;
    for (int i = 0; i < depth; i++) {
      value = new ArrayList<>(Collections.nCopies(width, value));
    }
    return value;
  }

  private static List<Object> cycle(Object label) {
    List<Object> list = new ArrayList<>(List.of(label));
    list.add(Map.of("self", list));
    return list;
  }

  @Test
  void reportsOnlyTheDeepestPlace() {
    assertThat(
            report(
                equalTo(Map.of("a", List.of(Optional.of(new int[] {1, 2})))),
                Map.of("a", List.of(Optional.of(new int[] {1, 3})))))
        .isEqualTo("a[0][1]  must equal 2  but was 3");
  }

  @Test
  void namesMissingAndExtraKeysAndElements() {
    assertThat(faults(equalTo(Map.of("a", 1)), Map.of("b", 1)))
        .containsExactly("a:required", "b:unexpected");
    assertThat(faults(equalTo(Collections.singletonMap("a", null)), Map.of()))
        .containsExactly("a:required");
    assertThat(report(equalTo(Set.of(1, 2)), Set.of(1))).isEqualTo("must include 2  but was [1]");
  }

  @Test
  void oneDifferenceInTenThousandIsOneLine() {
    List<Integer> expected = IntStream.range(0, 10_000).boxed().toList();
    List<Integer> actual = new ArrayList<>(expected);
    actual.add(5000, -1);
    assertThat(report(equalTo(expected), actual)).isEqualTo("[5000]  is not expected  but was -1");
    assertThat(report(equalTo(actual), expected))
        .isEqualTo("[5000]  must be present and equal -1  but was missing (found 5000)");
  }

  @Test
  void bytesDifferAtTheirFirstOffset() {
    assertThat(report(equalTo(new byte[] {1, 2, 3}), new byte[] {1, 9, 9}))
        .isEqualTo("[1]  must equal 2  but was 9");
  }

  @Test
  void longTextsAreShownAroundTheFirstDifference() {
    String padding = "x".repeat(5000);
    assertThat(report(equalTo(padding + "LEFT" + padding), padding + "RIGHT" + padding))
        .contains("xLEFTx", "xRIGHTx")
        .hasSizeLessThan(520);
  }

  @Test
  void nanEqualsNanAndNothingIsConverted() {
    assertThat(holds(equalTo(List.of(Double.NaN, 0)), List.of(Float.NaN, -0.0))).isTrue();
    assertThat(holds(equalTo(1), "1")).isFalse();
    assertThat(holds(equalTo(List.of(1)), Set.of(1))).isFalse();
  }

  @Test
  void cyclesEndWithTheRightVerdict() {
    assertThat(holds(equalTo(cycle(1)), cycle(1))).isTrue();
    assertThat(faults(equalTo(cycle(1)), cycle(2))).containsExactly("[0]:equalTo");
    assertThat(faults(unique(), List.of(cycle(1), cycle(2), cycle(1))))
        .containsExactly("[2]:unique");
  }

  @Test
  void nestingPastTheLimitIsAMismatch() {
    assertThat(holds(equalTo(nested(1000, 1, 1)), nested(1000, 1, 1))).isTrue();
    assertThat(faults(equalTo(nested(200_000, 1, 1)), nested(200_000, 1, 1)))
        .singleElement()
        .asString()
        .endsWith(":tooDeep");
  }

  @Test
  void sharingAlongManyPathsIsNotExponential() {
    assertThat(holds(equalTo(nested(60, 1, 2)), nested(60, 1, 2))).isTrue();
    assertThat(faults(equalTo(nested(60, 1, 2)), nested(60, 2, 2))).isNotEmpty();
    assertThat(holds(unique(), List.of(nested(60, 1, 2), nested(60, 2, 2)))).isTrue();
  }

  @Test
  void saysWhatDiffersBetweenValuesThatLookAlike() {
    record Plain(int number) {}
    assertThat(report(equalTo(List.of(1)), Set.of(1))).endsWith("but was [1] (a set)");
    assertThat(report(equalTo(new Plain(1)), new Plain(2)))
        .endsWith("(another Plain; a satisfier's like(...) shows where)");
  }

  @Test
  void findsRepeatsThatAreSpeltDifferently() {
    for (List<String> pair :
        List.of(List.of("file:/a", "FILE:///a"), List.of("http://a:080/%2f", "http://A:80/%2F"))) {
      assertThat(holds(unique(), pair.stream().map(URI::create).toList())).isFalse();
    }
    assertThat(holds(unique(), List.of(URI.create("a:/b"), URI.create("a:/B")))).isTrue();
  }

  @Test
  void bytesAreEqualByContentFromTheFirstToTheLast() {
    assertThat(faults(equalTo(new byte[] {1, 2}), new byte[] {1, 2})).isEmpty();
    assertThat(faults(equalTo(new byte[] {1, 2}), new byte[] {0, 2}))
        .containsExactly("[0]:equalTo");
    assertThat(faults(equalTo(new byte[] {1, 2}), new byte[] {1})).containsExactly("[1]:required");
    assertThat(faults(equalTo(new byte[] {1}), new byte[] {1, 2}))
        .containsExactly("[1]:unexpected");
  }

  @Test
  void setsAreEqualInAnyOrderAndAChangedMemberIsEntered() {
    assertThat(faults(equalTo(inOrder(1, 2)), inOrder(2L, 1L))).isEmpty();
    assertThat(faults(equalTo(inOrder(1)), inOrder(1, 2))).containsExactly("[1]:unexpected");
    assertThat(faults(equalTo(inOrder(1, 2)), inOrder(1, 3)))
        .containsExactly(":required", "[1]:unexpected");
    assertThat(faults(equalTo(inOrder(1, List.of(2, 3))), inOrder(1, List.of(2, 4))))
        .containsExactly("[1][1]:equalTo");
    assertThat(report(unique(), List.of(0, inOrder(1, 2), inOrder(2, 1))))
        .startsWith("[2]")
        .contains("at index 1");
  }

  @Test
  void anEqualsThatOverflowsTheStackIsAMismatch() {
    record Loop(List<Object> self) {
      static Loop make() {
        Loop loop = new Loop(new ArrayList<>());
        loop.self().add(loop);
        return loop;
      }
    }
    assertThat(faults(equalTo(List.of(Loop.make())), List.of(Loop.make())))
        .containsExactly(":tooDeep");
    assertThat(faults(unique(), List.of(Loop.make(), Loop.make()))).containsExactly("[0]:tooDeep");
  }

  @Test
  void aLargePairThatDifferedOnceDiffersAgain() {
    Object one = nested(20, 1, 1);
    Object two = nested(20, 2, 1);
    assertThat(faults(equalTo(List.of(one, one)), List.of(two, 0, two)))
        .containsExactly("[0]".repeat(21) + ":equalTo", "[1]:equalTo", "[2]:unexpected");
  }

  @Test
  void anOptionalIsJudgedByItsPresenceAndItsContent() {
    assertThat(faults(equalTo(Optional.of(1)), Optional.empty())).containsExactly(":equalTo");
    assertThat(faults(present(equalTo(List.of(1))), Optional.of(List.of(2))))
        .containsExactly("[0]:equalTo");
  }

  private static Set<Object> inOrder(Object... members) {
    return new LinkedHashSet<>(List.of(members));
  }
}
