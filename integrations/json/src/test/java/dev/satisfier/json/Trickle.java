package dev.satisfier.json;

import java.io.ByteArrayInputStream;

/** Gives one byte a call, as a slow connection may, and notes when it is closed. */
final class Trickle extends ByteArrayInputStream {
  boolean closed;

  Trickle(byte[] bytes) {
    super(bytes);
  }

  @Override
  public synchronized int read(byte[] target, int offset, int length) {
    return super.read(target, offset, Math.min(length, 1));
  }

  @Override
  public void close() {
    closed = true;
  }
}
