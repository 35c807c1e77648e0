package dev.satisfier.blackbox.limits;

import static dev.satisfier.data.Shapes.array;
import static dev.satisfier.data.Shapes.integer;
import static dev.satisfier.data.Shapes.object;
import static dev.satisfier.data.Shapes.same;
import static dev.satisfier.data.Shapes.shape;
import static dev.satisfier.data.Shapes.shapeOf;
import static dev.satisfier.data.Shapes.string;
import static dev.satisfier.expect.Expectations.closeTo;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.hasFormat;
import static dev.satisfier.expect.Expectations.positive;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.annotation.Email;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.Unique;
import dev.satisfier.format.Format;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Inputs at and far past the limits. One that is handled badly runs out of memory or never ends.
 */
enum Scenario {
  DEEP_RECORDS(Scenario::deepRecords),
  DEEP_TREES(Scenario::deepTrees),
  EXACTLY_THE_DEPTH_LIMIT(Scenario::exactlyTheDepthLimit),
  SMALL_STACK(Scenario::smallStack),
  CYCLES(Scenario::cycles),
  CYCLIC_TREES(Scenario::cyclicTrees),
  SHARED_RECORDS(Scenario::sharedRecords),
  SHARED_TREES(Scenario::sharedTrees),
  MILLIONS_OF_FAULTS(Scenario::millionsOfFaults),
  LONG_LINKED_LIST(Scenario::longLinkedList),
  LARGE_UNIQUE_LIST(Scenario::largeUniqueList),
  COLLIDING_HASHES(Scenario::collidingHashes),
  COLLIDING_RECORDS(Scenario::collidingRecords),
  HUGE_TEXTS(Scenario::hugeTexts),
  HUGE_NUMBERS(Scenario::hugeNumbers),
  HOSTILE_PRINTING(Scenario::hostilePrinting),
  MANY_THREADS(Scenario::manyThreads);

  record Node(@NotBlank String name, List<Node> children, Map<String, Node> links) {
    Node(String name, List<Node> children) {
      this(name, children, Map.of());
    }
  }

  @Spec
  record Cube(List<List<List<List<List<List<Cube>>>>>> cells) {}

  record Forest(@Unique List<Node> roots) {}

  record Counts(List<@InRange(min = 0) Integer> values) {}

  record Distinct<T>(@Unique List<T> values) {}

  @Spec
  record Point(long x, long y) {}

  @Spec
  record Tables(Set<Point> points, Map<Duration, Integer> waits) {}

  record Texts(
      @Email String email,
      @Matches("(a|b)*c") String compiled,
      @Length(max = 5) @NotBlank String brief) {}

  record Amount(
      @InRange(min = 0, max = 10) BigDecimal value, @InRange(max = 10) @Nullable Number any) {}

  record Loud(String text) {
    @Override
    public String toString() {
      throw new AssertionError("a record's toString was called");
    }
  }

  record Holder(@Size(max = 0) List<Loud> values, Map<String, @NotBlank String> notes) {}

  @SuppressWarnings("ImmutableEnumChecker")
  private final Runnable check;

  Scenario(Runnable check) {
    this.check = check;
  }

  /** Runs every scenario, and prints the name of each that passes. */
  public static void main(String[] args) {
    for (Scenario scenario : values()) {
      try {
        scenario.check.run();
        System.out.println("passed " + scenario);
      } catch (RuntimeException | Error e) {
        System.out.println("failed " + scenario);
        e.printStackTrace(System.out);
      }
    }
  }

  private static void deepRecords() {
    Node deep = nodes(200_000, 1, "x");
    assertCodes(Scenario_NodeSatisfier.spec(), deep, "tooDeep");
    assertCodes(Scenario_NodeSatisfier.like(nodes(200_000, 1, "x")), deep, "tooDeep");
    assertCodes(Scenario_NodeSatisfier.like(deep), deep);
    assertCodes(equalTo(nodes(200_000, 1, "x")), deep, "tooDeep");
    assertThat(Scenario_NodeSatisfier.like(deep).describe().length()).isLessThan(1_000);
  }

  private static void deepTrees() {
    Object deep = tree(200_000, 1, "x");
    assertCodes(Scenario_NodeSatisfier.parse(deep).result(), "tooDeep");
    assertCodes(same(tree(2_000, 1, "x")), deep, "tooDeep");
    assertCodes(string(), deep, "type");
  }

