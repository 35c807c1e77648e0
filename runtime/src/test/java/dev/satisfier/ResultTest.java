package dev.satisfier;

import static dev.satisfier.Outcomes.exec;
import static dev.satisfier.Outcomes.faults;
import static dev.satisfier.Outcomes.report;
import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.entry;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.instanceOf;
import static dev.satisfier.expect.Expectations.isNull;
import static dev.satisfier.expect.Expectations.positive;
import static dev.satisfier.expect.Expectations.satisfies;
import static dev.satisfier.expect.Expectations.startsWith;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ResultTest {
  private static final Expectation<Map<?, ?>> STOCK =
      entry("a.b/~", instanceOf(List.class, equalTo(List.of(1, "secret"))));
  private static final Map<String, Object> WRONG =
      Map.of("a.b/~", List.of(2, "hunter2", new Object()));

  @Test
  void aPathHasSegmentsTextAndAPointer() {
    ValuePath path = STOCK.exec(WRONG).mismatches().get(0).path();
    assertThat(path.segments()).containsExactly("a.b/~", 0);
    assertThat(path)
        .hasToString("[\"a.b/~\"][0]")
        .isEqualTo(STOCK.exec(WRONG).mismatches().get(0).path());
    assertThat(path.toJsonPointer()).isEqualTo("/a.b~1~0/0");
    assertThat(path.isKey()).isFalse();
  }

  @Test
  void aKeyOfAnyTypeIsASegmentAsItsText() {
    assertThat(exec(entry(7, isNull()), Map.of(7, 1)).mismatches().get(0).path().segments())
        .containsExactly("7");
  }

  @Test
  void theExceptionHasPathsAndMessagesButNoValues() {
    assertThatThrownBy(() -> STOCK.require(WRONG))
        .isInstanceOf(UnsatisfiedException.class)
        .hasMessageStartingWith("3 mismatches: [\"a.b/~\"][0] must equal 1; ")
        .hasMessageNotContaining("hunter2");
  }

  @Test
  void serializationKeepsTheMismatchesAndDropsTheValues() throws Exception {
    UnsatisfiedException original = new UnsatisfiedException(STOCK.exec(WRONG));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(original);
    }
    UnsatisfiedException copy =
        (UnsatisfiedException)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy).hasMessage(original.getMessage());
    Function<Mismatch, Object> facts = m -> List.of(m.path(), m.code(), m.expected());
    assertThat(copy.result().mismatches().stream().map(facts))
        .isEqualTo(original.result().mismatches().stream().map(facts).toList());
    assertThat(bytes.toString(ISO_8859_1)).doesNotContain("hunter2");
  }

  @Test
  void checkingStopsAfterAThousandMismatches() {
    assertThat(exec(every(positive()), new int[1000]).truncated()).isFalse();
    AtomicInteger calls = new AtomicInteger();
    Result result =
        every((Integer n) -> calls.incrementAndGet() < 0).exec(Collections.nCopies(5_000_000, 0));
    assertThat(result.truncated()).isTrue();
    assertThat(result.mismatches()).hasSize(1000);
    assertThat(calls).hasValueLessThan(1010);
  }

  @Test
  void neitherAValueNorAKeyNorAMessageCanForgeALine() {
    String evil = "a\n\u001b[2K\u2028\u202e";
    assertThat(report(entry(evil, isNull().withMessage(evil)), Map.of(evil, evil)))
        .matches("[ -~]+");
  }

  @Test
  void hugeValuesAreCut() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    for (Object huge :
        List.of("x".repeat(1_000_000), new int[1_000_000], cycle, BigInteger.TWO.pow(100_000))) {
      assertThat(report(isNull(), huge)).hasSizeLessThan(330);
    }
  }

  @Test
  void aRecordsOwnTextIsNeverAskedFor() {
    record Loud(int n) {
      @Override
      public String toString() {
        throw new AssertionError("toString was called");
      }
    }
    assertThat(report(isNull(), Map.of(new Loud(1), Optional.of(new Loud(2)))))
        .endsWith("{Loud[...]: Optional[Loud[...]]}");
  }

  @Test
  void aMessageIsMadeOnlyWhenAskedFor() {
    AtomicInteger calls = new AtomicInteger();
    Result result =
        positive().withMessage(m -> m.message() + " " + calls.incrementAndGet()).exec(0);
    assertThat(calls).hasValue(0);
    assertThat(result.mismatches().get(0).message()).isEqualTo("must be positive 1");
  }

  @Test
  void andReportsBothSidesAndNegateInverts() {
    Expectation<String> both = startsWith("a");
    both = both.and(text -> text.length() > 1);
    assertThat(faults(both, "b")).containsExactly(":startsWith", ":satisfies");
    assertThat(faults(both.negate(), "b")).isEmpty();
  }

  @Test
  void orReportsTheBranchThatGotInside() {
    Expectation<Map<String, Object>> circle =
        allOf(entry("kind", equalTo("circle")), entry("radius", instanceOf(Integer.class)));
    Expectation<Map<String, Object>> square =
        allOf(entry("kind", equalTo("square")), entry("side", instanceOf(Integer.class)));
    assertThat(faults(circle.or(square), Map.of("kind", "square", "side", "x")))
        .containsExactly("side:type");
  }

  @Test
  void aUsersExpectationReportsItsPartsAndNeverSeesNull() {
    class Halves implements Expectation<String> {
      @Override
      public boolean test(String actual) {
        return actual.startsWith("a") && actual.length() == 2;
      }

      @Override
      public String describe() {
        return "halves()";
      }

      @Override
      public void explain(String actual, Collector collector) {
        collector.check("head", actual, startsWith("a"));
        if (actual.length() != 2) {
          collector.mismatch("two.long", describe(), actual, "must be two long");
        }
      }
    }
    assertThat(faults(every(new Halves()), Arrays.asList("ab", "b", null)))
        .containsExactly("[1].head:startsWith", "[1]:two.long", "[2]:required");
    assertThat(new Halves().exec(null).mismatches())
        .extracting(Mismatch::code)
        .containsExactly("required");
  }

  @Test
  void requireReturnsItsArgument() {
    String text = "ab";
    assertThat(startsWith("a").require(text)).isSameAs(text);
  }

  @Test
  void theExceptionListsAHundredMismatches() {
    assertThat(new UnsatisfiedException(exec(every(positive()), new int[100])))
        .hasMessageEndingWith("; [99] must be positive");
    assertThat(new UnsatisfiedException(exec(every(positive()), new int[101])))
        .hasMessageEndingWith("; [99] must be positive; ...");
  }

  @Test
  void aPredicateThatChangesItsMindStillFails() {
    AtomicInteger calls = new AtomicInteger();
    Result result = satisfies("fickle", value -> calls.getAndIncrement() > 0).exec(1);
    assertThat(result.mismatches()).map(Mismatch::code).containsExactly("satisfies");
  }

  @Test
  void columnsLineUpExceptAfterAVeryLongCell() {
    String longKey = "k".repeat(61);
    Expectation<Map<?, ?>> nulls =
        allOf(entry("a", isNull()), entry("bbb", isNull()), entry(longKey, isNull()));
    assertThat(report(nulls, Map.of("a", 1, "bbb", 2, longKey, 3)).lines())
        .containsExactly(
            "a    must be null  but was 1",
            "bbb  must be null  but was 2",
            longKey + "  must be null  but was 3");
  }
}
