package dev.satisfier.internal.parse;

import dev.satisfier.annotation.KeyStyle;
import org.jspecify.annotations.Nullable;

/** Reads a record from an object, or a wrapper from its bare value. */
final class DirectRecord extends DirectReader {

  private final RecordReader reader;
  private final KeyStyle style;

  // Made on first use, since a recursive record's fields lead back here. Threads may race for it.
  private @Nullable DirectFields fields;

  DirectRecord(ValueDecoder decoder, boolean isTested, RecordReader reader, KeyStyle style) {
    super(decoder, isTested);
    this.reader = reader;
    this.style = style;
  }

  @Override
  Object readUsual(DirectParse parse, int first) {
    DirectFields known = fields;
    if (known == null) {
      known = reader.layout(style).directFields();
      fields = known;
    }
    if (known != null && known.isWrapper) {
      return parse.readWrapper(known);
    }
    return known != null && first == '{' ? parse.readObject(known) : UNUSUAL;
  }
}
