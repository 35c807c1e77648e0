package dev.satisfier.internal.parse;

import dev.satisfier.internal.value.Numbers;
import dev.satisfier.internal.value.Sequences;
import dev.satisfier.internal.value.TextConversions;
import dev.satisfier.internal.value.TextRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes another spelling of a value, and hands the usual one to its reader. */
public final class RespellingReader extends AdaptedReader {
  /** The other spellings. */
  public enum Spelling {
    /** Text with white space around it. */
    PADDED,
    /** A number or a boolean as text. */
    QUOTED,
    /** A boolean as 0 or 1. */
    BIT,
    /** A list as its one element. */
    SINGLE
  }

  private final Spelling spelling;

  RespellingReader(ValueReader inner, Spelling spelling) {
    super(inner);
    this.spelling = spelling;
  }

  @Override
  ValueReader around(ValueReader other) {
    return new RespellingReader(other, spelling);
  }

  @Override
  Object read(Object input, TreeParser parser) {
    Object usual =
        switch (spelling) {
          case PADDED -> input instanceof CharSequence text ? TextRules.trim(text) : null;
          case QUOTED -> input instanceof CharSequence text ? unquoted(text) : null;
          case BIT -> input instanceof Number number ? bit(number) : null;
          case SINGLE -> Sequences.elementsOf(input) == null ? List.of(input) : null;
        };
    return inner.read(usual != null ? usual : input, parser);
  }

  private static @Nullable Object unquoted(CharSequence text) {
    Object number = TextConversions.number(text);
    return number != null ? number : TextConversions.bool(text);
  }

  private static @Nullable Boolean bit(Number number) {
    return (Numbers.equal(number, 0) || Numbers.equal(number, 1))
        ? Boolean.valueOf(Numbers.equal(number, 1))
        : null;
  }
}
