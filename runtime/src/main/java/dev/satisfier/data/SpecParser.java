package dev.satisfier.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A satisfier's parser with its options, as a value to pass around. It is immutable, and threads
 * may share it. Get one from a satisfier's {@code parser()}; it is not meant to be implemented.
 *
 * @param <T> the type that it gives
 */
public interface SpecParser<T> {
  /** Reads a tree of maps and lists, or finds every fault in it. */
  Parsed<T> parse(@Nullable Object tree);

  /** Returns the parser of a list of these, as in a top-level array. */
  SpecParser<List<T>> list();
}
