package dev.satisfier.internal.parse;

import dev.satisfier.internal.report.FaultLog;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record that a user's factory makes from one value. Its faults are at that value's path.
 */
final class DelegateFrame extends WrapperFrame {
  private final ParseTarget type;
  private final TreeParser parser;
  private final int mark;
  private final boolean wasHiding;

  DelegateFrame(RecordReader reader, ValueDecoder delegate, Object input, TreeParser parser) {
    super(delegate, input);
    this.type = reader.type;
    this.parser = parser;
    this.mark = parser.log().mark();
    // Nothing tells which part of the input becomes the secret.
    this.wasHiding = parser.log().hideIf(reader.mayHoldSecrets());
  }

  @Override
  Object wrap(@Nullable Object record) {
    FaultLog log = parser.log().open();
    if (record != null && log.isCleanSince(mark)) {
      RecordMaker.check(type, record, true, null, parser);
    }
    log.close();
    log.setHiding(wasHiding);
    parser.ascend();
    return !log.isCleanSince(mark)
        ? ValueReader.FAILED
        : record == null ? ValueReader.NULL : record;
  }
}
