package dev.satisfier.expect;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An expectation with further rules that answer later, such as a lookup in a database.
 *
 * <pre>{@code
 * AsyncExpectation.of(SignUpSatisfier.spec())
 *     .check("email", SignUp::email, "must not be taken", users::isFree)
 *     .exec(signUp);
 * }</pre>
 *
 * <p>The expectation is checked first. All rules are then started from the calling thread, without
 * waiting for one another, but for those whose value is null or has already failed. Their
 * mismatches have the code {@code check} and follow the expectation's, in the order the rules were
 * added. If a rule throws, fails or answers null, the call's stage fails. Immutable.
 *
 * @param <T> the type of the values that it checks
 */
public final class AsyncExpectation<T> {
  private final ValueCheck base;
  private final List<AsyncRule> rules;

  private AsyncExpectation(ValueCheck base, List<AsyncRule> rules) {
    this.base = base;
    this.rules = rules;
  }

  /** Starts from an expectation, with no further rule. */
  public static <T> AsyncExpectation<T> of(Expectation<T> expectation) {
    return new AsyncExpectation<>(CoreAccess.checkOf(expectation), List.of());
  }

  /**
   * Adds a rule about the whole value. It is skipped if the value fails the expectation anywhere.
   *
   * @param message a text that reads on from the path, or a {@code {bundle.key}}
   * @param rule answers whether the value is acceptable
   */
  public AsyncExpectation<T> check(
      String message, Function<? super T, ? extends CompletionStage<Boolean>> rule) {
    return with(new AsyncRule(null, Function.identity(), message, rule));
  }

  /**
   * Adds a rule about one part. It is skipped if the part is null, or if the expectation fails at
   * or below {@code name}.
   *
   * @param name the part's name, which is the path of its mismatch
   * @param message a text that reads on from the path, or a {@code {bundle.key}}
   * @param rule answers whether the part is acceptable
   */
  public <V> AsyncExpectation<T> check(
      String name,
      Function<? super T, ? extends @Nullable V> getter,
      String message,
      Function<? super V, ? extends CompletionStage<Boolean>> rule) {
    return with(new AsyncRule(Objects.requireNonNull(name, "name"), getter, message, rule));
  }

  /** Gives every fault of {@code actual}, once all rules have answered. */
  public CompletionStage<Result> exec(@Nullable T actual) {
    Result first;
    try {
      first = CoreAccess.expectationOf(base).exec(actual);
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
    List<CompletableFuture<List<Fault>>> answers =
        rules.stream().map(rule -> rule.start(actual, first, base.subject())).toList();
    return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
        .thenApply(
            unused -> {
              FaultLog all = new FaultLog();
              first.mismatches().forEach(mismatch -> all.add(CoreAccess.faultOf(mismatch)));
              answers.forEach(answer -> answer.join().forEach(all::add));
              return first.truncated() ? first : CoreAccess.resultOf(all);
            });
  }

  /** Gives whether {@link #exec} finds no fault. */
  public CompletionStage<Boolean> test(@Nullable T actual) {
    return exec(actual).thenApply(Result::ok);
  }

  /**
   * Gives {@code actual} if it has no fault, and fails with {@link UnsatisfiedException} if it has.
   */
  @SuppressWarnings("NullAway") // Null comes back only if it was passed in and is allowed.
  public CompletionStage<T> require(@Nullable T actual) {
    return exec(actual)
        .thenApply(
            result -> {
              if (!result.ok()) {
                throw new UnsatisfiedException(result);
              }
              return actual;
            });
  }

  private AsyncExpectation<T> with(AsyncRule rule) {
    return new AsyncExpectation<>(base, Stream.concat(rules.stream(), Stream.of(rule)).toList());
  }
}
