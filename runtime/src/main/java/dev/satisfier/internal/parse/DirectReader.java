package dev.satisfier.internal.parse;

import dev.satisfier.internal.json.GiveUp;
import dev.satisfier.internal.json.JsonValues;
import dev.satisfier.internal.json.Lexeme;
import org.jspecify.annotations.Nullable;

/**
 * Reads the value of one place from the bytes of JSON. A subclass takes the usual forms of its
 * type. Any other form is read as a tree and given to the place's decoder, which has the last word.
 */
class DirectReader {
  /** What {@link #readUsual} gives for input that it does not take. */
  static final Object UNUSUAL = new Object();

  private final ValueDecoder decoder;

  /** Whether the place has rules that generated code does not test. */
  final boolean hasRules;

  private final @Nullable Object whenNull;
  private final @Nullable Object whenMissing;

  DirectReader(ValueDecoder decoder, boolean isTested) {
    this.decoder = decoder;
    this.hasRules = !isTested && decoder.hasRules();
    this.whenNull = decoder.absentWithoutRules(false, UNUSUAL);
    this.whenMissing = decoder.absentWithoutRules(true, UNUSUAL);
  }

  /**
   * Returns the value, or {@link #UNUSUAL} with the cursor anywhere, but at the same depth.
   *
   * @param first the byte at the cursor, which starts a value other than null
   */
  Object readUsual(DirectParse parse, int first) {
    return UNUSUAL;
  }

  @SuppressWarnings("ReferenceEquality")
  final @Nullable Object read(DirectParse parse) {
    int first = parse.peek();
    if (first == 'n') {
      GiveUp.unless(parse.takes(Lexeme.NULL));
      return absent(parse, false);
    }
    int start = parse.position();
    Object value = readUsual(parse, first);
    if (value == UNUSUAL) {
      parse.moveTo(start);
      return parse.completed(decoder.decode(JsonValues.tree(parse), parse.treeParser()));
    }
    return hasRules ? checked(value, parse) : value;
  }

  final @Nullable Object checked(Object value, DirectParse parse) {
    return parse.completed(decoder.finish(value, 0, parse.treeParser()));
  }

  /** Returns the value for null, or for a missing key. */
  @SuppressWarnings("ReferenceEquality")
  final @Nullable Object absent(DirectParse parse, boolean missing) {
    Object value = missing ? whenMissing : whenNull;
    return value != UNUSUAL ? value : parse.completed(decoder.absent(parse.treeParser(), missing));
  }
}
