package dev.satisfier.internal.parse;

import dev.satisfier.internal.report.FaultLog;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record or a container that is being read. The parser keeps these on a stack of its own, so that
 * the limit on depth fits any thread.
 */
abstract class ParseFrame {
  @Nullable ParseFrame parent;
  private @Nullable ValueDecoder decoder;
  private int mark;

  /** Reads on, and returns the value, or the reading of a part that must be finished first. */
  abstract Object resume(TreeParser parser);

  /** Takes the value of the part that is due, or {@link ValueReader#FAILED}. */
  abstract void accept(@Nullable Object value);

  /** Accepts what a part's decoder gave, unless it is a reading: that is returned. */
  final @Nullable ParseFrame take(@Nullable Object decoded) {
    if (decoded instanceof ParseFrame part) {
      return part;
    }
    accept(decoded);
    return null;
  }

  /** Notes whose rules the value is to be checked by, and how many faults came before it. */
  final ParseFrame startedBy(ValueDecoder decoder, int mark) {
    this.decoder = decoder;
    this.mark = mark;
    return this;
  }

  /** Returns whether no fault has been found since this reading began. */
  final boolean isClean(FaultLog log) {
    return log.isCleanSince(mark);
  }

  final @Nullable Object finish(Object value, TreeParser parser) {
    return Objects.requireNonNull(decoder).finish(value, mark, parser);
  }
}
