package dev.satisfier.support;

import org.jspecify.annotations.Nullable;

/** Hands a node to another decoder as it is, and makes a value of what that gives. */
abstract class WrapperReading extends Reading {
  private final Decoder content;
  private final Object input;
  private boolean started;
  private Object value = Reader.FAILED;

  WrapperReading(Decoder content, Object input) {
    this.content = content;
    this.input = input;
  }

  /** Returns the result for the content's value, which may be {@link Reader#FAILED}. */
  abstract Object wrap(Object value);

  @Override
  final Object resume(Parser parser) {
    Reading part = started ? null : take(content.decode(input, parser));
    started = true;
    return part != null ? part : wrap(value);
  }

  @Override
  final void accept(@Nullable Object decoded) {
    value = decoded != null ? decoded : Reader.FAILED;
  }
}
