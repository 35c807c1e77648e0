package dev.satisfier.json;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Gives UTF-16 or UTF-32 as UTF-8. What is not valid becomes a byte that is not valid either. */
final class TranscodedInput extends InputStream {
  private static final int CHUNK = 4096;

  /** Half of a pair, which valid text never has. */
  private static final char INVALID = '\uDC00';

  private final InputStream bytes;
  private final CharsetDecoder decoder;
  private final int unitLength;
  private final ByteBuffer raw = ByteBuffer.allocate(CHUNK);
  private final CharBuffer chars = CharBuffer.allocate(CHUNK);
  private InputStream ready = InputStream.nullInputStream();
  private boolean ended;

  TranscodedInput(InputStream bytes, Charset encoding) {
    this.bytes = bytes;
    this.decoder = encoding.newDecoder();
    this.unitLength = encoding.name().startsWith("UTF-16") ? 2 : 4;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? ready.read() : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    return hasMore() ? ready.read(target, offset, length) : -1;
  }

  private boolean hasMore() throws IOException {
    while (ready.available() == 0 && !ended) {
      int count = bytes.read(raw.array(), raw.position(), raw.remaining());
      ended = count < 0;
      raw.position(raw.position() + Math.max(count, 0)).flip();
      // The JDK would take the unit after half of a pair along with it, and that may be a line
      // break.
      while (decoder.decode(raw, chars, ended).isError()) {
        raw.position(Math.min(raw.limit(), raw.position() + unitLength));
        chars.put(INVALID);
      }
      raw.compact();
      ready = new ByteArrayInputStream(Encodings.utf8Of(chars.flip().toString()));
      chars.clear();
    }
    return ready.available() > 0;
  }
}
