package dev.satisfier.internal.parse;

import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.data.Parsed;
import org.jspecify.annotations.Nullable;

/** A value, or the faults that kept it from being made. */
public final class ParseOutcome<T> implements Parsed<T> {
  private final @Nullable T value;
  private final Result result;

  public ParseOutcome(@Nullable T value, Result result) {
    this.value = value;
    this.result = result;
  }

  @Override
  public boolean ok() {
    return result.ok();
  }

  @Override
  public T value() {
    if (value == null) {
      throw new UnsatisfiedException(result);
    }
    return value;
  }

  @Override
  public Result result() {
    return result;
  }

  @Override
  public String toString() {
    return result.toString();
  }
}
