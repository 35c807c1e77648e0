package dev.satisfier.internal.parse;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where generated rules report during one call of {@code parse}. */
public interface ParseReport {
  /**
   * Describes the value whose rules are checked next.
   *
   * @param incomplete whether it is a container with parts that could not be read
   * @param missing whether its key was not in the input
   */
  void describeValue(boolean incomplete, boolean missing);

  /**
   * Gives the input's key for each component of the record whose checks run next. Null has them all
   * report at the record itself.
   */
  void useKeys(@Nullable Map<String, String> keysByName);

  /** Returns a report that goes into the parts of a value, which this one takes as checked. */
  ParseReport withParts();
}
