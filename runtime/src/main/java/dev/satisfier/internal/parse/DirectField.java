package dev.satisfier.internal.parse;

import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.internal.json.GiveUp;
import dev.satisfier.internal.json.Lexeme;
import org.jspecify.annotations.Nullable;

/**
 * One field of a record in a direct reading. It follows what {@link ObjectFrame} does for a tree.
 */
final class DirectField {
  private final RecordLayout.Slot slot;
  private final DirectReader reader;
  private final boolean takesNullAsMissing;

  /** A default that cannot change and needs no check here, once it has been read. */
  private volatile @Nullable Object keptDefault;

  DirectField(RecordLayout.Slot slot, KeyStyle style) {
    this.slot = slot;
    this.reader = DirectReaders.of(slot.decoder, style, slot.field.isTested);
    this.takesNullAsMissing = slot.decoder.reader().skipsNull() && !slot.field.needsKey;
  }

  boolean isBare() {
    return reader instanceof DirectScalar && !reader.hasRules;
  }

  @Nullable Object read(DirectParse parse) {
    return takesNullAsMissing && parse.peek() == 'n' && parse.takes(Lexeme.NULL)
        ? missing(parse)
        : reader.read(parse);
  }

  @Nullable Object missing(DirectParse parse) {
    if (slot.field.fallback == null) {
      GiveUp.unless(slot.isIgnored || !slot.field.needsKey);
      return slot.isIgnored ? slot.decoder.unset() : reader.absent(parse, true);
    }
    Object value = keptDefault;
    if (value == null) {
      value = parse.completed(ObjectFrame.unset(slot, parse.treeParser()));
      keptDefault = isBare() ? value : null;
    }
    return value;
  }
}
