package dev.satisfier.blackbox.builders;

import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.anyOf;
import static dev.satisfier.expect.Expectations.anything;
import static dev.satisfier.expect.Expectations.elements;
import static dev.satisfier.expect.Expectations.entry;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.excludes;
import static dev.satisfier.expect.Expectations.gt;
import static dev.satisfier.expect.Expectations.hasAll;
import static dev.satisfier.expect.Expectations.inAnyOrder;
import static dev.satisfier.expect.Expectations.includes;
import static dev.satisfier.expect.Expectations.instanceOf;
import static dev.satisfier.expect.Expectations.none;
import static dev.satisfier.expect.Expectations.noneOf;
import static dev.satisfier.expect.Expectations.not;
import static dev.satisfier.expect.Expectations.notEqualTo;
import static dev.satisfier.expect.Expectations.nullOr;
import static dev.satisfier.expect.Expectations.oneOf;
import static dev.satisfier.expect.Expectations.present;
import static dev.satisfier.expect.Expectations.property;
import static dev.satisfier.expect.Expectations.sameAs;
import static dev.satisfier.expect.Expectations.some;
import static dev.satisfier.expect.Expectations.unique;
import static dev.satisfier.expect.Expectations.when;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMultiset;
import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.data.Shapes;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.DayOfWeek;
import java.util.ArrayDeque;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Inside a builder, every way to compare and to print goes by component. */
@SuppressWarnings({"ArrayRecordComponent", "JavaUtilDate"})
class ComparingTest {
  /** No two of these are equal by {@code equals}. */
  @Spec
  record Blob(byte[] bytes) {}

  @Spec
  record Box<T>(T item) {}

  @Spec
  record Store(
      Blob blob,
      List<Blob> blobs,
      Blob[] array,
      Optional<Blob> maybe,
      Map<Blob, Blob> map,
      Box<Blob> box) {}

  private static Blob blob(int value) {
    return new Blob(new byte[] {(byte) value});
  }

  private static final Store STORE =
      new Store(
          blob(1),
          List.of(blob(1), blob(2)),
          new Blob[] {blob(1)},
          Optional.of(blob(1)),
          Map.of(blob(1), blob(2)),
          new Box<>(blob(1)));

  private static ComparingTest_StoreSatisfier.Expect store() {
    return ComparingTest_StoreSatisfier.expect();
  }

  private static <T> void assertVerdict(boolean wanted, Expectation<T> expectation, T value) {
    assertThat(
            List.of(
                expectation.test(value),
                expectation.exec(value).ok(),
                !expectation.negate().test(value),
                expectation.withMessage("no").test(value)))
        .as(expectation.describe())
        .containsOnly(wanted);
  }

  @Test
  void everyRuleThatComparesFindsAnEqualRecord() {
    Blob[] many = IntStream.range(1, 20).mapToObj(ComparingTest::blob).toArray(Blob[]::new);
    for (Expectation<Store> holds :
        List.of(
            store().blob(equalTo(blob(1))),
            store().blob(oneOf(blob(3), blob(1))),
            store().blob(oneOf(many)),
            store()
                .blob(allOf(anyOf(equalTo(blob(3)), equalTo(blob(1))), nullOr(equalTo(blob(1))))),
            store().blob(instanceOf(Blob.class, equalTo(blob(1)))),
            store().blob(Shapes.optional(blob(1))),
            store().blobs(includes(blob(2))),
            store().blobs(some(equalTo(blob(2)))),
            store().blobs(hasAll(equalTo(blob(2)))),
            store().blobs(elements(equalTo(blob(1)), equalTo(blob(2)))),
            store().blobs(inAnyOrder(equalTo(blob(2)), equalTo(blob(1)))),
            store().blobs(Shapes.shape(List.of(blob(1), blob(2)))),
            store().blobs(property("first", (List<Blob> all) -> all.get(0), equalTo(blob(1)))),
            store().array(every(equalTo(blob(1)))),
            store().maybe(present(equalTo(blob(1)))),
            store().map(entry(blob(1), equalTo(blob(2)))))) {
      assertVerdict(true, holds, STORE);
    }
  }

  @Test
  void everyRuleThatForbidsFindsItToo() {
    for (Expectation<Store> fails :
        List.of(
            store().blob(notEqualTo(blob(1))),
            store().blob(noneOf(blob(1))),
            store().blob(not(equalTo(blob(1)))),
            store().blob(when(equalTo(blob(1)), equalTo(blob(2)))),
            store().blobs(excludes(blob(2))),
            store().blobs(none(equalTo(blob(2)))))) {
      assertVerdict(false, fails, STORE);
    }
    Store twice =
        new Store(
            blob(1),
            List.of(blob(1), blob(1)),
            STORE.array(),
            STORE.maybe(),
            STORE.map(),
            STORE.box());
    assertVerdict(false, store().blobs(unique()), twice);
  }

  @Test
  void aGenericBuilderKnowsItsArgumentThroughAnyWrapper() {
    Expectation<Box<Blob>> same = ComparingTest_BoxSatisfier.like(new Box<>(blob(1)));
    assertVerdict(true, store().box(same), STORE);
    assertVerdict(true, store().box(same.withMessage("differs")), STORE);
    assertVerdict(true, store().box(same.and(anything())), STORE);
    assertVerdict(false, store().box(same.negate()), STORE);
  }

  @Test
  void reportsShowTheComponentsOfWhatWasExpected() {
    assertThat(store().blobs(includes(blob(7))).exec(STORE).toString())
        .isEqualTo(
            "blobs  must include Blob[bytes=[7]]  closest: blobs[0].bytes[0] must equal 7 but was 1");
    assertThat(store().blob(noneOf(blob(1))).exec(STORE).toString())
        .isEqualTo("blob  must not be one of Blob[bytes=[1]]  but was Blob[bytes=[1]]");
    assertThat(store().blobs(Shapes.shape(List.of(blob(1)))).describe())
        .isEqualTo("{blobs: [Blob[bytes=[1]]]}");
  }

