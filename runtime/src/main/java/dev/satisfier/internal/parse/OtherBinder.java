package dev.satisfier.internal.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Another library that binds the same input. A parser that is to list the faults which that library
 * meets lets it read the values without parts, so that what it converts is no fault.
 */
public interface OtherBinder {
  /** What {@link #read} gives for a node that the library does not take. */
  Object REFUSED = new Object();

  /**
   * Returns the value that the library makes of a node, or {@link #REFUSED}.
   *
   * @param isMissing whether the node is null because its key is not there
   */
  @Nullable Object read(Class<?> type, @Nullable Object node, boolean isMissing);

  /** Throws unless the library reads a record's components from these keys. */
  void requireKeys(Class<?> record, List<String> keys);

  /**
   * Returns whether a record's constructor may replace a component. The library checks the rules
   * after that, so the input need not pass them.
   */
  boolean mayReplace(Class<?> record, String component);
}