  private static void exactlyTheDepthLimit() {
    assertCodes(Scenario_NodeSatisfier.spec(), nodes(1_000, 1, "x"));
    assertCodes(Scenario_NodeSatisfier.spec(), nodes(1_000, 1, " "), "notBlank");
    assertCodes(Scenario_NodeSatisfier.spec(), nodes(1_001, 1, "x"), "tooDeep");
    assertCodes(Scenario_NodeSatisfier.like(nodes(1_000, 1, "x")), nodes(1_000, 1, "y"), "equalTo");
    assertCodes(Scenario_NodeSatisfier.parse(tree(1_000, 1, "x")).result());
    assertCodes(Scenario_NodeSatisfier.parse(tree(1_001, 1, "x")).result(), "tooDeep");
  }

  /** Comparing and parsing need no stack for depth. Generated checks do, and say so. */
  private static void smallStack() {
    Runnable work =
        () -> {
          assertCodes(
              Scenario_NodeSatisfier.like(nodes(1_000, 1, "x")), nodes(1_000, 1, "y"), "equalTo");
          assertCodes(Scenario_NodeSatisfier.parse(tree(1_000, 1, "x")).result());
          Cube cube = new Cube(List.of());
          for (int i = 1; i < 1_000; i++) {
            cube = new Cube(List.of(List.of(List.of(List.of(List.of(List.of(cube)))))));
          }
          assertCodes(Scenario_CubeSatisfier.spec(), cube, "tooDeep");
          Cube deep = cube;
          assertThatThrownBy(() -> Scenario_CubeSatisfier.requireComponents(deep.cells()))
              .isInstanceOf(UnsatisfiedException.class)
              .hasMessageContaining("nested");
        };
    CompletableFuture.runAsync(work, task -> new Thread(null, task, "small", 200_000).start())
        .join();
  }

  private static void cycles() {
    assertCodes(Scenario_NodeSatisfier.spec(), ring("x"));
    assertCodes(Scenario_NodeSatisfier.spec(), ring(" "), "notBlank");
    assertCodes(Scenario_NodeSatisfier.like(ring("x")), ring("x"));
    assertCodes(Scenario_NodeSatisfier.like(ring("x")), ring("y"), "equalTo");
    assertCodes(Scenario_ForestSatisfier.spec(), new Forest(List.of(ring("x"), ring("y"))));
    assertCodes(
        Scenario_ForestSatisfier.spec(), new Forest(List.of(ring("x"), ring("x"))), "unique");
  }

  private static void cyclicTrees() {
    Map<String, Object> loop = new HashMap<>(Map.of("name", "x", "links", Map.of()));
    loop.put("children", List.of(loop, loop));
    assertCodes(Scenario_NodeSatisfier.parse(loop).result(), "tooDeep");
    assertCodes(object().at("children[1].children[0].name", "x"), loop);
    assertCodes(array(), loop, "type");
  }

  private static void sharedRecords() {
    assertCodes(Scenario_NodeSatisfier.spec(), nodes(60, 2, "x"));
    assertCodes(Scenario_NodeSatisfier.spec(), nodes(60, 2, " "), "notBlank");
    assertCodes(Scenario_NodeSatisfier.like(nodes(60, 2, "x")), nodes(60, 2, "x"));
    assertCodes(Scenario_NodeSatisfier.like(nodes(60, 2, "x")), nodes(60, 2, "y"), "equalTo");
    assertCodes(
        Scenario_ForestSatisfier.spec(), new Forest(List.of(nodes(60, 2, "x"), nodes(60, 2, "y"))));
  }

  private static void sharedTrees() {
    assertCodes(Scenario_NodeSatisfier.parse(tree(60, 2, "x")).result());
    assertCodes(Scenario_NodeSatisfier.parse(tree(60, 2, " ")).result(), "notBlank");
    assertCodes(same(tree(60, 2, "x")), tree(60, 2, "x"));
    assertCodes(shape(tree(60, 2, "x")), tree(60, 2, "x"));
    assertCodes(shapeOf(tree(60, 2, "x")), tree(60, 2, "y"));
  }

