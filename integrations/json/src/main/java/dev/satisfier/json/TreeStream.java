package dev.satisfier.json;

import dev.satisfier.json.JsonException.Reason;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Hands out the values of a large input one at a time, and closes it at the end or a fault. */
final class TreeStream implements Spliterator<@Nullable Object> {
  private final DecodedInput input;
  private final TreeReader reader;
  private final boolean lines;
  private boolean started;
  private boolean finished;
  private boolean closed;
  private int line;

  private TreeStream(DecodedInput input, boolean lines) {
    this.input = input;
    this.reader = TreeReader.of(input);
    this.lines = lines;
  }

  static Stream<@Nullable Object> ofLines(DecodedInput input) {
    input.readByLine();
    return new TreeStream(input, true).stream();
  }

  static Stream<@Nullable Object> ofElements(DecodedInput input) {
    return new TreeStream(input, false).stream();
  }

  private Stream<@Nullable Object> stream() {
    return StreamSupport.<@Nullable Object>stream(this, false).onClose(this::close);
  }

  @Override
  public boolean tryAdvance(Consumer<? super @Nullable Object> action) {
    if (finished) {
      return false;
    }
    // Reading on would look like a clean end, and the rest of the input would be lost unnoticed.
    if (closed) {
      throw new IllegalStateException("the stream is closed, or has already met a fault");
    }
    Object tree;
    try {
      JsonToken first = lines ? startLine() : startElement();
      started = true;
      if (first == null) {
        finished = true;
        close();
        return false;
      }
      input.lineMustGoOn(lines && first.isStructStart());
      tree = reader.readValue(first);
      input.lineMustGoOn(false);
    } catch (JsonException e) {
      close();
      throw e;
    }
    action.accept(tree);
    return true;
  }

  private @Nullable JsonToken startLine() {
    JsonToken token = reader.nextToken();
    if (token != null) {
      int previous = line;
      line = reader.tokenLine();
      if (line == previous) {
        throw reader.faultAtToken(
            Reason.TRAILING_CONTENT, "a second value starts; JSON Lines has one value a line");
      }
    }
    return token;
  }

  private @Nullable JsonToken startElement() {
    if (!started && reader.firstToken() != JsonToken.START_ARRAY) {
      throw reader.faultAtToken(Reason.SYNTAX, "expected an array at the top level");
    }
    JsonToken token = reader.nextToken();
    if (token != JsonToken.END_ARRAY) {
      return token;
    }
    reader.requireEnd();
    return null;
  }

  private void close() {
    closed = true;
    reader.close();
  }

  /** Never splits, since the JDK's batches for parallel streams grow with the input. */
  @Override
  public @Nullable Spliterator<@Nullable Object> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED;
  }
}
