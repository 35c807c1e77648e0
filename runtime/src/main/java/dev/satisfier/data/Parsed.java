package dev.satisfier.data;

import dev.satisfier.Result;

/**
 * What a satisfier's {@code parse} gives: the record, or every fault in the input.
 *
 * @param <T> the record's type
 */
public interface Parsed<T> {
  /** Returns whether the input had no fault. */
  boolean ok();

  /**
   * Returns the record.
   *
   * @throws dev.satisfier.UnsatisfiedException if the input had faults
   */
  T value();

  /** Returns the faults, under the input's key names. */
  Result result();
}
