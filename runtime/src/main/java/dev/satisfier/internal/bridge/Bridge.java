package dev.satisfier.internal.bridge;

import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.internal.AllOf;
import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Carriers;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Fault;
import dev.satisfier.internal.Trail;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Turns expectations into checks and back, for the packages below {@code dev.satisfier}.
 *
 * <p>That package keeps its adapters package-private, so as to add nothing to the API. They are
 * reached here through {@link Expectation#and}, for which {@code anything()} is neutral.
 */
public final class Bridge {
  private static final Expectation<Object> NEUTRAL = new Plain(AllOf.ANYTHING);

  private Bridge() {}

  /** Returns the check of a built-in expectation, or adapts a user's predicate or expectation. */
  @SuppressWarnings("unchecked")
  public static Check checkOf(Predicate<?> predicate) {
    Check builtIn = Check.behind(Objects.requireNonNull(predicate, "expectation"));
    return builtIn != null ? builtIn : checkOf(NEUTRAL.and((Predicate<Object>) predicate));
  }

  @SuppressWarnings("unchecked") // A check takes values of any type.
  public static <T> Expectation<T> expectationOf(Check check) {
    return (Expectation<T>) new Plain(check);
  }

  public static Trail trailOf(Collector collector) {
    return Carriers.open(collector);
  }

  public static Fault faultOf(Mismatch mismatch) {
    return Carriers.open(mismatch);
  }

  /** Returns what a trail has found. */
  public static Result resultOf(Trail found) {
    if (found.faults().isEmpty()) {
      return Success.RESULT;
    }
    return new Plain(new Replay(found)).exec(null);
  }

  private static final class Plain extends Carrier<Check> implements Expectation<Object> {
    private final Check check;

    Plain(Check check) {
      super(check);
      this.check = check;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return check.test(actual);
    }

    @Override
    public void explain(@Nullable Object actual, Collector collector) {
      check.explain(actual, trailOf(collector));
    }

    @Override
    public String describe() {
      return check.describe();
    }

    @Override
    public String toString() {
      return describe();
    }
  }

  private static final class Replay extends Check {
    private final Trail found;

    Replay(Trail found) {
      this.found = found;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return false;
    }

    @Override
    public void explain(@Nullable Object actual, Trail trail) {
      trail.addAll(found);
    }

    @Override
    public String describe() {
      return "no mismatch";
    }
  }
}
