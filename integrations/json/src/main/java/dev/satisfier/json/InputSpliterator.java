package dev.satisfier.json;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Hands out what is read from a large input one at a time, and closes it at the end or a fault. */
abstract class InputSpliterator<T extends @Nullable Object> implements Spliterator<T> {
  private boolean finished;
  private boolean closed;

  /** Reads up to the start of the next value, and returns whether there is one. */
  abstract boolean startNext();

  abstract T readNext();

  abstract void closeInput();

  final Stream<T> stream() {
    return StreamSupport.stream(this, false).onClose(this::close);
  }

  @Override
  public final boolean tryAdvance(Consumer<? super T> action) {
    if (finished) {
      return false;
    }
    // Reading on would look like a clean end, and the rest of the input would be lost unnoticed.
    if (closed) {
      throw new IllegalStateException("the stream is closed, or has already met a fault");
    }
    T next;
    try {
      if (!startNext()) {
        finished = true;
        close();
        return false;
      }
      next = readNext();
    } catch (JsonException e) {
      close();
      throw e;
    }
    action.accept(next);
    return true;
  }

  private void close() {
    closed = true;
    closeInput();
  }

  /** Never splits, since the JDK's batches for parallel streams grow with the input. */
  @Override
  public final @Nullable Spliterator<T> trySplit() {
    return null;
  }

  @Override
  public final long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public final int characteristics() {
    return ORDERED;
  }
}