  enum Status {
    OPEN
  }

  @Spec
  record Ticket(
      Status status,
      List<String> tags,
      Optional<String> note,
      Map<String, int[]> counts,
      char grade,
      long id,
      Object any,
      @Sensitive String pin) {}

  @Spec
  record Board(Ticket first, List<Ticket> all) {}

  private static final Ticket TICKET =
      new Ticket(Status.OPEN, List.of("a"), Optional.empty(), Map.of(), 'A', 1, 1, "1234");

  private static ComparingTest_TicketSatisfier.Expect ticket() {
    return ComparingTest_TicketSatisfier.expect();
  }

  @Test
  void aValueThatTheComponentCannotHaveIsATypeMismatchEvenUnderANegation() {
    for (Expectation<Ticket> senseless :
        List.of(
            ticket().status(equalTo("OPEN")),
            ticket().status(notEqualTo("OPEN")),
            ticket().status(not(equalTo("OPEN"))),
            ticket().status(noneOf("DONE")),
            ticket().status(oneOf(Status.OPEN, DayOfWeek.MONDAY)),
            ticket().status(not(sameAs("OPEN"))),
            ticket().tags(excludes(1)),
            ticket().tags(none(equalTo(1))),
            ticket().tags(notEqualTo(List.of(1))),
            ticket().tags(notEqualTo(Set.of("a"))),
            ticket().tags(notEqualTo("a")),
            ticket().note(notEqualTo("a")),
            ticket().note(not(present(equalTo(1)))),
            ticket().counts(not(entry(1, anything()))),
            ticket().counts(notEqualTo(Map.of("k", List.of("a")))),
            ticket().grade(notEqualTo("A")),
            ticket().id(notEqualTo("1")))) {
      assertVerdict(false, senseless, TICKET);
      assertThat(senseless.exec(TICKET).mismatches())
          .map(Mismatch::code)
          .as(senseless.describe())
          .containsExactly("type");
    }
    assertThat(ticket().status(notEqualTo("OPEN")).exec(TICKET).toString())
        .isEqualTo("status  cannot be checked: \"OPEN\" is not of type Status  but was OPEN");
  }

  @Test
  void aValueThatCouldBeEqualIsNot() {
    for (Expectation<Ticket> sound :
        List.of(
            ticket().status(notEqualTo(null)),
            ticket().id(noneOf(2, 2.5, BigDecimal.TEN)),
            ticket().any(notEqualTo("a")),
            ticket().tags(excludes(new StringBuilder("b"))),
            ticket().tags(equalTo(new String[] {"a"})),
            ticket().tags(notEqualTo(new ArrayDeque<>(List.of("b")))),
            ticket().note(notEqualTo(Optional.of("a"))),
            ticket().counts(notEqualTo(Map.of("k", List.of(1L)))))) {
      assertVerdict(true, sound, TICKET);
    }
  }

  @Test
  void itFailsTheBuildersAroundItAndShowsNoSecret() {
    Board board = new Board(TICKET, List.of());
    Expectation<Ticket> senseless = ticket().status(equalTo("OPEN"));
    assertThat(ComparingTest_BoardSatisfier.expect().first(senseless).exec(board).mismatches())
        .map(each -> each.path() + " " + each.code())
        .containsExactly("first.status type");
    assertVerdict(false, ComparingTest_BoardSatisfier.expect().all(none(senseless)), board);
    Result hidden =
        ComparingTest_BoardSatisfier.expect().all(none(ticket().pin(equalTo(1234)))).exec(board);
    assertThat(hidden.toString()).contains("<hidden> is not of type String").doesNotContain("1234");
  }

  @Spec
  record Dated(Date date, Timestamp stamp, ImmutableListMultimap<String, String> map) {}

  @Test
  void subtypesThatShareAnEqualsAreComparedAndDatesGoByInstant() {
    Timestamp stamp = new Timestamp(86_400_000L);
    Timestamp finer = new Timestamp(86_400_000L);
    finer.setNanos(5);
    Date date = new Date(86_400_000L);
    Dated dated = new Dated(date, stamp, ImmutableListMultimap.of());
    assertVerdict(
        true,
        ComparingTest_DatedSatisfier.expect()
            .date(stamp)
            .stamp(equalTo(date))
            .map(equalTo(ArrayListMultimap.create())),
        dated);
    assertVerdict(true, equalTo(new java.sql.Date(86_400_000L)), stamp);
    assertVerdict(false, equalTo(date), finer);
    assertVerdict(false, equalTo(finer), date);
    assertVerdict(true, gt(date), finer);
  }

  @Test
  void aCollectionWithoutAnOrderIsComparedInAnyOrderAndCountsRepeats() {
    assertVerdict(
        true, equalTo(ImmutableMultiset.of("a", "b", "b")), ImmutableMultiset.of("b", "a", "b"));
    assertVerdict(
        false, equalTo(ImmutableMultiset.of("a", "b", "b")), ImmutableMultiset.of("a", "a", "b"));
    assertVerdict(
        true,
        equalTo(new PriorityQueue<>(List.of(1, 2, 3))),
        new PriorityQueue<>(List.of(1, 3, 2)));
    assertVerdict(
        true,
        equalTo(Set.of(ImmutableMultiset.of("a", "b"))),
        Set.of(ImmutableMultiset.of("b", "a")));
    assertVerdict(false, equalTo(new ArrayDeque<>(List.of(1, 2))), new ArrayDeque<>(List.of(2, 1)));
  }
}
