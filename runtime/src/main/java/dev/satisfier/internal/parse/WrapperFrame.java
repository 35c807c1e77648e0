package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/** Reads a node with another decoder and then wraps the value, as in an {@code Optional}. */
abstract class WrapperFrame extends ParseFrame {
  private final ValueDecoder content;
  private final @Nullable Object input;
  private boolean started;
  private @Nullable Object value = ValueReader.FAILED;

  WrapperFrame(ValueDecoder content, @Nullable Object input) {
    this.content = content;
    this.input = input;
  }

  /**
   * Returns the result for the content's value, which may be null or {@link ValueReader#FAILED}.
   */
  abstract Object wrap(@Nullable Object value);

  @Override
  final Object resume(TreeParser parser) {
    ParseFrame part = started ? null : take(content.decode(input, parser));
    started = true;
    return part != null ? part : wrap(value);
  }

  @Override
  final void accept(@Nullable Object decoded) {
    value = decoded;
  }
}
