package dev.satisfier.spring;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** A copy of a request's body, up to a limit, in case Jackson cannot bind it. */
final class RecordedBody {
  final MethodParameter parameter;
  final ResolvableType type;
  private final Charset charset;
  private final int limit;
  private @Nullable ByteArrayOutputStream copy = new ByteArrayOutputStream(256);

  /** What Jackson may have left unread, under Spring MVC. */
  private @Nullable InputStream unread;

  RecordedBody(MethodParameter parameter, ResolvableType type, Charset charset, int limit) {
    this.parameter = parameter;
    this.type = type;
    this.charset = charset;
    this.limit = limit;
  }

  /** Returns whether so many more bytes fit, and drops the copy if they do not. */
  synchronized boolean hasRoomFor(int count) {
    if (copy != null && count > limit - copy.size()) {
      copy = null;
    }
    return copy != null;
  }

  synchronized void add(byte[] bytes, int offset, int count) {
    if (hasRoomFor(count) && copy != null) {
      copy.write(bytes, offset, count);
    }
  }

  /** Returns a stream that copies what is read from it. */
  InputStream recording(InputStream body) {
    unread =
        new InputStream() {
          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            int count = body.read(target, offset, length);
            add(target, offset, Math.max(count, 0));
            return count;
          }
        };
    return unread;
  }

  /** Returns the whole body, or null if it is too long or cannot be read to its end. */
  @Nullable String text() {
    try {
      byte[] buffer = new byte[4096];
      while (unread != null && hasRoomFor(0) && unread.read(buffer) >= 0) {
        // Reading it copies it.
      }
    } catch (IOException e) {
      return null;
    }
    return decoded();
  }

  private synchronized @Nullable String decoded() {
    String text = copy == null ? null : copy.toString(charset);
    return text != null && text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