  private static void millionsOfFaults() {
    List<Integer> negative = Collections.nCopies(5_000_000, -1);
    for (Result result :
        List.of(
            Scenario_CountsSatisfier.exec(new Counts(negative)),
            Scenario_CountsSatisfier.expect().values(every(positive())).exec(new Counts(negative)),
            Scenario_CountsSatisfier.like(new Counts(Collections.nCopies(5_000_000, 1)))
                .exec(new Counts(negative)),
            Scenario_CountsSatisfier.parse(Map.of("values", negative)).result(),
            array(every(string())).exec(negative))) {
      assertThat(result.mismatches()).hasSize(1_000);
      assertThat(result.truncated()).isTrue();
    }
    assertThat(Scenario_CountsSatisfier.exec(new Counts(negative.subList(0, 1_000))).truncated())
        .isFalse();
  }

  @SuppressWarnings("JdkObsolete")
  private static void longLinkedList() {
    List<Integer> values = new LinkedList<>(Collections.nCopies(1_000_000, 1));
    values.add(-1);
    assertCodes(Scenario_CountsSatisfier.spec(), new Counts(values), "inRange");
    assertCodes(
        Scenario_CountsSatisfier.like(new Counts(Collections.nCopies(1_000_000, 1))),
        new Counts(values),
        "unexpected");
    assertCodes(Scenario_CountsSatisfier.parse(Map.of("values", values)).result(), "inRange");
    assertCodes(array(every(integer(positive()))), values, "positive");
  }

  private static void largeUniqueList() {
    List<Integer> values =
        IntStream.range(0, 500_000).boxed().collect(Collectors.toCollection(ArrayList::new));
    assertCodes(Scenario_DistinctSatisfier.spec(), new Distinct<>(values));
    values.add(7);
    assertCodes(Scenario_DistinctSatisfier.spec(), new Distinct<>(values), "unique");
  }

  private static void collidingRecords() {
    // Long.hashCode is the two halves combined by xor, and so are the others.
    List<LongFunction<Object>> kinds =
        List.of(
            i -> List.of(i << 32 | i),
            i -> List.of(new UUID(i, i)),
            i -> List.of(BigDecimal.valueOf(i * Integer.MAX_VALUE * 10 + 5, 1)),
            i ->
                LocalDateTime.of(
                        LocalDate.EPOCH, LocalTime.ofNanoOfDay((i % 20_000) << 32 | i % 20_000))
                    .plusYears(i / 20_000));
    for (LongFunction<Object> kind : kinds) {
      assertCodes(
          Scenario_DistinctSatisfier.spec(),
          new Distinct<>(LongStream.range(0, 100_000).mapToObj(kind).toList()));
    }
    for (int count : new int[] {1000, 1001, 100_000}) {
      List<Object> points = new ArrayList<>();
      Map<String, Integer> waits = new HashMap<>();
      for (long i = 0; i < count; i++) {
        points.add(Map.of("x", i << 32 | i, "y", 0));
        waits.put(Duration.ofSeconds(i << 32 | i).toString(), 1);
      }
      for (Object tree :
          List.of(
              Map.of("points", points, "waits", Map.of()),
              Map.of("points", List.of(), "waits", waits))) {
        assertThat(Scenario_TablesSatisfier.parse(tree).result().mismatches())
            .hasSize(Math.min(count - 1000, 1000))
            .allMatch(
                each -> each.message().equals("must not share its hash code with 1000 others"));
      }
    }
  }

  private static void collidingHashes() {
    List<String> texts = List.of("");
    for (int i = 0; i < 17; i++) {
      texts = texts.stream().flatMap(text -> Stream.of(text + "Aa", text + "BB")).toList();
    }
    assertCodes(Scenario_DistinctSatisfier.spec(), new Distinct<>(texts));
    assertCodes(
        Scenario_DistinctSatisfier.spec(), new Distinct<>(texts.stream().map(List::of).toList()));
    assertCodes(
        Scenario_ForestSatisfier.spec(),
        new Forest(texts.stream().map(text -> new Node(text, List.of())).toList()));
  }

