package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Secrecy.SECRET;
import static dev.satisfier.blackbox.rules.Secrecy.assertHidden;
import static dev.satisfier.blackbox.rules.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.Unique;
import dev.satisfier.data.Shapes;
import dev.satisfier.expect.Expectations;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class SensitiveTest {

  record Card(@Sensitive @Length(max = 4) String number, @NotBlank String holder) {
    @Check(path = "number")
    boolean isKnown() {
      return false;
    }

    @Check
    boolean isActive() {
      return false;
    }
  }

  @Test
  void theValueIsInNoMismatchOfItsOwn() {
    Result result = SensitiveTest_CardSatisfier.exec(new Card(SECRET, ""));
    assertThat(faults(result)).containsExactly("number length", "holder notBlank");
    assertHidden(result);
    assertThat(result.mismatches().get(1).actual()).isEqualTo("");
  }

  @Test
  void aCheckShowsNeitherTheComponentNorItsRecord() {
    Result result = SensitiveTest_CardSatisfier.exec(new Card("4111", "Ann"));
    assertThat(faults(result)).containsExactly("number check", "check");
    assertHidden(result);
  }

  record Wallet(
      @Size(max = 1) @Unique List<Card> cards, @Size(max = 0) Map<Card, Optional<Card>> spare) {}

  @Test
  void theValueIsInNoEnclosingValueOrPath() {
    Card card = new Card(SECRET, "Ann");
    assertHidden(
        SensitiveTest_WalletSatisfier.exec(
            new Wallet(List.of(card, card), Map.of(card, Optional.of(card)))));
  }

  record Token(@Length(max = 4) String text) {}

  @Sensitive
  @Length(max = 4)
  @interface Pin {}

  record Vault(
      @Sensitive Map<@Length(max = 4) String, @Length(max = 4) String> byKey,
      @Sensitive @Unique List<Token> tokens,
      @Pin String pin) {}

  @Test
  void allThatIsInsideASensitiveComponentIsHiddenKeysToo() {
    Result result =
        SensitiveTest_VaultSatisfier.exec(
            new Vault(
                Map.of(SECRET, SECRET), List.of(new Token(SECRET), new Token(SECRET)), SECRET));
    assertThat(result.mismatches()).hasSize(6);
    assertHidden(result);
  }

  record Page<T>(@Size(max = 0) List<T> items) {}

  @Spec
  sealed interface Payment permits Transfer {}

  record Transfer(@Sensitive String account) implements Payment {}

  record Ledger(Page<Card> page, @Size(max = 0) List<Payment> payments) {}

  @Test
  void theValueStaysHiddenInsideGenericAndSealedTypes() {
    Result result =
        SensitiveTest_LedgerSatisfier.exec(
            new Ledger(
                new Page<>(List.of(new Card(SECRET, "Ann"))), List.of(new Transfer(SECRET))));
    assertThat(faults(result)).contains("page.items size", "payments size");
    assertHidden(result);
  }

  record Refused(@Sensitive String number) {
    Refused {
      if (number.length() > 4) {
        throw new IllegalArgumentException("too long: " + number);
      }
    }
  }

  @Test
  void aConstructorsComplaintDoesNotCarryTheValue() {
    assertHidden(SensitiveTest_RefusedSatisfier.parse(Map.of("number", SECRET)).result());
  }

  record Loose(@Satisfies(Never.class) Object anything) {}

  static final class Never implements Predicate<Object> {
    @Override
    public boolean test(Object value) {
      return false;
    }
  }

  @Test
  void aRecordBehindAWiderTypeIsNotPrinted() {
    Result result = SensitiveTest_LooseSatisfier.exec(new Loose(new Card(SECRET, "Ann")));
    assertThat(result.toString()).contains("anything").doesNotContain("4111");
  }

  @Test
  void buildersHideBothSides() {
    Card card = new Card(SECRET, "Ann");
    assertHidden(SensitiveTest_CardSatisfier.like(card).exec(new Card(SECRET + "2", "Ann")));
    assertHidden(
        SensitiveTest_CardSatisfier.expect().number(Expectations.startsWith("5")).exec(card));
    assertHidden(
        SensitiveTest_WalletSatisfier.expect()
            .cards(List.of())
            .exec(new Wallet(List.of(card), Map.of())));
    assertThat(SensitiveTest_CardSatisfier.like(card).describe()).doesNotContain("4111");
  }

  @Test
  void parsingHidesTheInput() {
    assertHidden(
        SensitiveTest_CardSatisfier.parse(Map.of("number", SECRET, "holder", "")).result());
    assertHidden(
        SensitiveTest_CardSatisfier.parse(Map.of("number", Long.valueOf(SECRET), "holder", ""))
            .result());
    assertHidden(
        SensitiveTest_CardSatisfier.parse(Map.of("number", "4111", "holder", "Ann")).result());
    assertHidden(
        SensitiveTest_VaultSatisfier.parse(
                Map.of(
                    "byKey",
                    Map.of(SECRET, 1),
                    "tokens",
                    List.of(Map.of(SECRET, 1)),
                    "pin",
                    SECRET))
            .result());
  }

  @Test
  void aLoggedExceptionHasNoValueEvenWithoutTheAnnotation() {
    assertThat(logged(() -> SensitiveTest_TokenSatisfier.require(new Token(SECRET))))
        .contains("text")
        .doesNotContain("4111");
    assertThat(logged(() -> SensitiveTest_CardSatisfier.requireComponents(SECRET, "Ann")))
        .contains("number")
        .doesNotContain("4111");
    assertThat(
            logged(
                () ->
                    SensitiveTest_VaultSatisfier.requireComponents(
                        Map.of(SECRET, ""), List.of(), "")))
        .contains("byKey")
        .doesNotContain("4111");
  }

  @Spec
  record Holder(Card card) {}

  record Holders(@Size(max = 0) List<Holder> all) {}

  @Test
  void aValueWithASecretTwoRecordsDownIsNotHandedOut() {
    Holders holders = new Holders(List.of(new Holder(new Card(SECRET, "Ann"))));
    Result result = SensitiveTest_HoldersSatisfier.exec(holders);
    assertHidden(result);
    assertThat(result.mismatches().get(0).actual())
        .isEqualTo("[Holder[card=Card[number=<hidden>, holder=\"Ann\"]]]");
  }

  record Sleeve(@Satisfies(Never.class) Object content, @Sensitive String pin) {}

  @Test
  void besideASecretOnlyTheJdksPlainValuesMayPrintThemselves() {
    Card card = new Card(SECRET, "Ann");
    Object wrapper =
        new Object() {
          @Override
          public String toString() {
            return card.toString();
          }
        };
    for (Object content :
        List.of(
            wrapper, new AtomicReference<>(card), new AtomicReferenceArray<>(new Card[] {card}))) {
      assertThat(SensitiveTest_SleeveSatisfier.exec(new Sleeve(content, "")).toString())
          .contains("content")
          .doesNotContain("4111");
    }
    assertThat(SensitiveTest_SleeveSatisfier.exec(new Sleeve(Year.of(2020), "")).toString())
        .endsWith("but was 2020");
  }

  @Test
  void aRuleThatIsNestedInAUsersExpectationStillKnowsItsSecrets() {
    Wallet wallet = new Wallet(List.of(), Map.of(new Card(SECRET, "Ann"), Optional.empty()));
    for (Expectation<Wallet> rule :
        List.<Expectation<Wallet>>of(
            SensitiveTest_WalletSatisfier.spec(),
            SensitiveTest_WalletSatisfier.expect().spare(Expectations.size(0, 0)))) {
      assertHidden(
          Expectations.property("first", (List<Wallet> all) -> all.get(0), rule)
              .exec(List.of(wallet)));
    }
    assertHidden(
        catchThrowableOfType(
                UnsatisfiedException.class,
                () -> SensitiveTest_WalletSatisfier.requireComponents(List.of(), wallet.spare()))
            .result());
  }

  @Test
  void aPropertyOfTheDeclaredRulesRecordIsHiddenByItsName() {
    Card card = new Card(SECRET, "Ann");
    Result result =
        SensitiveTest_CardSatisfier.spec()
            .and(Expectations.property("number", Card::number, Expectations.isNull()))
            .and(Expectations.property("holder", Card::holder, Expectations.isNull()))
            .exec(card);
    assertThat(faults(result)).containsExactly("number length", "number isNull", "holder isNull");
    assertHidden(result);
    assertThat(result.mismatches().get(2).actual()).isEqualTo("Ann");
  }

  @Test
  void aBuilderKeepsTheCodeAndTheUsersMessageOfAHiddenComponent() {
    Expectation<Card> issuer =
        SensitiveTest_CardSatisfier.expect()
            .number(Expectations.<String>startsWith("5").withMessage("is of another issuer"));
    Result result = issuer.exec(new Card(SECRET, "Ann"));
    assertThat(faults(result)).containsExactly("number startsWith");
    assertThat(result.mismatches().get(0).message()).isEqualTo("is of another issuer");
    assertThat(faults(issuer.exec(new Card(null, "Ann")))).containsExactly("number required");
  }

  @Test
  void comparingNestedRecordsHidesOnlyTheSensitiveComponent() {
    Result result =
        SensitiveTest_HolderSatisfier.like(new Holder(new Card(SECRET, "Ann")))
            .exec(new Holder(new Card(SECRET + "2", "Bob")));
    assertThat(faults(result)).containsExactly("card.number equalTo", "card.holder equalTo");
    assertHidden(result);
    assertThat(result.mismatches().get(1).actual()).isEqualTo("Bob");
  }

  @Test
  void aNestedSecretThatIsEqualIsNoMismatch() {
    Result result =
        SensitiveTest_HolderSatisfier.like(new Holder(new Card(SECRET, "Ann")))
            .exec(new Holder(new Card(SECRET, "Bob")));
    assertThat(faults(result)).containsExactly("card.holder equalTo");
  }

  @Test
  void everyWrapperPassesOnWhatItsRulesKnowToBeSecret() {
    Expectation<Card> rules = SensitiveTest_CardSatisfier.spec();
    Card card = new Card(SECRET, "Ann");
    assertHiddenBeside(rules.withMessage("is no card"), card);
    assertHiddenBeside(Expectations.nullOr(rules), card);
    assertHiddenBeside(Expectations.instanceOf(Card.class, rules), card);
    assertHiddenBeside(Expectations.entry("a", rules), Map.of("a", card));
    assertHiddenBeside(Expectations.present(rules), Optional.of(card));
    assertHiddenBeside(Shapes.optional(rules), card);
    assertHiddenBeside(Shapes.array(Expectations.every(rules)), List.of(card));
  }

  private static <T> void assertHiddenBeside(Expectation<T> rules, T value) {
    assertHidden(rules.and(Expectations.isNull()).exec(value));
  }

  private static String logged(Runnable failing) {
    StringWriter log = new StringWriter();
    catchThrowableOfType(UnsatisfiedException.class, failing::run)
        .printStackTrace(new PrintWriter(log));
    return log.toString();
  }
}
