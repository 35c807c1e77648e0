package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/** Reads a {@code boolean} or a {@code char}. */
final class PrimitiveReader extends ValueReader {
  private final ValueReader boxed;
  private final Object zero;

  PrimitiveReader(ValueReader boxed, Object zero) {
    this.boxed = boxed;
    this.zero = zero;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    return boxed.read(input, parser);
  }

  @Override
  Object zero() {
    return zero;
  }

  @Override
  DirectScalar.@Nullable Kind directKind() {
    return boxed.directKind();
  }
}