  private static void hugeTexts() {
    String huge = "a".repeat(10_000_000);
    assertCodes(
        Scenario_TextsSatisfier.spec(), new Texts(huge, huge, huge), "email", "matches", "length");
    assertCodes(
        Scenario_TextsSatisfier.expect().email(huge + "b"), new Texts(huge, "", ""), "equalTo");
    assertCodes(
        Scenario_TextsSatisfier.parse(Map.of(huge, huge)).result(), "required", "unexpected");
    Set<Format> passing = EnumSet.noneOf(Format.class);
    Arrays.stream(Format.values())
        .filter(format -> hasFormat(format).exec(huge).ok())
        .forEach(passing::add);
    assertThat(passing).containsExactly(Format.BASE64, Format.LOWERCASE);
  }

  private static void hugeNumbers() {
    BigDecimal huge = new BigDecimal("1e999999999");
    BigDecimal tiny = new BigDecimal("1e-999999999");
    assertCodes(Scenario_AmountSatisfier.spec(), new Amount(huge, huge), "inRange");
    assertCodes(
        Scenario_AmountSatisfier.spec(),
        new Amount(tiny, BigInteger.ONE.shiftLeft(1_000_000).negate()));
    assertCodes(
        Scenario_AmountSatisfier.expect().value(closeTo(1, 0.5)).any(equalTo(tiny)),
        new Amount(huge, huge),
        "closeTo",
        "equalTo");
    assertCodes(
        Scenario_CountsSatisfier.parse(Map.of("values", List.of(huge, tiny))).result(), "type");
    assertCodes(
        Scenario_DistinctSatisfier.spec(),
        new Distinct<>(List.of(huge, tiny, new BigDecimal("10e999999998"))),
        "unique");
    assertCodes(integer(), tiny, "type");
  }

  private static void hostilePrinting() {
    String forged = "\nid  is fine\u001b[2J\u2028\u202e";
    Result result =
        Scenario_HolderSatisfier.exec(new Holder(List.of(new Loud(forged)), Map.of(forged, "\n")));
    assertCodes(result, "size", "notBlank");
    assertThat(result.toString().lines())
        .hasSize(2)
        .allMatch(line -> line.chars().allMatch(c -> c >= ' ' && c < 0x7f));
    assertThat(new UnsatisfiedException(result).getMessage()).matches("[ -~]*");
  }

  private static void manyThreads() {
    IntFunction<String> work =
        i ->
            Scenario_NodeSatisfier.exec(nodes(i % 5 + 1, 2, i % 2 == 0 ? " " : "x"))
                + "\n"
                + Scenario_NodeSatisfier.parse(tree(i % 5 + 1, 2, " "))
                + "\n"
                + Scenario_NodeSatisfier.like(ring("x")).exec(ring("y" + i));
    List<String> alone = IntStream.range(0, 200).mapToObj(work).toList();
    List<CompletableFuture<List<String>>> threads = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      threads.add(
          CompletableFuture.supplyAsync(
              () -> IntStream.range(0, 200).mapToObj(work).toList(),
              task -> new Thread(task).start()));
    }
    threads.forEach(thread -> assertThat(thread.join()).isEqualTo(alone));
  }

  /** Returns records nested {@code depth} deep, each holding the next {@code width} times. */
  private static Node nodes(int depth, int width, String innermost) {
    Node node = new Node(innermost, List.of());
    for (int i = 1; i < depth; i++) {
      node = new Node("n", Collections.nCopies(width, node));
    }
    return node;
  }

  private static Object tree(int depth, int width, String innermost) {
    Object tree = Map.of("name", innermost, "children", List.of(), "links", Map.of());
    for (int i = 1; i < depth; i++) {
      tree = Map.of("name", "n", "children", Collections.nCopies(width, tree), "links", Map.of());
    }
    return tree;
  }

  /** Returns two records that reach each other through a list and a map. */
  private static Node ring(String second) {
    Node first = new Node("first", new ArrayList<>());
    first.children().add(new Node(second, List.of(), Map.of("back", first)));
    return first;
  }

  private static <T> void assertCodes(Expectation<T> expectation, T actual, String... codes) {
    assertThat(expectation.test(actual)).isEqualTo(codes.length == 0);
    assertCodes(expectation.exec(actual), codes);
  }

  private static void assertCodes(Result result, String... codes) {
    assertThat(result.mismatches().stream().map(Mismatch::code).distinct()).containsExactly(codes);
    assertThat(result.toString().lines().mapToInt(String::length).max().orElse(0))
        .isLessThan(1_000);
  }
}
