package dev.satisfier.internal.parse;

import dev.satisfier.internal.report.FaultLog;
import org.jspecify.annotations.Nullable;

/**
 * Reads a wrapper: a record whose one component is the input itself. It adds nothing to the path.
 */
final class BareValueFrame extends WrapperFrame {

  private final RecordLayout layout;
  private final Object input;
  private final TreeParser parser;
  private final int mark;
  private final boolean wasHiding;

  BareValueFrame(RecordLayout layout, Object input, TreeParser parser) {
    super(layout.slots[0].decoder, input);

    this.layout = layout;
    this.input = input;
    this.parser = parser;
    this.mark = parser.log().mark();
    this.wasHiding = parser.log().hideIf(layout.slots[0].isSensitive);
  }

  @Override
  Object wrap(@Nullable Object value) {
    FaultLog log = parser.log().open();
    @Nullable Object[] values = {value};
    Object record =
        log.isCleanSince(mark)
            ? RecordMaker.make(layout, values, input, null, parser)
            : ValueReader.FAILED;
    log.close();
    log.setHiding(wasHiding);
    parser.ascend();
    return log.isCleanSince(mark) ? record : ValueReader.FAILED;
  }
}
