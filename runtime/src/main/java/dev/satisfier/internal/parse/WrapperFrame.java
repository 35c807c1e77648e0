package dev.satisfier.internal.parse;

import org.jspecify.annotations.Nullable;

/** Reads a node with another decoder and then wraps the value, as in an {@code Optional}. */
abstract class WrapperFrame extends ParseFrame {
  private final ValueDecoder content;
  private final Object input;
  private boolean started;
  private Object value = ValueReader.FAILED;

  WrapperFrame(ValueDecoder content, Object input) {
    this.content = content;
    this.input = input;
  }

  /** Returns the result for the content's value, which may be {@link ValueReader#FAILED}. */
  abstract Object wrap(Object value);

  @Override
  final Object resume(TreeParser parser) {
    ParseFrame part = started ? null : take(content.decode(input, parser));
    started = true;
    return part != null ? part : wrap(value);
  }

  @Override
  final void accept(@Nullable Object decoded) {
    value = decoded != null ? decoded : ValueReader.FAILED;
  }
}
