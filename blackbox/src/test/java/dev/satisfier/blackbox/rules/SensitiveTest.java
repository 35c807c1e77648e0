package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Verdicts.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.satisfier.Mismatch;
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
import dev.satisfier.expect.Expectations;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SensitiveTest {
  private static final String SECRET = "4111111111111111";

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

  private static String logged(Runnable failing) {
    StringWriter log = new StringWriter();
    catchThrowableOfType(UnsatisfiedException.class, failing::run)
        .printStackTrace(new PrintWriter(log));
    return log.toString();
  }

  private static void assertHidden(Result result) {
    assertThat(result.ok()).isFalse();
    assertThat(result.toString()).doesNotContain("4111");
    for (Mismatch each : result.mismatches()) {
      assertThat(
              Stream.of(
                      each,
                      each.actual(),
                      each.expected(),
                      each.message(),
                      each.path(),
                      each.path().segments(),
                      each.path().toJsonPointer())
                  .map(String::valueOf))
          .noneMatch(text -> text.contains("4111"));
    }
  }
}
