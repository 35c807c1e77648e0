package dev.satisfier.support;

import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import dev.satisfier.expect.Expectations;
import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Sequences;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import dev.satisfier.internal.bridge.Bridge;
import dev.satisfier.internal.compare.Equal;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The base of every generated {@code Expect}. Each method that it adds takes two parameters or
 * more, so that none can collide with a component's.
 *
 * @param <T> the type that the builder is for
 */
public abstract class Partial<T> extends Carrier<Check> implements Expectation<T> {
  private final PartsCheck check;

  /** Starts from what has been said so far. */
  protected Partial(Parts parts) {
    super(parts.check());
    this.check = parts.check();
  }

  /** Expects a component to equal a value deeply. */
  protected final Parts equalAt(int index, @Nullable Object value) {
    return new Parts(check.with(index, new Equal(value, Catalog.EMPTY)));
  }

  /** Like {@link #equalAt}, for a component of a type so wide that an expectation fits it. */
  protected final Parts equalOrSatisfyingAt(int index, @Nullable Object value) {
    return value instanceof Expectation<?> expectation
        ? satisfyingAt(index, expectation)
        : equalAt(index, value);
  }

  /** Expects a component to satisfy a predicate. */
  protected final Parts satisfyingAt(int index, Predicate<?> expectation) {
    return new Parts(check.with(index, Bridge.checkOf(expectation)));
  }

  /** Expects an array, whose first {@code dimensions} are seen as lists, to satisfy a predicate. */
  protected final Parts satisfyingAt(int index, Predicate<?> expectation, int dimensions) {
    return new Parts(check.with(index, new AsList(Bridge.checkOf(expectation), dimensions)));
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
    Check part = Bridge.checkOf(expectation);
    return new Parts(
        check.with(index, dimensions == 0 ? part : new AsList(part, dimensions), type));
  }

  /** Like {@link #typedAt(int, Predicate, int, Class[])}, for a component that is no array. */
  protected final Parts typedAt(int index, Predicate<?> expectation, Class<?>... type) {
    return typedAt(index, expectation, 0, type);
  }

  /** Expects a pattern to be found in a component. */
  protected final Parts findingAt(int index, Pattern pattern) {
    return satisfyingAt(index, Expectations.containsMatch(pattern));
  }

  /** Expects a sealed interface's value to be of one of its types, and to satisfy a predicate. */
  protected final Parts being(Class<?> type, @Nullable Predicate<?> expectation) {
    return new Parts(
        check.withWhole(
            new Variant(type, expectation == null ? null : Bridge.checkOf(expectation))));
  }

  @Override
  public final boolean test(@Nullable T actual) {
    return check.test(actual);
  }

  @Override
  public final void explain(@Nullable T actual, Collector collector) {
    check.explain(actual, Bridge.trailOf(collector));
  }

  @Override
  public final String describe() {
    return check.describe();
  }

  @Override
  public final String toString() {
    return describe();
  }

  private static final class AsList extends Check {
    private final Check inner;
    private final int dimensions;

    AsList(Check inner, int dimensions) {
      this.inner = inner;
      this.dimensions = dimensions;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return inner.test(view(actual));
    }

    @Override
    public void explain(@Nullable Object actual, Trail trail) {
      inner.explain(view(actual), trail);
    }

    @Override
    public String describe() {
      return inner.describe();
    }

    @Override
    public Check within(Slot slot) {
      return new AsList(inner.within(slot), dimensions);
    }

    private @Nullable Object view(@Nullable Object array) {
      return array == null ? null : Sequences.view(array, dimensions);
    }
  }

  private static final class Variant extends Check {
    private final Class<?> type;
    private final @Nullable Check inner;

    Variant(Class<?> type, @Nullable Check inner) {
      this.type = type;
      this.inner = inner;
    }

    @Override
    public boolean test(@Nullable Object actual) {
      return type.isInstance(actual) && (inner == null || inner.test(actual));
    }

    @Override
    public void explain(@Nullable Object actual, Trail trail) {
      if (!Declared.admit(type, actual, trail)) {
        return;
      }
      if (inner == null) {
        trail.pass(Reason.typeNamed(ValueText.nameOf(type)), actual);
      } else {
        inner.explain(actual, trail);
      }
    }

    @Override
    public Check within(Slot slot) {
      return inner == null ? this : new Variant(type, inner.within(slot));
    }

    @Override
    public String describe() {
      return ValueText.nameOf(type) + (inner == null ? "" : " " + inner.describe());
    }
  }
}
