package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/** Gives null, and a missing key, the meaning that Jackson's {@code Nulls} asks for. */
final class NullHandlingReader extends AdaptedReader {
  private final boolean skips;
  private final @Nullable Object replacement;

  /** If null is neither skipped nor replaced by a tree, it is refused. */
  NullHandlingReader(ValueReader inner, boolean skips, @Nullable Object replacement) {
    super(inner);
    this.skips = skips;
    this.replacement = replacement;
  }

  @Override
  ValueReader around(ValueReader other) {
    return new NullHandlingReader(other, skips, replacement);
  }

  @Override
  boolean skipsNull() {
    return skips;
  }

  @Override
  Object readAbsent(TreeParser parser, boolean missing) {
    if (skips) {
      return inner.readAbsent(parser, missing);
    }
    return replacement != null ? inner.read(replacement, parser) : parser.refuseAbsent(missing);
  }
}
