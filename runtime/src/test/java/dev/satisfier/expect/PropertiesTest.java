package dev.satisfier.expect;

import static dev.satisfier.Outcomes.exec;
import static dev.satisfier.Outcomes.holds;
import static dev.satisfier.Outcomes.report;
import static dev.satisfier.expect.ElementRulesTest.array;
import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.anyOf;
import static dev.satisfier.expect.Expectations.anything;
import static dev.satisfier.expect.Expectations.elements;
import static dev.satisfier.expect.Expectations.entry;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.excludes;
import static dev.satisfier.expect.Expectations.has;
import static dev.satisfier.expect.Expectations.hasAll;
import static dev.satisfier.expect.Expectations.inAnyOrder;
import static dev.satisfier.expect.Expectations.inRange;
import static dev.satisfier.expect.Expectations.includes;
import static dev.satisfier.expect.Expectations.isNull;
import static dev.satisfier.expect.Expectations.none;
import static dev.satisfier.expect.Expectations.noneOf;
import static dev.satisfier.expect.Expectations.not;
import static dev.satisfier.expect.Expectations.nullOr;
import static dev.satisfier.expect.Expectations.satisfies;
import static dev.satisfier.expect.Expectations.size;
import static dev.satisfier.expect.Expectations.some;
import static dev.satisfier.expect.Expectations.startsWith;
import static dev.satisfier.expect.Expectations.startsWithElements;
import static dev.satisfier.expect.Expectations.unique;
import static dev.satisfier.expect.Expectations.when;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PropertiesTest {
  private static final int RUNS = 5000;
  private static final List<Object> SCALARS =
      Arrays.asList(null, 0, 1, 1L, 2.5, Double.NaN, "", "a", "ab", true);

  private final Random random = new Random(20);

  private Object tree(int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(4);
    if (kind == 0) {
      return SCALARS.get(random.nextInt(SCALARS.size()));
    }
    Map<String, Object> parts = new LinkedHashMap<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      parts.put("k" + random.nextInt(3), tree(depth - 1));
    }
    return kind == 1 ? parts : new ArrayList<>(parts.values());
  }

  @SuppressWarnings("unchecked")
  private Expectation<Object> expectation(int depth) {
    Supplier<Expectation<Object>> part = () -> expectation(depth - 1);
    Supplier<Predicate<Object>[]> parts =
        () -> array(Stream.generate(part).limit(random.nextInt(1, 3)));
    Expectation<?> made =
        switch (random.nextInt(depth == 0 ? 10 : 25)) {
          case 0 -> anything();
          case 1 -> equalTo(tree(2));
          case 2 -> noneOf(tree(1), tree(0));
          case 3 -> isNull();
          case 4 -> inRange(0, 1);
          case 5 -> startsWith("a");
          case 6 -> size(1, 2);
          case 7 -> unique();
          case 8 -> includes(tree(1), tree(0));
          case 9 -> excludes(tree(0), tree(0));
          case 10 -> not(part.get());
          case 11 -> allOf(parts.get());
          case 12 -> anyOf(parts.get());
          case 13 -> when(part.get(), part.get());
          case 14 -> nullOr(part.get());
          case 15 -> every(part.get());
          case 16 -> some(part.get());
          case 17 -> none(part.get());
          case 18 -> elements(parts.get());
          case 19 -> inAnyOrder(parts.get());
          case 20 -> has(parts.get());
          case 21 -> hasAll(parts.get());
          case 22 -> startsWithElements(parts.get());
          case 23 -> part.get().withMessage("mine");
          default -> entry("k" + random.nextInt(3), part.get());
        };
    return (Expectation<Object>) made;
  }

  @Test
  void testAgreesWithExecAndNotInverts() {
    int passed = 0;
    for (int i = 0; i < RUNS; i++) {
      Expectation<Object> expectation = expectation(3);
      Object value = tree(3);
      boolean holds = holds(expectation, value);
      assertThat(holds(not(expectation), value)).isEqualTo(!holds);
      assertThat(holds(entry("absent", not(expectation)), Map.of()))
          .isEqualTo(!holds(entry("absent", expectation), Map.of()));
      passed += holds ? 1 : 0;
    }
    assertThat(passed).isBetween(RUNS / 10, RUNS * 9 / 10);
  }

  @Test
  void everyPathLeadsToItsActualValue() {
    int nested = 0;
    for (int i = 0; i < RUNS; i++) {
      Object value = tree(3);
      for (Mismatch mismatch : exec(expectation(3), value).mismatches()) {
        assertThat(mismatch.actual()).isSameAs(follow(value, mismatch.path().segments()));
        nested += mismatch.path().segments().isEmpty() ? 0 : 1;
      }
    }
    assertThat(nested).isGreaterThan(RUNS / 20);
  }

  private static Object follow(Object root, List<Object> path) {
    Object value = root;
    for (Object segment : path) {
      if (segment instanceof Integer index) {
        List<?> list = (List<?>) value;
        value = index < list.size() ? list.get(index) : null;
      } else {
        value = ((Map<?, ?>) value).get(segment);
      }
    }
    return value;
  }

  @Test
  void theOrderRulesAgreeWithBruteForce() {
    for (int i = 0; i < RUNS; i++) {
      int size = random.nextInt(7);
      // Bit n of a mask says that its expectation accepts the element n.
      int[] masks =
          IntStream.generate(() -> random.nextInt(64)).limit(random.nextInt(1, 7)).toArray();
      Predicate<Object>[] rules =
          array(
              Arrays.stream(masks)
                  .mapToObj(mask -> satisfies("bit", (Integer n) -> (mask >> n & 1) == 1)));
      int[] elements = IntStream.range(0, size).toArray();
      int all = (1 << size) - 1;
      assertThat(holds(hasAll(rules), elements)).isEqualTo(fits(masks, 0, all, false));
      assertThat(holds(inAnyOrder(rules), elements))
          .isEqualTo(size == masks.length && fits(masks, 0, all, false));
      assertThat(holds(has(rules), elements)).isEqualTo(fits(masks, 0, all, true));
    }
  }

  private static boolean fits(int[] masks, int next, int free, boolean ordered) {
    return next == masks.length
        || IntStream.range(0, 6)
            .filter(n -> ((masks[next] & free) >> n & 1) == 1)
            .anyMatch(n -> fits(masks, next + 1, free & (ordered ? -2 << n : ~(1 << n)), ordered));
  }

  @Test
  void uniqueFindsEachRepeatInALongList() {
    for (int run = 0; run < 20; run++) {
      List<Object> elements = new ArrayList<>();
      List<Object> repeats = new ArrayList<>();
      Set<Integer> seen = new HashSet<>();
      for (int i = 0; i < 3000; i++) {
        int n = run == 0 ? i : random.nextInt(run * 100_000);
        // Equal numbers have different types, and "Aa" and "BB" have one hash.
        List<Object> forms =
            List.of(
                i % 2 == 0 ? (Object) n : (Object) (double) n,
                List.of(n),
                "Aa" + n / 4,
                "BB" + n / 4);
        elements.add(forms.get(n % 4));
        if (!seen.add(n)) {
          repeats.add(i);
        }
      }
      assertThat(unique().exec(elements).mismatches())
          .map(mismatch -> mismatch.path().segments().get(0))
          .isEqualTo(repeats);
      assertThat(unique().test(elements)).isEqualTo(repeats.isEmpty());
    }
  }

  @Test
  void threadsThatShareExpectationsGetTheSameReports() throws Exception {
    List<Expectation<Object>> shared = Stream.generate(() -> expectation(3)).limit(40).toList();
    List<Object> values = Stream.generate(() -> tree(3)).limit(20).toList();
    Callable<List<String>> reports =
        () -> shared.stream().flatMap(e -> values.stream().map(v -> report(e, v))).toList();
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (var answer : threads.invokeAll(Collections.nCopies(4, reports))) {
        assertThat(answer.get()).isEqualTo(reports.call());
      }
    } finally {
      threads.shutdown();
    }
  }
}
