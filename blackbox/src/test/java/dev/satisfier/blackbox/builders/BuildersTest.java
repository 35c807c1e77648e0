package dev.satisfier.blackbox.builders;

import static dev.satisfier.expect.Expectations.anything;
import static dev.satisfier.expect.Expectations.closeTo;
import static dev.satisfier.expect.Expectations.entry;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.gt;
import static dev.satisfier.expect.Expectations.inRange;
import static dev.satisfier.expect.Expectations.isNull;
import static dev.satisfier.expect.Expectations.notBlank;
import static dev.satisfier.expect.Expectations.notEmpty;
import static dev.satisfier.expect.Expectations.notNull;
import static dev.satisfier.expect.Expectations.oneOf;
import static dev.satisfier.expect.Expectations.present;
import static dev.satisfier.expect.Expectations.size;
import static dev.satisfier.expect.Expectations.some;
import static dev.satisfier.expect.Expectations.startsWith;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.SpecFor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * It compiles under -Xlint:all -Werror, so each call here also needs no cast and raises no warning.
 */
@SpecFor(BuildersTest.Foreign.class)
@SuppressWarnings("ArrayRecordComponent")
class BuildersTest {
  @Spec
  record Address(String city, String zip) {}

  @Spec
  record Person(
      String name,
      int age,
      Address home,
      List<Address> past,
      Map<String, Address> byRole,
      Optional<Address> next,
      @Nullable String note) {}

  @Spec
  record Amounts(
      byte b, Short s, Long count, float f, Double d, BigDecimal price, char c, Boolean flag) {}

  @Spec
  record Tables(int[] ints, String[][] grid, byte[] bytes) {}

  @Spec
  record Awkward<T>(
      Object any,
      Predicate<String> rule,
      Runnable job,
      T value,
      Expectation<String> check,
      Function<String, String> map) {}

  @Spec
  record Names(String test, int and, String describe, String test_, String expect, String with) {
    boolean isTest() {
      return fail("only components are read");
    }
  }

  @Spec
  record Page<T>(List<T> items) {}

  @Spec
  record Listing(Page<Address> page, Page<? extends CharSequence> wild) {}

  @Spec
  sealed interface Figure {
    @Spec
    record Circle(double radius) implements Figure {}

    record Dot(int x) implements Figure {}
  }

  @Spec
  record Drawing(Figure figure) {}

  record Foreign(String name, int age) {}

  record Account(String user, @Sensitive String password) {}

  private static final Address OSLO = new Address("Oslo", "0150");
  private static final Address RIGA = new Address("Riga", "1050");
  private static final Person PERSON =
      new Person(
          "Ann", 30, OSLO, List.of(OSLO, RIGA), Map.of("work", OSLO), Optional.of(OSLO), null);

  @Test
  void anyRecordSatisfiesAnEmptyBuilderButNullDoesNot() {
    assertThat(faults(person(), new Person(null, 0, null, null, null, Optional.empty(), null)))
        .isEmpty();
    assertThat(faults(person(), null)).containsExactly(":required");
  }

  @Test
  void takesValuesLambdasPatternsAndExpectations() {
    Expectation<Person> expected =
        person()
            .name(Pattern.compile("^A"))
            .age(age -> age > 18)
            .home(home -> home.city("Oslo").zip(zip -> zip.length() == 4))
            .past(some(BuildersTest_AddressSatisfier.expect().city(startsWith("R"))))
            .byRole(entry("work", BuildersTest_AddressSatisfier.like(OSLO)))
            .next(present(BuildersTest_AddressSatisfier.spec()))
            .note(isNull());
    assertThat(faults(expected, PERSON)).isEmpty();
    assertThat(
            faults(
                expected,
                new Person("Bo", 3, RIGA, List.of(), Map.of("work", RIGA), Optional.empty(), "x")))
        .containsExactly(
            "name:containsMatch",
            "age:satisfies",
            "home.city:equalTo",
            "past:some",
            "byRole.work.city:equalTo",
            "byRole.work.zip:equalTo",
            "next:present",
            "note:isNull");
  }

  @Test
  void namingAComponentAgainReplacesItAndLeavesTheFirstBuilderAlone() {
    var first = person().age(1);
    assertThat(faults(first.age(30), PERSON)).isEmpty();
    assertThat(faults(first, PERSON)).containsExactly("age:equalTo");
  }

