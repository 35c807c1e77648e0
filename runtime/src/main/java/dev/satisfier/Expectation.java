package dev.satisfier;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.UserWording;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Something that a value satisfies or not, and that can say exactly where and why not.
 *
 * <p>Expectations come from a generated satisfier, from {@code Expectations} and from {@code
 * Shapes}. To write your own, implement {@link #test} and {@link #describe}, and {@link #explain}
 * for a message of your own. The library never calls your implementation with null.
 *
 * <p>Every expectation is immutable and thread-safe.
 *
 * @param <T> the type of the values that it checks
 */
public interface Expectation<T> extends Predicate<T> {
  /** Returns whether {@code actual} satisfies this expectation. Stops at the first fault. */
  @Override
  boolean test(@Nullable T actual);

  /** Returns terse text, such as {@code [1...3]} or {@code startsWith("a")}. */
  String describe();

  /**
   * Reports each fault of {@code actual}, and nothing if it has none. By default a failed {@link
   * #test} is one mismatch with the code {@code satisfies}.
   */
  default void explain(@Nullable T actual, Collector collector) {
    if (!test(actual)) {
      collector.log().fail(Reason.of("satisfies", describe()), actual);
    }
  }

  /** Returns every fault of {@code actual}. The result is ok exactly when {@link #test} is true. */
  default Result exec(@Nullable T actual) {
    // A user's own test is not given null.
    boolean holds = actual == null ? CheckExpectation.checkOf(this).test(null) : test(actual);
    return holds ? Result.OK : Result.ofFailure(CheckExpectation.checkOf(this), actual);
  }

  /**
   * Returns {@code actual} if it satisfies this expectation.
   *
   * @throws UnsatisfiedException if it does not
   */
  @SuppressWarnings("NullAway") // Null comes back only if it was passed in and is allowed.
  default T require(@Nullable T actual) {
    Result result = exec(actual);
    if (!result.ok()) {
      throw new UnsatisfiedException(result);
    }
    return actual;
  }

  /** Returns an expectation that needs both this and {@code other}, and reports both. */
  @Override
  default Expectation<T> and(Predicate<? super T> other) {
    return CheckExpectation.and(this, other);
  }

  /** Returns an expectation that needs this or {@code other}. */
  @Override
  default Expectation<T> or(Predicate<? super T> other) {
    return CheckExpectation.or(this, other);
  }

  /** Returns an expectation that holds exactly when this one does not. */
  @Override
  default Expectation<T> negate() {
    return CheckExpectation.not(this);
  }

  /** Returns this expectation with a text, or a {@code {bundle.key}}, as each fault's message. */
  default Expectation<T> withMessage(String message) {
    Objects.requireNonNull(message, "message");
    return CheckExpectation.reworded(this, UserWording.of(message));
  }

  /**
   * Returns this expectation with each fault's message made by a function. It is given the mismatch
   * with its usual message, and is called only when the message is asked for.
   */
  default Expectation<T> withMessage(Function<Mismatch, String> message) {
    Objects.requireNonNull(message, "message");
    UserWording wording = (fault, audience) -> String.valueOf(message.apply(new Mismatch(fault)));
    return CheckExpectation.reworded(this, wording);
  }
}
