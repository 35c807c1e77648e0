package app;

import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.gt;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.Unique;
import dev.satisfier.json.Json;
import jakarta.validation.Valid;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import library.Account;
import library.Catalog.Card;
import library.Catalog.Cash;
import library.Catalog.Either;
import library.Catalog.Job;
import library.Catalog.Left;
import library.Catalog.Line;
import library.Catalog.Page;
import library.Catalog.Payment;
import library.Catalog.Person;
import library.Catalog.Right;
import library.Catalog.Sku;
import library.Catalog.Span;
import library.Catalog.Tree;
import library.Catalog_LineSatisfier;
import org.junit.jupiter.api.Test;

/** Today's satisfiers hold records whose satisfiers the release wrote and compiled. */
class HoldsReleasedRecordsTest {
  private static final String SECRET = "4111-2222";
  private static final Line LINE = new Line("SKU-1", 2);
  private static final Line BAD_LINE = new Line("1", 0);
  private static final Order GOOD =
      new Order(
          "SKU-9",
          new Person("Ada", Optional.of(LocalDate.of(1990, 1, 2))),
          List.of(LINE),
          Map.of("may", new Span(1, 2)),
          new Page<>(List.of(new Note("a"))),
          new Tree("root", List.of(new Tree("leaf", List.of()))),
          new Cash(5));
  private static final Order BAD =
      new Order(
          "9",
          new Person("ada", Optional.empty()),
          List.of(BAD_LINE),
          Map.of("may", new Span(2, 1)),
          new Page<>(List.of(new Note("a"), new Note(" "), new Note("c"))),
          new Tree("root", List.of(new Tree("", List.of()))),
          new Card(SECRET));

  @Test
  void rulesOfEveryShapeAreChecked() {
    assertThat(OrderSatisfier.test(GOOD)).isTrue();
    assertThat(OrderSatisfier.test(BAD)).isFalse();
    assertThat(faults(OrderSatisfier.exec(BAD)))
        .containsExactlyInAnyOrder(
            "/gift startsWith",
            "/buyer/name matches",
            "/lines/0/sku startsWith",
            "/lines/0/quantity inRange",
            "/spans/may/to check",
            "/notes/items size",
            "/notes/items/1/text notBlank",
            "/tree/children/0/label notBlank",
            "/payment/number length");
  }

  @Test
  void secretOfAReleasedRecordStaysHidden() {
    assertThat(OrderSatisfier.exec(BAD).toString()).contains("number").doesNotContain(SECRET);
    assertThat(OrderSatisfier.like(GOOD).exec(BAD).toString())
        .contains("payment")
        .doesNotContain(SECRET);
    assertThat(OrderSatisfier.like(BAD).negate().exec(BAD).toString())
        .contains("Order")
        .doesNotContain(SECRET);
  }

  @Test
  void clockReachesAReleasedRecord() {
    Clock early = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);

