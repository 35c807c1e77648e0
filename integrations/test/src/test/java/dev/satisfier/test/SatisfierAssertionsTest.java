package dev.satisfier.test;

import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.inRange;
import static dev.satisfier.expect.Expectations.notEmpty;
import static dev.satisfier.expect.Expectations.positive;
import static dev.satisfier.expect.Expectations.property;
import static dev.satisfier.test.SatisfierAssertions.assertSatisfies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.satisfier.Expectation;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class SatisfierAssertionsTest {
  record Order(String zip, List<Integer> quantities) {
    @Override
    public String toString() {
      throw new AssertionError("toString was called");
    }
  }

  static final Expectation<Order> ORDER =
      allOf(
          property("zip", Order::zip, equalTo("94110")),
          property("quantities", Order::quantities, every(inRange(1, 100))));
  static final Order GOOD = new Order("94110", List.of(1));
  static final Order BAD = new Order("94101", List.of(1, 0));
  static final String REPORT =
      """
      Order has 2 mismatches:
        zip            must equal "94110"    but was "94101"
        quantities[1]  must be in [1...100]  but was 0\
      """;

  private static AssertionFailedError failure(Runnable assertion) {
    return catchThrowableOfType(AssertionFailedError.class, assertion::run);
  }

  @Test
  void listsEveryMismatchInColumns() {
    assertThat(failure(() -> assertSatisfies(GOOD, ORDER))).isNull();
    assertThat(failure(() -> assertSatisfies(BAD, ORDER))).hasMessage(REPORT);
  }

  @Test
  void givesTheIdeOneLineAMismatchOnEachSide() {
    AssertionFailedError error = failure(() -> assertSatisfies(BAD, ORDER));
    assertThat(error.getExpected().getValue())
        .isEqualTo("zip: \"94110\"\nquantities[1]: [1...100]");
    assertThat(error.getActual().getValue()).isEqualTo("zip: \"94101\"\nquantities[1]: 0");
  }

  @Test
  void theStackStartsAtTheUsersLine() {
    assertThat(failure(() -> assertSatisfies(BAD, ORDER)).getStackTrace()[0].getFileName())
        .isEqualTo("SatisfierAssertionsTest.java");
    assertThat(failure(() -> Transcript.of(BAD, ORDER).assertOk()).getStackTrace()[0].getFileName())
        .isEqualTo("SatisfierAssertionsTest.java");
  }

  @Test
  void aTopicNamesTheValueAndCannotForgeALine() {
    assertThat(failure(() -> assertSatisfies("the\ncount", 0, positive())))
        .hasMessage("the\\ncount has 1 mismatch:\n  must be positive  but was 0");
  }

  @Test
  void namesValuesThatAreNotRecordsPlainly() {
    assertThat(failure(() -> assertSatisfies(null, ORDER)))
        .hasMessage("Value has 1 mismatch:\n  is required  but was null");
    assertThat(failure(() -> assertSatisfies(List.of(), notEmpty())))
        .hasMessageStartingWith("List has");
    assertThat(failure(() -> assertSatisfies(Map.of(), notEmpty())))
        .hasMessageStartingWith("Map has");
  }

  @Test
  void aLambdaIsNamedByItsLineAndARecordIsNotPrinted() {
    assertThat(failure(() -> assertSatisfies(BAD, order -> order.zip().isEmpty())).getMessage())
        .containsPattern("predicate at SatisfierAssertionsTest.java:\\d+  but was Order\\[...]");
  }

  @Test
  void saysWhenCheckingStopped() {
    assertThat(failure(() -> assertSatisfies(Collections.nCopies(1001, 0), every(positive()))))
        .hasMessageStartingWith("List has more than 1000 mismatches:")
        .hasMessageEndingWith("... checking stopped after 1000 mismatches");
  }
}