  @Test
  void describesWhatWasNamedInDeclarationOrder() {
    assertThat(person().home(home -> home.zip("1")).age(inRange(1, 3)).name("x").describe())
        .isEqualTo("{name: \"x\", age: [1...3], home: {zip: \"1\"}}");
    assertThat(person().age(age -> age > 1).describe())
        .matches("\\{age: predicate at BuildersTest.java:\\d+}");
  }

  @Test
  void likeReportsTheDeepestDifferenceThroughRecordsAndContainers() {
    Address moved = new Address("Oslo", "0151");
    Person other =
        new Person(
            "Ann",
            30,
            moved,
            List.of(OSLO, RIGA, OSLO),
            Map.of("work", moved),
            Optional.of(moved),
            null);
    assertThat(faults(BuildersTest_PersonSatisfier.like(PERSON), other))
        .containsExactly(
            "home.zip:equalTo",
            "past[2]:unexpected",
            "byRole.work.zip:equalTo",
            "next.zip:equalTo");
    assertThat(
            faults(
                BuildersTest_PersonSatisfier.like(PERSON)
                    .home(anything())
                    .past(size(3, 3))
                    .byRole(notEmpty())
                    .next(notNull()),
                other))
        .isEmpty();
  }

  @Test
  void oneDifferenceAmongTenThousandIsOneLine() {
    List<Address> many =
        IntStream.range(0, 10_000).mapToObj(i -> new Address("c", "" + i)).toList();
    List<Address> changed = new ArrayList<>(many);
    changed.set(7_000, new Address("c", "x"));
    assertThat(
            person()
                .past(many)
                .exec(new Person("", 0, OSLO, changed, Map.of(), Optional.empty(), null))
                .toString())
        .isEqualTo("past[7000].zip  must equal \"7000\"  but was \"x\"");
  }

  @Test
  void plainLiteralsFitEveryNumberType() {
    Amounts amounts =
        new Amounts((byte) 1, (short) 2, 3L, 0.3f, Double.NaN, new BigDecimal("2.50"), 'x', true);
    var expected =
        BuildersTest_AmountsSatisfier.expect()
            .b(1)
            .s(2)
            .count(3)
            .f(0.3)
            .d(Double.NaN)
            .price(new BigDecimal("2.5"))
            .c('x')
            .flag(true);
    assertThat(faults(expected, amounts)).isEmpty();
    assertThat(
            faults(
                expected
                    .f(0.3f)
                    .count(inRange(1, 5))
                    .price(closeTo(2.4, 0.2))
                    .s(oneOf((short) 2))
                    .c(inRange('a', 'z')),
                amounts))
        .isEmpty();
    assertThat(faults(expected.b(257), amounts)).containsExactly("b:equalTo");
  }

  @Test
  void expectationsSeeArraysAsListsAndBytesAsThemselves() {
    Tables tables = new Tables(new int[] {1, 2}, new String[][] {{"a"}}, new byte[] {1, 2, 3});
    var expected =
        BuildersTest_TablesSatisfier.expect()
            .ints(ints -> ints.contains(2))
            .grid(every(every(notBlank())))
            .bytes(bytes -> bytes.length == 3);
    assertThat(faults(expected, tables)).isEmpty();
    assertThat(
            faults(
                expected
                    .ints(new int[] {1, 3})
                    .grid(grid -> grid.get(0).isEmpty())
                    .bytes(new byte[] {1, 2, 4}),
                tables))
        .containsExactly("ints[1]:equalTo", "grid:satisfies", "bytes[2]:equalTo");
  }

  @Test
  void takesComponentsOfAwkwardTypes() {
    Runnable job = () -> {};
    Awkward<Object> awkward =
        new Awkward<>("abc", String::isEmpty, job, 5, notBlank(), String::trim);
    var expected =
        BuildersTest_AwkwardSatisfier.expect()
            .any(startsWith("a"))
            .rule(rule -> rule.test(""))
            .job(job)
            .value(gt(4))
            .check(notNull())
            .map(anything());
    assertThat(faults(expected, awkward)).isEmpty();
    assertThat(
            faults(
                expected.any("abd").job(other -> !other.equals(job)).value(startsWith("5")),
                awkward))
        .containsExactly("any:equalTo", "job:satisfies", "value:type");
  }

