package dev.satisfier.support;

import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import dev.satisfier.expect.Expectations;
import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ArrayAsList;
import dev.satisfier.internal.check.BuilderCheck;
import dev.satisfier.internal.check.EqualTo;
import dev.satisfier.internal.check.GivenValue;
import dev.satisfier.internal.check.SealedMember;
import dev.satisfier.internal.check.ValueCheck;
import dev.satisfier.internal.value.TypeCatalog;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The base of every generated {@code Expect}. Each method that it adds takes two parameters or
 * more, so that none can collide with a component's.
 *
 * @param <T> the type that the builder is for
 */
public abstract class Partial<T> extends Carrier<ValueCheck> implements Expectation<T> {
  private final BuilderCheck check;

  /** Starts from what has been said so far. */
  protected Partial(Parts parts) {
    super(parts.check());
    this.check = parts.check();
  }

  /** Expects a component to equal a value deeply. */
  protected final Parts equalAt(int index, @Nullable Object value) {
    return new Parts(check.with(index, new EqualTo(value, TypeCatalog.EMPTY)));
  }

  /** Like {@link #equalAt}, for a component of a type so wide that an expectation fits it. */
  protected final Parts equalOrSatisfyingAt(int index, @Nullable Object value) {
    return value instanceof Expectation<?> expectation
        ? satisfyingAt(index, expectation)
        : equalAt(index, value);
  }

  /** Expects a component to satisfy a predicate. */
  protected final Parts satisfyingAt(int index, Predicate<?> expectation) {
    return new Parts(check.with(index, CoreAccess.checkOf(expectation)));
  }

  /** Expects an array, whose first {@code dimensions} are seen as lists, to satisfy a predicate. */
  protected final Parts satisfyingAt(int index, Predicate<?> expectation, int dimensions) {
    return new Parts(
        check.with(index, new ArrayAsList(CoreAccess.checkOf(expectation), dimensions)));
  }

  /**
   * Like {@link #satisfyingAt(int, Predicate, int)}, and never passes if the expectation names a
   * value that the component cannot have.
   *
   * @param type the classes of the component's type, in the order of the source. A container is
   *     {@code List}, {@code Set}, {@code Collection}, {@code Map} or {@code Optional}, followed by
   *     what it holds
   */
  protected final Parts typedAt(
      int index, Predicate<?> expectation, int dimensions, Class<?>... type) {
    ValueCheck part = CoreAccess.checkOf(expectation);
    return new Parts(
        check.with(index, dimensions == 0 ? part : new ArrayAsList(part, dimensions), type));
  }

  /** Like {@link #typedAt(int, Predicate, int, Class[])}, for a component that is no array. */
  protected final Parts typedAt(int index, Predicate<?> expectation, Class<?>... type) {
    return typedAt(index, expectation, 0, type);
  }

  /** Like {@link #typedAt}, for the value of an {@code Omittable} or a {@code JsonNullable}. */
  protected final Parts givenAt(int index, Predicate<?> expectation, Class<?>... type) {
    return new Parts(
        check.with(
            index, new GivenValue(CoreAccess.checkOf(expectation), TypeCatalog.EMPTY), type));
  }

  /** Expects a pattern to be found in a component. */
  protected final Parts findingAt(int index, Pattern pattern) {
    return satisfyingAt(index, Expectations.containsMatch(pattern));
  }

  /** Expects a sealed interface's value to be of one of its types, and to satisfy a predicate. */
  protected final Parts being(Class<?> type, @Nullable Predicate<?> expectation) {
    return new Parts(
        check.withWhole(
            new SealedMember(type, expectation == null ? null : CoreAccess.checkOf(expectation))));
  }

  @Override
  public final boolean test(@Nullable T actual) {
    return check.test(actual);
  }

  @Override
  public final void explain(@Nullable T actual, Collector collector) {
    check.explain(actual, CoreAccess.logOf(collector));
  }

  @Override
  public final String describe() {
    return check.describe();
  }

  @Override
  public final String toString() {
    return describe();
  }
}