    assertThat(faults(OrderSatisfier.spec(SpecOptions.defaults().clock(early)).exec(GOOD)))
        .containsExactly("/buyer/born past");
  }

  @Test
  void typeArgumentsBringTheirRulesIntoAReleasedHierarchy() {
    assertThat(OutcomeSatisfier.test(new Outcome(new Right<>(LINE)))).isTrue();
    assertThat(faults(OutcomeSatisfier.exec(new Outcome(new Left<>(" ")))))
        .containsExactly("/result/value notBlank");
    assertThat(faults(OutcomeSatisfier.exec(new Outcome(new Right<>(BAD_LINE)))))
        .containsExactly("/result/value/sku startsWith", "/result/value/quantity inRange");
    assertThat(
            OutcomeSatisfier.parse(Map.of("result", Map.of("type", "Left", "value", "a"))).value())
        .isEqualTo(new Outcome(new Left<>("a")));
  }

  @Test
  void cycleThroughAReleasedRecordEnds() {
    Tree loop = new Tree("", new ArrayList<>());
    loop.children().add(loop);

    assertThat(faults(PlanSatisfier.exec(new Plan(loop, new Job(" ", () -> {})))))
        .containsExactly("/steps/label notBlank", "/job/name notBlank");
  }

  @Test
  void groupsAndCascadesReachAReleasedJakartaRecord() {
    Holder holder = new Holder(new Account(null, "a", List.of(new Account.Limit(0))));
    SpecOptions update = SpecOptions.defaults().groups(Account.Update.class);

    assertThat(faults(HolderSatisfier.exec(holder)))
        .containsExactly("/account/email email", "/account/limits/0/cents min");
    assertThat(faults(HolderSatisfier.spec(update).exec(holder)))
        .containsExactly("/account/id notNull");
  }

  @Test
  void buildersNestTheReleasedBuilders() {
    var expectation =
        OrderSatisfier.expect()
            .buyer(buyer -> buyer.name("Ada"))
            .lines(every(Catalog_LineSatisfier.expect().quantity(gt(1))))
            .payment(payment -> payment.cash(cash -> cash.cents(5)));

    assertThat(expectation.test(GOOD)).isTrue();
    assertThat(faults(expectation.exec(BAD)))
        .containsExactly("/buyer/name equalTo", "/lines/0/quantity gt", "/payment type");
  }

  @Test
  void likeComparesReleasedRecordsByComponent() {
    assertThat(OrderSatisfier.like(GOOD).test(GOOD)).isTrue();
    assertThat(faults(OrderSatisfier.like(GOOD).exec(BAD)))
        .contains(
            "/buyer/name equalTo", "/lines/0/quantity equalTo", "/tree/children/0/label equalTo");
  }

  @Test
  void parserUsesTheReleasedKeysDefaultsAndDiscriminator() {
    String json =
        """
        {"gift": "SKU-9", "buyer": {"name": "Ada", "born": "1990-01-02"},
         "lines": [{"sku": "SKU-1", "qty": 2}], "spans": {"may": {"from": 1, "to": 2}},
         "notes": {"items": [{"text": "a"}]},
         "tree": {"label": "root", "children": [{"label": "leaf", "children": []}]},
         "payment": {"kind": "cash", "cents": 5}}""";

    assertThat(OrderSatisfier.parse(Json.read(json)).value()).isEqualTo(GOOD);
    assertThat(OrderSatisfier.parse(Json.read(json.replace(", \"qty\": 2", ""))).value().lines())
        .containsExactly(new Line("SKU-1", 1));
  }

  @Test
  void parserReportsTheFaultsOfReleasedRecords() {
    String json =
        """
        {"gift": "SKU-9", "buyer": {"nam": "Ada"},
         "lines": [{"sku": "SKU-1", "qty": 0}], "spans": {"may": {"from": -1, "to": 2}},
         "notes": {"items": [{"text": " "}]}, "tree": {"label": 1, "children": []},
         "payment": {"kind": "card", "number": "4111-2222"}}""";

    Result result = OrderSatisfier.parse(Json.read(json)).result();

    assertThat(faults(result))
        .containsExactlyInAnyOrder(
            "/buyer/name required",
            "/buyer/nam unexpected",
            "/lines/0/qty inRange",
            "/spans/may constructor",
            "/notes/items/0/text notBlank",
            "/tree/label type",
            "/payment/number length");
    assertThat(result.toString()).doesNotContain(SECRET);
  }

  private static List<String> faults(Result result) {
    return result.mismatches().stream()
        .map(mismatch -> mismatch.path().toJsonPointer() + " " + mismatch.code())
        .toList();
  }
}

record Note(@NotBlank String text) {}

record Order(
    @Sku String gift,
    Person buyer,
    @Unique List<Line> lines,
    Map<String, Span> spans,
    Page<Note> notes,
    Tree tree,
    Payment payment) {}

record Outcome(Either<@NotBlank String, Line> result) {}

@Spec
record Plan(Tree steps, Job job) {}

record Holder(@Valid Account account) {}