  @Test
  void aWrongTypeThatInferenceLetsThroughIsAMismatch() {
    Awkward<Object> awkward = new Awkward<>("abc", null, null, null, null, null);
    assertThat(
            faults(
                BuildersTest_AwkwardSatisfier.expect().any(BuildersTest_AddressSatisfier.expect()),
                awkward))
        .containsExactly("any:type");
  }

  @Test
  void aComponentNamedLikeAnInheritedMethodGetsAnUnderscore() {
    var expected =
        BuildersTest_NamesSatisfier.expect()
            .test__("a")
            .and_(1)
            .describe_("b")
            .test_("c")
            .expect("d")
            .with("e");
    assertThat(faults(expected, new Names("a", 1, "b", "c", "d", "e"))).isEmpty();
    assertThat(faults(expected, new Names("x", 1, "b", "c", "d", "e")))
        .containsExactly("test:equalTo");
  }

  @Test
  void opensGenericRecords() {
    Listing listing = new Listing(new Page<>(List.of(OSLO)), new Page<>(List.of("a")));
    var expected =
        BuildersTest_ListingSatisfier.expect()
            .page(page -> page.items(List.of(RIGA)))
            .wild(page -> page.items(every(notBlank())));
    assertThat(faults(expected, listing))
        .containsExactly("page.items[0].city:equalTo", "page.items[0].zip:equalTo");
    assertThat(
            faults(
                BuildersTest_PageSatisfier.<String>expect().items(every(startsWith("a"))),
                new Page<>(List.of("b"))))
        .containsExactly("items[0]:startsWith");
  }

  @Test
  void aSealedInterfaceLeadsToEachOfItsRecords() {
    var round =
        BuildersTest_DrawingSatisfier.expect()
            .figure(figure -> figure.circle(circle -> circle.radius(2)));
    assertThat(faults(round, new Drawing(new Figure.Circle(2)))).isEmpty();
    assertThat(faults(round, new Drawing(new Figure.Circle(3))))
        .containsExactly("figure.radius:equalTo");
    assertThat(faults(round, new Drawing(new Figure.Dot(2)))).containsExactly("figure:type");
    assertThat(
            faults(
                BuildersTest_FigureSatisfier.expect().dot(dot -> dot.x() == 2), new Figure.Dot(2)))
        .isEmpty();
    assertThat(faults(BuildersTest_FigureSatisfier.expect().dot(), new Figure.Circle(2)))
        .containsExactly(":type");
    assertThat(
            faults(BuildersTest_FigureSatisfier.like(new Figure.Circle(1)), new Figure.Circle(2)))
        .containsExactly("radius:equalTo");
  }

  @Test
  void specForGivesABuilderToARecordWithoutAnnotations() {
    assertThat(faults(BuildersTest_ForeignSatisfier.expect().age(gt(3)), new Foreign(null, 3)))
        .containsExactly("age:gt");
    assertThat(BuildersTest_ForeignSatisfier.test(new Foreign(null, 3))).isTrue();
  }

  @Test
  void hidesBothTheActualAndTheExpectedSecret() {
    var expected = BuildersTest_AccountSatisfier.like(new Account("a", "hunter1"));
    assertThat(expected.describe()).isEqualTo("{user: \"a\", password: <hidden>}");
    for (Expectation<Account> each : List.of(expected, expected.password(startsWith("hunter1")))) {
      Result result = each.exec(new Account("a", "hunter2"));
      assertThat(
              result.toString()
                  + result.mismatches().get(0).actual()
                  + result.mismatches().get(0).expected())
          .startsWith("password")
          .doesNotContain("hunter");
    }
  }

  private static BuildersTest_PersonSatisfier.Expect person() {
    return BuildersTest_PersonSatisfier.expect();
  }

  private static <T> List<String> faults(Expectation<T> expectation, @Nullable T actual) {
    Result result = expectation.exec(actual);
    assertThat(expectation.test(actual)).isEqualTo(result.ok());
    return result.mismatches().stream()
        .map(mismatch -> mismatch.path() + ":" + mismatch.code())
        .toList();
  }
}
