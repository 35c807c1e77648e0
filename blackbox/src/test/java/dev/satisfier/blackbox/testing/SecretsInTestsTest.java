package dev.satisfier.blackbox.testing;

import static dev.satisfier.expect.Expectations.allOf;
import static dev.satisfier.expect.Expectations.anyOf;
import static dev.satisfier.expect.Expectations.elements;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.inAnyOrder;
import static dev.satisfier.expect.Expectations.isNull;
import static dev.satisfier.expect.Expectations.none;
import static dev.satisfier.expect.Expectations.not;
import static dev.satisfier.expect.Expectations.property;
import static dev.satisfier.expect.Expectations.size;
import static dev.satisfier.expect.Expectations.some;
import static dev.satisfier.expect.Expectations.startsWith;
import static dev.satisfier.test.SatisfierAssertions.assertSatisfies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.expect.AsyncExpectation;
import dev.satisfier.test.Transcript;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

class SecretsInTestsTest {
  record Login(String user, @Sensitive @Length(min = 8) String password) {}

  private static final Login LOGIN = new Login("ada", "hunter2");
  private static final SecretsInTestsTest_LoginSatisfier.Expect ANY =
      SecretsInTestsTest_LoginSatisfier.expect();
  private static final Expectation<Login> SPEC = SecretsInTestsTest_LoginSatisfier.spec();

  private static <T> void assertHidden(T actual, Expectation<? super T> failing) {
    AssertionFailedError error =
        catchThrowableOfType(AssertionFailedError.class, () -> assertSatisfies(actual, failing));
    Transcript transcript = Transcript.of(actual, failing).showDescriptions(true);
    List<Object> texts =
        List.of(
            error.getMessage(),
            error.getExpected().getValue(),
            error.getActual().getValue(),
            transcript,
            transcript.toTap(),
            failing.describe(),
            failing.exec(actual).mismatches().stream().map(Mismatch::actual).toList());
    assertThat(texts.toString()).contains("<hidden>").doesNotContain("hunter");
  }

  @Test
  void neitherTheSecretNorWhatIsExpectedOfItIsShown() {
    assertHidden(LOGIN, SPEC);
    assertHidden(LOGIN, ANY.password("hunter3"));
    assertHidden(LOGIN, ANY.user("bob").password(startsWith("hunter")));
    assertHidden(LOGIN, SecretsInTestsTest_LoginSatisfier.like(new Login("bob", "hunter2")));
  }

  @Test
  void rulesAroundABuilderHideItToo() {
    assertHidden(LOGIN, not(ANY));
    assertHidden(LOGIN, anyOf(isNull(), not(ANY)));
    assertHidden(LOGIN, ANY.and(property("password", Login::password, isNull())));
    assertHidden(List.of(LOGIN), none(ANY));
    assertHidden(List.of(LOGIN), some(ANY.user("bob")));
    assertHidden(List.of(LOGIN, LOGIN), elements(ANY));
    assertHidden(List.of(LOGIN, LOGIN), inAnyOrder(ANY));
    assertHidden(List.of(LOGIN), allOf(size(2, 2), every(ANY)));
  }

  @Test
  void anAsyncRuleHidesItToo() {
    Result result =
        AsyncExpectation.of(ANY)
            .check(
                "password",
                Login::password,
                "must not be leaked",
                password -> CompletableFuture.completedStage(false))
            .check("must be new", login -> CompletableFuture.completedStage(false))
            .exec(LOGIN)
            .toCompletableFuture()
            .join();
    assertThat(result.mismatches())
        .extracting(Mismatch::actual)
        .containsExactly("<hidden>", "Login[user=\"ada\", password=<hidden>]");
  }
}
