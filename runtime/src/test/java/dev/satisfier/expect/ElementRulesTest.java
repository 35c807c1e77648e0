package dev.satisfier.expect;

import static dev.satisfier.Outcomes.faults;
import static dev.satisfier.Outcomes.holds;
import static dev.satisfier.Outcomes.report;
import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.anything;
import static dev.satisfier.expect.Expectations.elements;
import static dev.satisfier.expect.Expectations.entry;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.excludes;
import static dev.satisfier.expect.Expectations.ge;
import static dev.satisfier.expect.Expectations.gt;
import static dev.satisfier.expect.Expectations.has;
import static dev.satisfier.expect.Expectations.hasAll;
import static dev.satisfier.expect.Expectations.inAnyOrder;
import static dev.satisfier.expect.Expectations.inRange;
import static dev.satisfier.expect.Expectations.includes;
import static dev.satisfier.expect.Expectations.lt;
import static dev.satisfier.expect.Expectations.negative;
import static dev.satisfier.expect.Expectations.none;
import static dev.satisfier.expect.Expectations.not;
import static dev.satisfier.expect.Expectations.notEmpty;
import static dev.satisfier.expect.Expectations.oneOf;
import static dev.satisfier.expect.Expectations.positive;
import static dev.satisfier.expect.Expectations.some;
import static dev.satisfier.expect.Expectations.startsWithElements;
import static dev.satisfier.expect.Expectations.unique;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.data.Shapes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ElementRulesTest {
  private static final List<Map<String, Object>> LINES =
      List.of(Map.of("sku", "A", "count", 1), Map.of("sku", "B", "count", 2));

  private static Expectation<Map<String, Object>> line(String sku, int count) {
    return allOf(entry("sku", equalTo(sku)), entry("count", equalTo(count)));
  }

  @SuppressWarnings("unchecked")
  static Predicate<Object>[] array(Stream<? extends Expectation<?>> expectations) {
    return (Predicate<Object>[]) expectations.toArray(Predicate<?>[]::new);
  }

  @Test
  void anElementServesOneExpectationOnly() {
    assertThat(holds(inAnyOrder(equalTo("x"), equalTo("x")), List.of("x", "y"))).isFalse();
    assertThat(holds(has(equalTo("x"), equalTo("x")), List.of("x"))).isFalse();
  }

  @Test
  void aPairingIsFoundWhereTheFirstFitIsWrong() {
    assertThat(inAnyOrder(positive(), equalTo(1)).test(List.of(1, 2))).isTrue();
  }

  @Test
  void pairsTwoThousandShuffledElements() {
    List<Integer> values = new ArrayList<>(IntStream.range(0, 2000).boxed().toList());
    Expectation<?> exact = inAnyOrder(array(values.stream().map(Expectations::equalTo)));
    Expectation<?> overlapping = inAnyOrder(array(values.stream().map(i -> ge(i.longValue()))));
    Collections.shuffle(values, new Random(1));
    assertThat(holds(exact, values)).isTrue();
    assertThat(holds(overlapping, values)).isTrue();
    values.set(values.indexOf(7), -1);
    assertThat(report(exact, values))
        .matches(
            "must have an element of its own for 7  closest: \\[\\d+] must equal 7 but was -1");
  }

  @Test
  void manyEqualValuesArePairedDeeplyAmongOtherRules() {
    List<Object> values =
        new ArrayList<>(IntStream.range(0, 50).mapToObj(i -> Map.of("n", new long[] {i})).toList());
    Expectation<?> rules =
        inAnyOrder(
            array(
                IntStream.range(0, 50)
                    .mapToObj(i -> i == 0 ? notEmpty() : equalTo(Map.of("n", List.of(i * 1.0))))));
    Collections.reverse(values);
    assertThat(holds(rules, values)).isTrue();
    values.set(0, values.get(1));
    assertThat(holds(rules, values)).isFalse();
  }

  @Test
  void oneChainOfSwapsMayPassThroughEveryElement() {
    int size = 3000;
    Expectation<?> chain =
        inAnyOrder(
            array(
                IntStream.range(0, size)
                    .mapToObj(i -> i < size - 1 ? inRange(i, i + 1) : equalTo(0))));
    assertThat(holds(chain, IntStream.range(0, size).toArray())).isTrue();
  }

  @Test
  void aLinkedListIsNeverIndexed() {
    @SuppressWarnings({"serial", "JdkObsolete"})
    List<Integer> values =
        new LinkedList<>(List.of(1, 2, 3)) {
          @Override
          public Integer get(int index) {
            throw new AssertionError("indexed");
          }
        };
    List<Expectation<?>> failing =
        List.of(
            every(lt(3)),
            some(gt(3)),
            none(gt(2)),
            elements(gt(0)),
            inAnyOrder(gt(3)),
            has(gt(1), lt(2)),
            hasAll(gt(3)),
            startsWithElements(gt(1)),
            includes(4),
            excludes(3),
            not(unique()),
            equalTo(List.of(1, 2)));
    assertThat(failing).noneMatch(expectation -> holds(expectation, values));
  }

  @Test
  void elementsReportsAtEachPosition() {
    assertThat(faults(elements(gt(1), gt(1)), List.of(0, 2, 3)))
        .containsExactly("[0]:gt", "[2]:unexpected");
    assertThat(faults(elements(gt(1), anything()), List.of(2))).containsExactly("[1]:required");
    assertThat(faults(elements(), List.of())).isEmpty();
  }

  @Test
  void theOtherRulesReportAtTheCollectionAndSayWhatCameClosest() {
    List<Expectation<?>> rules =
        List.of(
            some(line("B", 3)),
            has(line("A", 1), line("B", 3)),
            hasAll(line("B", 3)),
            inAnyOrder(line("B", 3), line("A", 1)),
            startsWithElements(anything(), line("B", 3)),
            includes(Map.of("sku", "B", "count", 3)));
    for (Expectation<?> rule : rules) {
      assertThat(faults(rule, LINES)).singleElement().asString().startsWith(":");
      assertThat(report(rule, LINES)).endsWith("closest: [1].count must equal 3 but was 2");
    }
  }

  @Test
  void unwantedElementsAreNamed() {
    assertThat(report(none(negative()), List.of(1, -2))).endsWith("[1] is not expected but was -2");
    assertThat(report(inAnyOrder(equalTo(1)), List.of(2, 1)))
        .endsWith("[0] is not expected but was 2");
  }

  @Test
  void whenNothingComesCloseTheElementsAreShown() {
    assertThat(report(some(gt(5)), List.of(1, 2))).endsWith("but was [1, 2]");
    assertThat(report(inAnyOrder(equalTo(1), equalTo(2), equalTo(3)), List.of(7, 2, 8)))
        .isEqualTo(
            "must have an element of its own for each of 1, 3  closest: [0] is not expected but was 7; [2] is not expected but was 8");
  }

  @Test
  void anyIterableHasElements() {
    assertThat(faults(every(not(equalTo(Path.of("b")))), Path.of("a", "b")))
        .containsExactly("[1]:not");
  }

  @Test
  void manyValuesAreStillComparedDeeply() {
    Object[] values = IntStream.range(0, 50).mapToObj(List::of).toArray();
    assertThat(holds(oneOf(values), new long[] {49})).isTrue();
    assertThat(holds(oneOf(values), new long[] {50})).isFalse();
  }

  @Test
  void anArrayOfAnyPrimitiveHasItsElements() {
    Map<Object, List<?>> arrays =
        Map.of(
            new long[] {1, 2}, List.of(1, 2),
            new double[] {0.5, 2}, List.of(0.5, 2),
            new float[] {0.5f, 2}, List.of(0.5, 2),
            new short[] {1, 2}, List.of(1, 2),
            new char[] {'a', 'b'}, List.of('a', 'b'),
            new boolean[] {true, false}, List.of(true, false));
    arrays.forEach(
        (array, list) -> {
          assertThat(faults(equalTo(list), array)).isEmpty();
          assertThat(faults(every(equalTo(list.get(0))), array)).containsExactly("[1]:equalTo");
        });
  }

  @Test
  void theClosestElementIsOfTheRightKindThenHasTheRightConstants() {
    Expectation<?> wanted = some(Shapes.shape(Map.of("kind", "x", "n", positive())));
    Map<String, ?> wrongKind = Map.of("kind", "y", "n", 1);
    Map<String, ?> wrongNumber = Map.of("kind", "x", "n", -1);
    Map<String, ?> allWrong = Map.of("kind", "y", "n", -1);
    assertThat(report(wanted, List.of(5, allWrong))).contains("closest: [1].kind");
    assertThat(report(wanted, List.of(allWrong, 5))).contains("closest: [0].kind");
    assertThat(report(wanted, List.of(wrongKind, wrongNumber))).contains("closest: [1].n");
    assertThat(report(wanted, List.of(wrongNumber, wrongNumber))).contains("closest: [0].n");
  }

  @Test
  void aLineNamesThreeOffendersAndCountsTheRest() {
    assertThat(report(none(positive()), List.of(1, 2, 3))).endsWith("but was 3");
    assertThat(report(none(positive()), List.of(1, 2, 3, 4, 5))).endsWith("but was 3; and 2 more");
  }

  @Test
  void aPrefixMayBeTheWholeListAndEachRuleHasItsOwnCode() {
    assertThat(faults(startsWithElements(positive()), List.of(1))).isEmpty();
    assertThat(faults(startsWithElements(positive()), List.of(-1)))
        .containsExactly(":startsWithElements");
    assertThat(faults(hasAll(positive()), List.of(-1))).containsExactly(":hasAll");
    assertThat(faults(inAnyOrder(positive()), List.of(-1))).containsExactly(":inAnyOrder");
  }

  @Test
  void aValueThatIsNamedTwiceNeedsToBeIncludedOnce() {
    assertThat(faults(includes(1, 2, 1L, 2L), List.of(2, 1))).isEmpty();
  }

  @Test
  void hashingManyValuesChangesNoVerdict() {
    assertThat(faults(includes(1, 2, 3, 4, 5, 6, 7, 8, 9), List.of(1, 2, 3, 4, 5, 6, 7, 8)))
        .containsExactly(":includes");
    assertThat(faults(unique(), Collections.nCopies(1024, 1))).startsWith("[1]:unique");
  }
}
