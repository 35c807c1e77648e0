package dev.satisfier.internal.check;

import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.Sequences;
import org.jspecify.annotations.Nullable;

/** Shows an array to another check as a list, so that the rules for lists apply to it. */
public final class ArrayAsList extends ValueCheck {
  private final ValueCheck inner;
  private final int dimensions;

  public ArrayAsList(ValueCheck inner, int dimensions) {
    this.inner = inner;
    this.dimensions = dimensions;
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return inner.test(view(actual));
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    inner.explain(view(actual), log);
  }

  @Override
  public String describe() {
    return inner.describe();
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    return new ArrayAsList(inner.within(slot), dimensions);
  }

  private @Nullable Object view(@Nullable Object array) {
    return array == null ? null : Sequences.view(array, dimensions);
  }
}
