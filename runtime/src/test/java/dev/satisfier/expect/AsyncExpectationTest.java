package dev.satisfier.expect;

import static dev.satisfier.expect.Expectations.contains;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.instanceOf;
import static dev.satisfier.expect.Expectations.property;
import static dev.satisfier.expect.Expectations.satisfies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class AsyncExpectationTest {
  private record User(String email, String name) {}

  private final AsyncExpectation<User> base =
      AsyncExpectation.of(property("email", User::email, contains("@")));
  private final CompletableFuture<Boolean> first = new CompletableFuture<>();
  private final CompletableFuture<Boolean> second = new CompletableFuture<>();
  private final List<Object> asked = new ArrayList<>();
  private final AsyncExpectation<User> both =
      base.check("email", User::email, "must be free", email -> ask(email, first))
          .check("name", User::name, "must be polite", name -> ask(name, second));

  private CompletionStage<Boolean> ask(Object value, CompletableFuture<Boolean> answer) {
    asked.add(value);
    return answer.minimalCompletionStage();
  }

  private static List<String> lines(CompletionStage<Result> stage) {
    return stage.toCompletableFuture().join().mismatches().stream()
        .map(Mismatch::toString)
        .toList();
  }

  @Test
  void rulesRunSideBySideAndReportInTheOrderAdded() {
    CompletionStage<Result> result = both.exec(new User("a@b", "x"));
    assertThat(asked).containsExactly("a@b", "x");
    second.complete(false);
    assertThat(result.toCompletableFuture()).isNotDone();
    first.complete(false);
    assertThat(lines(result)).containsExactly("email must be free", "name must be polite");
  }

  @Test
  void aPartThatHasFailedIsSkippedAndItsNeighbourIsNot() {
    second.complete(false);
    assertThat(lines(both.check("must be new", user -> ask(user, first)).exec(new User("ab", "x"))))
        .containsExactly("email must contain \"@\"", "name must be polite");
    assertThat(asked).containsExactly("x");
  }

  @Test
  void noRuleIsCalledWithNull() {
    first.complete(true);
    assertThat(lines(both.exec(null))).containsExactly("is required");
    assertThat(lines(both.exec(new User("a@b", null)))).isEmpty();
    assertThat(asked).containsExactly("a@b");
  }

  @Test
  void aRuleThatBreaksFailsTheCall() {
    User user = new User("a@b", "x");
    IllegalStateException down = new IllegalStateException("down");
    assertThatThrownBy(
            base.check("m", u -> CompletableFuture.failedStage(down))
                    .test(user)
                    .toCompletableFuture()
                ::join)
        .hasCause(down);
    assertThatThrownBy(
            base.check(
                        "m",
                        u -> {
                          throw down;
                        })
                    .test(user)
                    .toCompletableFuture()
                ::join)
        .hasCause(down);
    assertThatThrownBy(base.check("m", u -> null).test(user).toCompletableFuture()::join)
        .hasRootCauseMessage("The rule \"m\" returned no stage");
    first.complete(null);
    assertThatThrownBy(base.check("m", u -> first).test(user).toCompletableFuture()::join)
        .hasRootCauseMessage("The rule \"m\" answered null");
  }

  @Test
  void requireGivesTheValueOrFails() {
    User user = new User("a@b", "x");
    assertThat(base.require(user).toCompletableFuture().join()).isSameAs(user);
    first.complete(false);
    assertThatThrownBy(
            base.check("must be new", u -> first).require(user).toCompletableFuture()::join)
        .cause()
        .isInstanceOf(UnsatisfiedException.class)
        .hasMessage("must be new");
  }

  @Test
  void aFaultOfTheWholeSkipsAPartOnlyIfItsTypeIsWrong() {
    first.complete(false);
    Function<Expectation<Object>, List<String>> check =
        whole ->
            lines(
                AsyncExpectation.of(whole)
                    .check("text", Object::toString, "must be free", text -> first)
                    .exec(1));
    assertThat(check.apply(equalTo(2))).containsExactly("must equal 2", "text must be free");
    assertThat(check.apply(instanceOf(String.class))).hasSize(1);
  }

  @Test
  void aPlainRuleThatThrowsFailsTheStageAndNotTheCaller() {
    IllegalStateException down = new IllegalStateException("down");
    CompletionStage<Result> stage =
        AsyncExpectation.of(
                satisfies(
                    "up",
                    value -> {
                      throw down;
                    }))
            .exec(1);
    assertThatThrownBy(stage.toCompletableFuture()::join).hasCause(down);
  }
}
