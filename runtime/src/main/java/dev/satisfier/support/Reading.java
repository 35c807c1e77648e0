package dev.satisfier.support;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record or a container that is being read. The parser keeps these on a stack of its own, so that
 * the limit on depth fits any thread.
 */
abstract class Reading {
  @Nullable Reading parent;
  private @Nullable Decoder decoder;
  private int mark;

  /** Reads on, and returns the value, or the reading of a part that must be finished first. */
  abstract Object resume(Parser parser);

  /** Takes the value of the part that is due, or {@link Reader#FAILED}. */
  abstract void accept(@Nullable Object value);

  /** Accepts what a part's decoder gave, unless it is a reading: that is returned. */
  final @Nullable Reading take(@Nullable Object decoded) {
    if (decoded instanceof Reading part) {
      return part;
    }
    accept(decoded);
    return null;
  }

  /** Notes whose rules the value is to be checked by, and how many faults came before it. */
  final Reading startedBy(Decoder decoder, int mark) {
    this.decoder = decoder;
    this.mark = mark;
    return this;
  }

  final Object finish(Object value, Parser parser) {
    return Objects.requireNonNull(decoder).finish(value, mark, parser);
  }
}
