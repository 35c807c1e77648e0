package dev.satisfier.json;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Keeps what is read from a stream, for finding the faults in it, as long as memory allows. */
final class RecordedInput extends InputStream {
  /**
   * The most bytes of one input that are held at once. A tree of them takes several times as much.
   */
  static final int MAX_HELD = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 16);

  private final InputStream source;
  private @Nullable ByteArrayOutputStream copy = new ByteArrayOutputStream();

  RecordedInput(InputStream source) {
    this.source = source;
  }

  /** Returns all that has been read, or null if that was too much. */
  byte @Nullable [] bytes() {
    return copy == null ? null : copy.toByteArray();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = source.read(target, offset, length);
    if (copy != null && count > MAX_HELD - copy.size()) {
      copy = null;
    } else if (copy != null && count > 0) {
      copy.write(target, offset, count);
    }
    return count;
  }
}
