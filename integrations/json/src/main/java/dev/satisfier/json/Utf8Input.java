package dev.satisfier.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.json.JsonException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import org.jspecify.annotations.Nullable;

/**
 * Turns any encoding of Unicode into valid UTF-8 with no byte-order mark, since Jackson alone lets
 * some invalid sequences through. It fails only once the bytes before a fault have been read.
 */
final class Utf8Input extends InputStream {
  private static final int CHUNK = 4096;
  // Bytes already read are kept for a while, so that a fault can be placed at its token's start.
  private static final int HISTORY = 4096;

  private final InputStream source;
  private final boolean ownsSource;
  private final ByteBuffer raw = ByteBuffer.allocate(CHUNK);
  private final CharBuffer chars = CharBuffer.allocate(CHUNK);
  private final CharsetEncoder encoder = UTF_8.newEncoder();
  private @Nullable CharsetDecoder decoder;
  private boolean atStart = true;
  private boolean ended;
  private boolean invalid;

  private final ByteBuffer window = ByteBuffer.allocate(HISTORY + 3 * CHUNK);
  private Position windowStart = Position.START;
  private long windowOffset;
  private int next;

  Utf8Input(InputStream source, boolean ownsSource) {
    this.source = source;
    this.ownsSource = ownsSource;
  }

  Position positionOf(long offset) {
    return windowStart.of(window.array(), window.position(), offset - windowOffset);
  }

  @Override
  public int read() throws IOException {
    return fill() ? window.get(next++) & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, window.position() - next);
    window.get(next, target, offset, count);
    next += count;
    return count;
  }

  private boolean fill() throws IOException {
    if (decoder == null) {
      byte[] signature = source.readNBytes(Encodings.SIGNATURE_LENGTH);
      raw.put(signature);
      decoder = Encodings.detect(signature).newDecoder();
      transcode(decoder);
    }
    while (next == window.position()) {
      if (invalid) {
        String problem =
            "the bytes are not valid " + decoder.charset() + "; save the input as UTF-8";
        throw new JsonException(Reason.ENCODING, problem, positionOf(windowOffset + next));
      }
      if (ended) {
        return false;
      }
      int count = source.read(raw.array(), raw.position(), raw.remaining());
      ended = count < 0;
      raw.position(raw.position() + Math.max(count, 0));
      forgetOldBytes();
      transcode(decoder);
    }
    return true;
  }

  private void transcode(CharsetDecoder from) {
    invalid = from.decode(raw.flip(), chars.clear(), ended).isError();
    raw.compact();
    chars.flip();
    if (atStart && chars.hasRemaining()) {
      atStart = false;
      chars.position(chars.get(0) == Encodings.BYTE_ORDER_MARK ? 1 : 0);
    }
    // A decoder never splits a pair, so whatever is left over is a lone surrogate.
    encoder.reset().encode(chars, window, true);
    invalid |= chars.hasRemaining();
  }

  private void forgetOldBytes() {
    int old = next - HISTORY;
    if (old > 0) {
      windowStart = windowStart.after(window.array(), old);
      windowOffset += old;
      window.flip().position(old).compact();
      next = HISTORY;
    }
  }

  @Override
  public void close() throws IOException {
    if (ownsSource) {
      source.close();
    }
  }
}
